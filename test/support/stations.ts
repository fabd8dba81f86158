import { readFileSync } from 'node:fs';
import { geometryOf, levelAtM } from '../../src/profile/geometry';
import { worstStep } from '../../src/profile/measure-ties';
import { seededRandom } from '../../src/profile/random';
import { makeJob, withSetup } from './cases';

const TURNOUT_M = 30;

/** A tie between members of a group, with the defaults of a set-up file. */
export const groupTie = (tracks, from, to, more = {}) => ({
  tracks,
  from,
  to,
  otherFrom: from,
  otherTo: to,
  offset: 0,
  tolerance: 0.001,
  tieIndex: 0,
  ...more,
});

export const groupOf = (jobs, ties) => ({ jobs, ties: ties.map((tie, tieIndex) => ({ ...tie, tieIndex })) });

/** A group from a CSV of track, chainage and level and from its set-up, read without the product's readers. */
export function readGroup(pathWithoutExtension) {
  const { tracks, ties, ...shared } = JSON.parse(readFileSync(`${pathWithoutExtension}.setup.json`, 'utf8'));
  const rows = readFileSync(`${pathWithoutExtension}.csv`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const names = Object.keys(tracks);
  const pointsOf = (name) => rows.filter(([track]) => track === name).map((row) => row.slice(1, 3).map(Number));
  return groupOf(
    names.map((name) => ({ ...makeJob(pointsOf(name), { ...shared, ...tracks[name] }), name })),
    ties.map(({ tracks: ends, from, to, ...more }) =>
      groupTie(
        ends.map((name) => names.indexOf(name)),
        from,
        to,
        more,
      ),
    ),
  );
}

/** The group with part of every member's set-up replaced; `setupOf` gets the member's index. */
export function withSetups(group, setupOf) {
  return { ...group, jobs: group.jobs.map((job, member) => withSetup(job, setupOf(member))) };
}

/** Levels every 20 m that have settled from a design, with noise. */
function settledPoints(random, design) {
  const geometry = geometryOf(design);
  const bell = () => (random() + random() + random() - 1.5) * 2;
  const [startM, endM] = [design[0].chainage, design.at(-1).chainage];
  const count = Math.round((endM - startM) / 20);
  let settlementM = 0.04 * random();
  return Array.from({ length: count + 1 }, (_, index) => {
    const chainage = index === count ? endM : startM + 20 * index;
    settlementM += 0.08 * (0.035 - settlementM) + 0.011 * bell();
    const liftM = Math.min(Math.max(settlementM + 0.006 * bell(), -0.02), 0.13);
    return [chainage, Number((levelAtM(geometry, chainage) - liftM).toFixed(3))];
  });
}

/** The design with the curve that each PVI needs under the station rules. */
function withCurves(places) {
  const { slopes } = geometryOf(places.map((place) => ({ ...place, radius: null })));
  return places.map((place, at) => ({ ...place, radius: Math.abs(slopes[at] - slopes[at - 1]) > 0.004 ? 6000 : null }));
}

function mainLine(random, startM, throatM, pviCount) {
  const between = (low, high) => low + random() * (high - low);
  const places = [{ chainage: startM, elevation: Number(between(50, 400).toFixed(3)) }];
  let gradient = Number(between(-3, 3).toFixed(1));
  for (let at = 0; at <= pviCount; at++) {
    const lengthM = at === 0 || at === pviCount ? throatM : 10 * Math.round(between(32, 55));
    const { chainage, elevation } = places[at];
    places.push({ chainage: chainage + lengthM, elevation: elevation + (gradient * lengthM) / 1000 });
    const change = Number((random() < 0.6 ? between(0.8, 3.7) : between(4.3, 6.5)).toFixed(1));
    gradient += change * (Math.abs(gradient) + change > 8 ? -Math.sign(gradient) : random() < 0.5 ? -1 : 1);
  }
  return withCurves(places);
}

/**
 * A synthetic station under the station rules: each track leaves the one before it at a turnout in each throat, and
 * stays within about 6 cm of it between them. Every third track has its own chainage, and every fourth runs the other way.
 * `truths` are legal designs at the jobs' PVIs.
 */
export function ladderStation(seed, trackCount, { pviCount = 4 } = {}) {
  const random = seededRandom(seed);
  const startM = 1000 * Math.floor(1 + random() * 300);
  const main = mainLine(random, startM, TURNOUT_M * trackCount + 260, pviCount);
  const endM = main.at(-1).chainage;
  const onMain = geometryOf(main.map((vertex) => ({ ...vertex, radius: null })));
  const tracks = Array.from({ length: trackCount }, (_, index) => {
    const [fromM, toM] = [startM + TURNOUT_M * index, endM - TURNOUT_M * index];
    const places = main.map(({ chainage }, at) => {
      if (at === 0 || at === pviCount + 1) return at === 0 ? fromM : toM;
      return chainage + (index > 0 ? 10 * Math.round(1.4 * random() - 0.7) : 0);
    });
    // The end grades stay on the main line's, so that the turnouts meet.
    const levelM = (chainageM, at) => {
      const grade = at <= 1 ? 0 : at >= pviCount ? pviCount : null;
      if (grade === null) return levelAtM(onMain, chainageM);
      return main[grade].elevation + onMain.slopes[grade] * (chainageM - main[grade].chainage);
    };
    const design = withCurves(places.map((chainage, at) => ({ chainage, elevation: levelM(chainage, at) })));
    const isReversed = index % 4 === 3;
    const own = (chainageM) => (isReversed ? toM - chainageM : index % 3 === 2 ? chainageM - fromM : chainageM);
    const truth = design.map((vertex) => ({ ...vertex, chainage: own(vertex.chainage) }));
    const turnouts =
      index === 0
        ? []
        : [
            [fromM, fromM + TURNOUT_M],
            [toM - TURNOUT_M, toM],
          ];
    return { own, turnouts, truth: isReversed ? truth.reverse() : truth };
  });

  const ascending = (chainagesM) => chainagesM.sort((a, b) => a - b);
  const jobs = tracks.map(({ own, turnouts, truth }, index) => {
    const zones = turnouts.map((ends) => ascending(ends.map(own))).map(([from, to]) => ({ kind: 'turnout', from, to }));
    const pvis = truth.slice(1, -1).map(({ chainage }) => chainage);
    return { ...makeJob(settledPoints(random, truth), { start: 'free', pvis, zones }), name: `Track ${index + 1}` };
  });
  const ties = tracks.slice(1).flatMap((second, index) => {
    const first = tracks[index];
    const tie = (ends, tolerance) => {
      const [near, far] = [...ends].sort((a, b) => first.own(a) - first.own(b));
      const other = { otherFrom: second.own(near), otherTo: second.own(far), tolerance };
      return groupTie([index, index + 1], first.own(near), first.own(far), other);
    };
    const platform = [main[1].chainage + 90, main[pviCount].chainage - 90];
    const beside = tie(platform, 0.06);
    const { stepM } = worstStep(geometryOf(first.truth), geometryOf(second.truth), beside);
    const tolerance = Math.max(beside.tolerance, Math.ceil(100 * Math.abs(stepM)) / 100);
    return [...second.turnouts.map((ends) => tie(ends, 0.001)), { ...beside, tolerance }];
  });
  return { group: groupOf(jobs, ties), truths: tracks.map(({ truth }) => truth) };
}
