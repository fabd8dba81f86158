import { formatStation } from '../../profile/chainage-text';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { equationsFromPairs, type Notation, placesOfStation } from '../../profile/stationing';
import { SAME_PLACE_M, type Shot, type WrittenEquation } from './shot';

type Candidate = ReturnType<typeof placesOfStation>[number];

/** Whether the equation's own row, or the gap that it stands in, shows the shot to be beyond it. */
function isPassed({ line = NaN, ahead }: WrittenEquation, shot: Shot, previous: Shot | undefined): boolean {
  if (shot.line === line) return Math.abs(shot.chainageM - ahead) < SAME_PLACE_M;
  return previous !== undefined && (shot.line - line) * (previous.line - line) <= 0;
}

function refuse({ line, chainageM }: Shot, notation: Notation, isSkipped: boolean): never {
  const station = formatStation(chainageM, notation);
  throw new InputError(
    isSkipped
      ? phrase(
          `line ${line}: ${station} is not on the track: a station equation skips it.`,
          `第 ${line} 行：${station} 不在股道上，该里程被断链跳过。`,
        )
      : phrase(
          `line ${line}: ${station} occurs twice because of a long chain, and the order of the rows does not tell which is meant. Write ${station}#1 or ${station}#2.`,
          `第 ${line} 行：${station} 因长链而重复出现，且无法由行的顺序判断。请写成 ${station}#1 或 ${station}#2。`,
        ),
  );
}

/** The continuous chainage of each shot. Inside a long chain, the order of the rows tells the side. */
export function continuousChainagesM(
  shots: readonly Shot[],
  written: readonly WrittenEquation[],
  notation: Notation,
): number[] {
  const equations = equationsFromPairs(written);
  if (equations.length === 0) return shots.map(({ chainageM }) => chainageM);
  let reachedM = -Infinity;
  function choose(places: Candidate[], at: number): Candidate | undefined {
    const [shot, previous] = [shots[at], shots[at - 1]];
    if (shot.region !== undefined) return places.find(({ region }) => region === shot.region);
    if (places.length === 1) return places[0];
    const onward = places.filter(({ chainageM }) => chainageM > reachedM - SAME_PLACE_M);
    const passed = onward.find(({ region }) => region > 0 && isPassed(written[region - 1], shot, previous));
    // The same station again is a second shot only if the one after it is still short of the break.
    const isOver =
      onward.length > 1 &&
      onward[0].chainageM < reachedM + SAME_PLACE_M &&
      written[onward[0].region].line === undefined;
    const returns = shots
      .slice(at + 1, at + 200)
      .some((later, offset) => later.chainageM < shots[at + offset].chainageM);
    return passed ?? onward[isOver && !returns ? 1 : 0];
  }
  return shots.map((shot, at) => {
    const places = placesOfStation(shot.chainageM, equations);
    reachedM = (choose(places, at) ?? refuse(shot, notation, places.length < 2)).chainageM;
    return Number(reachedM.toFixed(9));
  });
}
