import { hasRealFiles, loadCase, loadRealLine } from '../support/cases';
import { syntheticCase } from '../support/synthetic';

/** The benchmark's lines, by the name that `--sizes` takes. */
export const CASES = {
  '2': { title: '2 km (station, synthetic)', load: () => loadCase('station') },
  '10': { title: '10 km (synthetic)', load: () => loadCase('line-10km') },
  '100': { title: '100 km (synthetic)', load: () => loadCase('line-100km') },
  '1000': { title: '1,000 km (synthetic)', load: () => syntheticCase(1, 1_000_000) },
  ...(hasRealFiles && { real: { title: '62 km (real survey)', load: loadRealLine } }),
};
