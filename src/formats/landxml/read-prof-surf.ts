import { formatChainage } from '../../profile/chainage-text';
import { type Phrase, phrase } from '../../profile/phrase';
import { type Survey, surveyFromColumns } from '../../profile/survey';
import { checkCount } from '../limits';
import { numberPairs } from './numbers';
import type { AlignmentFrame } from './read-alignment';
import { childrenNamed, type XmlElement } from './xml';

const SAME_STATION_M = 1e-9;
const MOST_LISTED = 10;

/** A `ProfSurf` in ascending order. A station that is given more than once gets the mean of its levels. */
export function readProfSurf(
  surface: XmlElement,
  { metresPerUnit, stationing }: AlignmentFrame,
): { survey: Survey; notes: Phrase[] } {
  const numbers = childrenNamed(surface, 'PntList2D').flatMap(numberPairs);
  checkCount('points', numbers.length / 2);
  const order = Array.from({ length: numbers.length / 2 }, (_, point) => 2 * point).sort(
    (a, b) => numbers[a] - numbers[b],
  );
  const chainagesM: number[] = [];
  const levelsM: number[] = [];
  const repeatedM: number[] = [];
  let shots = 0;
  for (const at of order) {
    const [chainageM, levelM, last] = [
      numbers[at] * metresPerUnit,
      numbers[at + 1] * metresPerUnit,
      levelsM.length - 1,
    ];
    if (last >= 0 && chainageM - chainagesM[last] < SAME_STATION_M) {
      levelsM[last] += (levelM - levelsM[last]) / ++shots;
      if (shots === 2) repeatedM.push(chainageM);
    } else {
      chainagesM.push(chainageM);
      levelsM.push(levelM);
      shots = 1;
    }
  }
  const listed = repeatedM.slice(0, MOST_LISTED).map((chainageM) => formatChainage(chainageM, stationing));
  const places = listed.join(', ') + (repeatedM.length > MOST_LISTED ? `, … (${repeatedM.length})` : '');
  const repeated = phrase(
    `Stations given more than once have the mean of their levels: ${places}.`,
    `重复出现的里程取其高程的平均值：${places}。`,
  );
  const sorted = phrase('The points were out of order and have been sorted.', '测点顺序不是递增的，已重新排序。');
  const wasSorted = order.some((at, point) => at !== 2 * point);
  return {
    survey: surveyFromColumns(chainagesM, levelsM),
    notes: [...(wasSorted ? [sorted] : []), ...(repeatedM.length > 0 ? [repeated] : [])],
  };
}
