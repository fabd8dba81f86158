import { describe, expect, it } from 'vitest';
import { diagnoseGroup } from '../../../src/fit/conflicts/diagnose';
import { fitOptimal } from '../../../src/fit/optimal/fit-optimal';
import { checkDesign } from '../../../src/profile/check';
import { applyCure } from '../../../src/profile/conflict';
import { hasRealCases, loadCase, loadRealLine, makeJob, realTitle } from '../../support/cases';
import { curvedCase } from '../../support/curved-lines';
import { spoiltCase, withSetup, withSpike } from './spoilt-cases';

const station = loadCase('station').job;
const tenKm = loadCase('line-10km').job;
const diagnose = (job, latitude = {}) =>
  diagnoseGroup({ jobs: [job], ties: [] }, [fitOptimal(job, latitude)], latitude)[0];
const wordsOf = ({ cures }) => cures.map(({ description }) => description.en);
const atPvis = (...chainagesM) => withSetup(station, { pvis: chainagesM.map((chainage) => ({ chainage })) });

function violationsAfter(job, cures) {
  const cured = cures.reduce(applyCure, job);
  return checkDesign(fitOptimal(cured), cured).violations;
}

function expectFirstCuresWork(job, conflicts) {
  const firsts = conflicts.flatMap(({ cures }) => cures.slice(0, 1));
  expect(violationsAfter(job, firsts)).toEqual([]);
  expect(violationsAfter(job, firsts.toReversed())).toEqual([]);
}

/** The job's one conflict, each of whose cures must work alone. */
function onlyConflict(job) {
  const conflicts = diagnose(job);
  expect(conflicts).toHaveLength(1);
  for (const cure of conflicts[0].cures) expect(violationsAfter(job, [cure])).toEqual([]);
  return conflicts[0];
}

describe('conflicts of levels', () => {
  it('finds none in a legal design', () => {
    expect(diagnose(station)).toEqual([]);
  });

  it('waives a limit by just what is needed, on either side', () => {
    // A straight line passes 15 cm over the ends, so 7.2 cm under a middle point 22.2 cm above them.
    const conflict = onlyConflict(
      makeJob(
        [
          [0, 10],
          [100, 10.222],
          [200, 10],
        ],
        { start: 'free', zones: [{ kind: 'turnout', from: 0, to: 200 }] },
      ),
    );
    expect(conflict).toMatchObject({ from: 100, to: 100, rules: ['raise', 'lower'], proven: false });
    expect(conflict.cures[0].description).toEqual({
      en: 'Allow 7.2 cm of lowering at 100',
      zh: '允许 100 处落道 7.2 cm',
    });
    expect(conflict.cures[0].addWaivers).toEqual([{ rule: 'lower', from: 100, to: 100, limit: 0.072 }]);
    expect(wordsOf(conflict)[1]).toContain('of raising');
  });

  it('locates one point 30 cm too high in 10 km', () => {
    const chainageM = tenKm.survey.chainagesM[250];
    expect(onlyConflict(withSpike(tenKm, 250, 0.3))).toMatchObject({ from: chainageM, to: chainageM });
  });

  it('sets a required curve against a turnout', () => {
    const conflict = onlyConflict(withSetup(station, { zones: [{ kind: 'turnout', from: 539665, to: 539700 }] }));
    expect(conflict.rules).toEqual(expect.arrayContaining(['curve-missing', 'radius', 'curve-in-zone']));
    expect(wordsOf(conflict)).toContainEqual(expect.stringMatching(/^Allow a radius of \d+ m at 539660$/));
  });

  it('names the maximum gradient where the track is steeper', () => {
    const conflict = onlyConflict(withSetup(station, {}, { maxGradient: 6 }));
    expect(conflict.rules).toContain('gradient');
    expect(wordsOf(conflict)[0]).toMatch(/^Allow a gradient of 7\.\d+‰/);
    expect(conflict.suspicion.en).toMatch(/^The survey is steeper than the rules allow: 7\.\d+‰ .* against 6‰/);
  });

  it('names a lock', () => {
    const conflict = onlyConflict(
      withSetup(station, { pvis: station.setup.pvis.with(3, { chainage: 539660, radius: 2000 }) }),
    );
    expect(conflict.cause.en).toContain('the lock at 539660');
    expect(wordsOf(conflict)[0]).toBe('Release the locks at 539660');
  });

  it('names rounding', () => {
    const points = [
      [0, 10],
      [250, 10.0125],
      [500, 10.025],
    ];
    const conflict = onlyConflict(makeJob(points, { end: 'pinned', rounding: { gradient: 0.1 } }));
    expect(conflict.cause.en).toContain('steps of 0.1‰');
    expect(wordsOf(conflict)).toContain('Allow a lift of 2.5 cm of the pinned end at 500');
    expect(wordsOf(conflict).at(-1)).toBe('Round gradients to 0.01‰');
  });

  it("waives a zone's limit at the place alone, and the checker counts it", () => {
    const zones = [{ kind: 'platform', from: 0, to: 1e6, maxLower: 0.03 }];
    const job = withSetup(withSpike(tenKm, 100, 0.3), { zones }, { maxLower: 1 });
    const cured = applyCure(job, onlyConflict(job).cures[1]);
    const { corridor, relaxations } = checkDesign(fitOptimal(cured), cured);
    expect([...corridor.maxLowerM.keys()].filter((point) => corridor.maxLowerM[point] !== 0.03)).toEqual([100]);
    expect(relaxations).toMatchObject([{ rule: 'lower', limit: -0.03 }]);
    expect(cured.setup).toMatchObject({ zones, rules: job.setup.rules });
  });
});

describe('what is probably wrong', () => {
  it.each([0, 50, 106])('a level typed ten times too large at point %i is ignored, not allowed for', (point) => {
    const levelM = station.survey.elevationsM[point];
    const conflict = onlyConflict(withSpike(station, point, 9 * levelM));
    expect(conflict.cures).toMatchObject([{ ignorePoints: [station.survey.chainagesM[point]] }]);
    const suggestedM = Number(/probably mistyped: its neighbours suggest ([\d.]+) m/.exec(conflict.suspicion.en)[1]);
    expect(suggestedM).toBeCloseTo(levelM, 1);
  });

  it('needs no waiver besides on a line that is legal only with optional curves', () => {
    const job = withSetup(curvedCase('main', 1, 5000).job, {}, { maxRaise: 0.01, maxLower: 0.01, curveThreshold: 30 });
    expect(checkDesign(fitOptimal(job), job).feasible).toBe(false);
    const [{ cures }] = diagnose(withSpike(job, 200, 5), { optionalCurves: true });
    expect(cures.map(({ label }) => label.en)).toEqual(['Ignore the suspect point']);
  });

  it('a track without PVIs has them found', () => {
    const conflict = onlyConflict(withSetup(tenKm, { pvis: [] }));
    expect(conflict.suspicion.en).toContain('has no PVIs');
    expect(conflict.cures.map(({ label, addWaivers }) => [label.en, addWaivers])).toEqual([['Find PVIs', undefined]]);
  });

  const underWire = (belowM) => {
    const [chainage, levelM] = [station.survey.chainagesM[40], station.survey.elevationsM[40]];
    return withSetup(station, { levelLimits: [{ chainage, max: levelM - belowM, name: 'Wire 12' }] });
  };

  it('a wire a little too low is named, and either it or the lowering can be waived', () => {
    const conflict = onlyConflict(underWire(0.08));
    expect(conflict.cause.en).toMatch(/^Wire 12 at 538780 and the limit on lowering/);
    const waived = conflict.cures.map(({ addWaivers }) => addWaivers[0].rule);
    expect(waived).toEqual(expect.arrayContaining(['level', 'lower']));
  });

  it('a job spoilt beyond any sensible waiver says so', () => {
    expect(diagnose(spoiltCase(2))).toMatchObject([
      { cures: [], suspicion: { en: expect.stringContaining('No waiver') } },
    ]);
  });

  it('a hopeless conflict does not make a large waiver beside it look small', () => {
    const waivers = diagnose(spoiltCase(34)).flatMap(({ cures }) => cures.flatMap(({ addWaivers = [] }) => addWaivers));
    expect(waivers.length).toBeGreaterThan(0);
    expect(waivers.filter(({ rule, limit }) => rule === 'lower' && limit > 0.521)).toEqual([]);
  });

  it('a wire 2 m too low has no cure, and is to be checked', () => {
    const conflict = onlyConflict(underWire(2));
    expect(conflict.cures).toEqual([]);
    expect(conflict.suspicion.en).toMatch(/^Wire 12 is missed by \d/);
  });
});

describe('plain facts', () => {
  it('a pinned start against a minimum lift', () => {
    const conflict = onlyConflict(withSetup(station, {}, { maxLower: -0.01 }));
    expect(conflict).toMatchObject({ proven: true, rules: ['lower', 'start'] });
    expect(wordsOf(conflict)).toContain('Allow a lift of 1.0 cm of the pinned start at 537980');
  });

  it('a PVI in a turnout', () => {
    const conflict = onlyConflict(atPvis(538320, 539200, 539420, 539660));
    expect(conflict).toMatchObject({ proven: true, rules: ['curve-in-zone'] });
    expect(wordsOf(conflict)[0]).toBe('Move the PVI at 539420 to 539440');
  });

  it('PVIs too close', () => {
    const conflict = onlyConflict(atPvis(538320, 539200, 539260, 539660));
    expect(conflict).toMatchObject({ from: 539200, to: 539260, proven: true, rules: ['grade-length'] });
    expect(wordsOf(conflict)).toContain('Allow a grade of 60 m from 539200 to 539260');
  });
});

describe('the first cures together', () => {
  it('keep a longer minimum grade length where other PVIs can', () => {
    const job = withSetup(tenKm, {}, { minGradeLength: 270 });
    const conflicts = diagnose(job);
    expect(conflicts.length).toBeGreaterThan(1);
    expect(conflicts.flatMap(({ cures }) => cures[0].addWaivers ?? [])).toEqual([]);
    expectFirstCuresWork(job, conflicts);
  });

  it.each([1, 3, 7, 8, 9, 78])('make spoilt job %i legal, in either order', (seed) => {
    const job = spoiltCase(seed);
    expectFirstCuresWork(job, diagnose(job));
  });
});

describe.skipIf(!hasRealCases)(realTitle('the real 62 km line at +15/−3 cm'), () => {
  it('has several conflicts, which their first cures remove', { timeout: 60_000 }, async () => {
    const job = withSetup((await loadRealLine()).job, {}, { maxRaise: 0.15, maxLower: 0.03 });
    const conflicts = diagnose(job);
    expect(conflicts.length).toBeGreaterThan(3);
    expectFirstCuresWork(job, conflicts);
  });
});
