import { refuse } from '../profile/input-error';
import type { Track } from '../project/project';
import { listNames, pickByName } from './survey/choose-sheets';

/** By name, or by number from 1. */
export function pickTrack(tracks: readonly Track[], wanted: string | number): Track {
  const track = pickByName(tracks, wanted);
  if (track) return track;
  const names = listNames(tracks);
  refuse(`there is no track "${wanted}", only ${names}.`, `没有股道“${wanted}”，只有 ${names}。`);
}
