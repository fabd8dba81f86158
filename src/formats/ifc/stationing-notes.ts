import { type Phrase, phrase } from '../../profile/phrase';
import { listSome } from '../list-some';

const MOST_LISTED = 5;

/** What may be assumed of a referent. Each is worded for a list of their names. */
const ASSUMPTIONS = {
  relative: (names: string) =>
    phrase(
      `Stations are read as counting from each kilometre post, at ${names}.`,
      `${names} 处的里程按自各公里标起算读取。`,
    ),
  unplacedStart: (names: string) =>
    phrase(
      `The referent ${names} has no distance along the alignment, and is taken as its start.`,
      `里程标 ${names} 没有沿线距离，按位于线路起点处理。`,
    ),
  laterStart: (names: string) =>
    phrase(
      `The file states no start station; it is worked back from the referent ${names}.`,
      `文件未注明起点里程，现由里程标 ${names} 反推。`,
    ),
  unplaced: (names: string) =>
    phrase(
      `Station equations without a distance along the alignment or a station ahead are left out: ${names}.`,
      `缺少沿线距离或断后里程的断链已略去：${names}。`,
    ),
  undeclared: (names: string) =>
    phrase(
      `Referents whose station disagrees with their distance along, but which state no equation (IncomingStation), are passed over: ${names}.`,
      `下列里程标的里程与沿线距离不符，但未注明断链（IncomingStation），不予采用：${names}。`,
    ),
  contradictory: (names: string) =>
    phrase(
      `IncomingStation disagrees with the distance along, which is used instead, at ${names}.`,
      `${names} 处的 IncomingStation 与沿线距离不符，现以沿线距离为准。`,
    ),
};

export type Assumption = keyof typeof ASSUMPTIONS;

/** One note for each kind of assumption. */
export function describeAssumptions(made: readonly [Assumption, referent: string][]): Phrase[] {
  return Object.entries(ASSUMPTIONS).flatMap(([kind, describe]) => {
    const names = made.filter(([assumption]) => assumption === kind).map(([, name]) => `"${name}"`);
    return names.length > 0 ? [describe(listSome(names, MOST_LISTED))] : [];
  });
}
