import { describe, expect, it } from 'vitest';
import { fitLeastSquares } from '../../../src/fit/least-squares';
import { refinePvis } from '../../../src/fit/search/refine-pvis';
import { checkDesign } from '../../../src/profile/check';
import { loadCase, withSetup } from '../../support/cases';
import { syntheticCase } from '../../support/synthetic';

const chainages = (design) => design.map(({ chainage }) => chainage);
const { job, best } = loadCase('station');
const bestM = checkDesign(best.vertices, job).totals.total;

describe('refinePvis', { timeout: 60_000 }, () => {
  it('brings misplaced PVIs back to those of an exact survey', () => {
    const exact = syntheticCase(7, 3000, { roughness: 0 });
    const pvis = exact.job.setup.pvis.map(({ chainage }, index) => chainage + (index % 2 ? 33 : -27));
    const misplaced = withSetup(exact.job, { pvis });
    expect(chainages(refinePvis(misplaced, fitLeastSquares(misplaced), { withinM: 40 }))).toEqual(
      chainages(exact.truth),
    );
  });

  it('moves no PVI further than allowed, and no locked one', () => {
    const locked = withSetup(job, { pvis: [538320, { chainage: 539200, locked: true }, 539440, 539660] });
    const design = refinePvis(locked, best.vertices, { withinM: 25 });
    const movesM = design.map(({ chainage }, index) => Math.abs(chainage - best.vertices[index].chainage));
    expect(Math.max(...movesM)).toBeLessThanOrEqual(25);
    expect(movesM[2]).toBe(0);
    expect(checkDesign(design, job).violations).toEqual([]);
    expect(checkDesign(design, job).totals.total).toBeLessThan(bestM - 0.01);
  });

  it('leaves a PVI off the grid where no grid point is in reach', () => {
    const base = best.vertices.with(1, { ...best.vertices[1], chainage: 538324 });
    expect(chainages(refinePvis(job, base, { withinM: 2 }))).toEqual(chainages(base));
  });

  it('moves a PVI out of a turnout', () => {
    const base = fitLeastSquares(withSetup(job, { pvis: [538320, 539200, 539420, 539660] }));
    expect(checkDesign(refinePvis(job, base, { withinM: 50 }), job).violations).toEqual([]);
  });

  it('changes nothing outside a stretch, and streams nothing worse than it was given', () => {
    const designs = [];
    const design = refinePvis(job, best.vertices, {
      withinM: 100,
      stretch: { from: 538100, to: 539300 },
      onImprove: (each) => designs.push(each),
    });
    expect([design[0], ...design.slice(3)]).toEqual([best.vertices[0], ...best.vertices.slice(3)]);
    expect(chainages(design)).not.toEqual(chainages(best.vertices));
    for (const each of designs) expect(checkDesign(each, job).totals.total).toBeLessThan(bestM + 1e-3);
    expect(designs.at(-1)).toEqual(design);
  });
});
