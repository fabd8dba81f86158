import type { Design } from '../profile/design';
import { placeError } from '../profile/input-error';
import type { Language } from '../profile/phrase';
import { validateJob } from '../profile/validate-job';
import { jobOfFit } from '../project/fit-edits';
import type { FitSettings } from '../project/fit-settings';
import { fitsJointly, fitUnitsOf, unitAtPvisOf, withFindings, withUnitFit } from '../project/fit-units';
import { activeDesignOf, type Group, type Project, type Track } from '../project/project';
import { examineUnit, type UnitExamination } from './examine-unit';
import { runUnit } from './run-unit';

interface Options extends Omit<UnitExamination, 'isOptimal'> {
  /** Chainages in the settings are each track's own. */
  settingsOf: (track: Track) => FitSettings;
  language: Language;
  /** Gets each search's designs with other numbers of PVIs, the one chosen among them. */
  onAlternatives?: (track: Track, design: Design, alternatives: Design[]) => void;
}

async function fitUnit(project: Project, unit: Group, settings: FitSettings, options: Options): Promise<Project> {
  const { members, alternatives } = runUnit(unit, settings, {
    bases: unit.jobs.map((track) => activeDesignOf(track)?.vertices),
  });
  const designs = members.map(({ vertices }) => vertices);
  if (alternatives.length > 0) options.onAlternatives?.(unit.jobs[0], designs[0], alternatives);
  const fitted = { ...unit, jobs: unit.jobs.map((job, member) => jobOfFit(job, designs[member], settings)) };
  const findings = await examineUnit(fitted, designs, { ...options, isOptimal: settings.method === 'optimal' });
  return withFindings(withUnitFit(project, unit, members, options.language), fitted, designs, findings);
}

/** The project with a new active fit on each of these tracks, and what is proven about them. */
export async function fitProject(start: Project, ids: readonly string[], options: Options): Promise<Project> {
  const chosen = start.tracks.filter(({ id, setup }) => ids.includes(id) && !setup.held);
  const settings = new Map(chosen.map((track) => [track.id, options.settingsOf(track)]));
  const isJoint = [...settings.values()].every(fitsJointly);
  let project = start;
  for (const { jobs } of fitUnitsOf(start, ids, isJoint)) {
    // Taken afresh, so that a track fitted alone follows the new designs of those before it.
    const [unit] = fitUnitsOf(
      project,
      jobs.map(({ id }) => id),
      isJoint,
    );
    try {
      project = await fitUnit(project, unit, settings.get(jobs[0].id) as FitSettings, options);
    } catch (error) {
      throw ids.length > 1 && jobs.length === 1 ? placeError(jobs[0].name, error) : error;
    }
  }
  return project;
}

/** The project with a bound for the PVIs of these tracks' active designs, where one can be proven. */
export async function proveProject(start: Project, ids: readonly string[]): Promise<Project> {
  let project = start;
  for (const unit of fitUnitsOf(start, ids, true)) {
    const designs = unit.jobs.flatMap((track) => activeDesignOf(track) ?? []).map(({ vertices }) => vertices);
    if (designs.length < unit.jobs.length) continue;
    const atPvis = unitAtPvisOf(unit, designs);
    for (const job of atPvis.jobs) validateJob(job);
    const { lowerBoundM } = await examineUnit(atPvis, designs, { isOptimal: false, prove: true });
    project = withFindings(project, atPvis, designs, { lowerBoundM });
  }
  return project;
}
