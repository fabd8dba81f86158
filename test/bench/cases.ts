import { readFileSync } from 'node:fs';
import { findPvis } from '../../src/fit/search/find-pvis';
import { hasRealCases, hasRealFiles, loadCase, loadRealLine, makeJob, realPath, withSetup } from '../support/cases';
import { curvedCase } from '../support/curved-lines';
import { syntheticCase } from '../support/synthetic';

/** Radii in steps of 10 m, so that a gap is the proof's and not the step's. */
const curved = (kind, title) => ({
  title: `${title} (synthetic)`,
  load: () => ({ job: withSetup(curvedCase(kind, 1).job, { rules: { radiusStep: 10 } }) }),
});

/** The survey has no PVIs, so they are found once, by this checkout. */
function loadTrolley() {
  const rows = readFileSync(realPath('trolley-21km.csv'), 'utf8').trim().split('\n').slice(1);
  const levels = new Map(
    rows.map((row) => row.split(',').map(Number)).map(([chainage, , , level]) => [chainage, level]),
  );
  const job = makeJob([...levels].sort(([a], [b]) => a - b));
  return {
    job: withSetup(job, {
      pvis: findPvis(job, {})
        .design.slice(1, -1)
        .map(({ chainage }) => chainage),
    }),
  };
}

/** The benchmark's lines, by the name that `--sizes` takes. */
export const CASES = {
  '2': { title: '2 km (station, synthetic)', load: () => loadCase('station') },
  '10': { title: '10 km (synthetic)', load: () => loadCase('line-10km') },
  '100': { title: '100 km (synthetic)', load: () => loadCase('line-100km') },
  '1000': { title: '1,000 km (synthetic)', load: () => syntheticCase(1, 1_000_000) },
  dense: { title: '20 km, a point every metre (synthetic)', load: () => syntheticCase(1, 20_000, { spacingM: 1 }) },
  tram: curved('tram', 'Tram, 3 km'),
  metro: curved('metro', 'Metro, 6 km'),
  reverse: curved('reverse', 'Reverse curves, 3 km'),
  main: curved('main', 'Main line with long curves, 20 km'),
  ...(hasRealCases && { real: { title: '62 km (real survey)', load: loadRealLine } }),
  ...(hasRealFiles && { trolley: { title: '21 km (real trolley survey)', load: loadTrolley } }),
};
