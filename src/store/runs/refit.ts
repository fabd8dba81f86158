import { adoptPvis } from '../../project/design-edits';
import { changeMembers } from '../../project/fit-units';
import type { NamedDesign } from '../../project/project';
import { changedInputs } from '../../project/staleness';
import { activateAcrossGroup } from '../../project/station-designs';
import { currentTrack } from '../document';
import { startFit } from './fit';

/** Runs a stale fit again as it was made, at its own PVIs unless those are what changed. */
export async function refit({ id, name, fit }: NamedDesign): Promise<void> {
  if (!fit) return;
  const { method, nsga, optionalCurves, search } = fit;
  const settings = {
    method,
    ...(nsga && { nsga }),
    ...(optionalCurves && { optionalCurves }),
    ...(search && { search }),
  };
  const track = currentTrack();
  const unit = (method === 'optimal' && track.group) || { jobs: [track], ties: [] };
  await startFit(settings, (project) =>
    changeMembers(activateAcrossGroup(project, track, id), unit, (member) => {
      const design = member.designs.find((one) => one.name === name);
      return design && !changedInputs(design, member).includes('pvis') ? adoptPvis(member, design.vertices) : member;
    }),
  );
}
