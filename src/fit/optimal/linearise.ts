import { radiiFor } from '../problem/limits';
import { SLOPE_PER_METRE, shapeArc } from './cost';
import type { Draft } from './draft';
import type { HingeProgram } from './hinge-program';
import { mostChangeFor, type PricedTrack } from './priced-track';
import type { Freedom, PartUnknowns } from './unknowns';

const STIFF = 100;

/**
 * The cost near a draft, as a hinge program in the steps of its levels and tangent lengths.
 * Values come from the circle and derivatives from the parabola, so repeated steps settle on the circle's optimum.
 */
export class Linearisation {
  private readonly track: PricedTrack;
  private readonly draft: Draft;
  private readonly freedoms: Freedom[];
  private readonly origin: number;

  constructor(
    private readonly program: HingeProgram,
    unknowns: PartUnknowns,
  ) {
    this.track = unknowns.track;
    this.draft = unknowns.draft;
    this.freedoms = unknowns.freedoms;
    this.origin = unknowns.origin;
  }

  /** Adds `costAround` the part to the program. */
  build(levelStepM: number): void {
    const { track, draft, origin: first } = this;
    const last = first + this.freedoms.length - 1;
    for (let vertex = first; vertex <= last; vertex++) {
      this.at(vertex).levelStepM = levelStepM;
      shapeArc(this.at(vertex).arc, track, draft, vertex);
    }
    for (let vertex = first; vertex < last; vertex++) {
      if (vertex > first) this.pviRules(vertex);
      this.gradeRules(vertex);
      this.points(vertex, draft.levelsM[vertex]);
    }
  }

  /** Adds a multiple of the design level at a chainage to the program's row. Beyond the part, that level stays. */
  addLevelOn(grade: number, chainageM: number, factor: number): void {
    if (grade < this.origin || grade >= this.origin + this.freedoms.length - 1) return;
    const { lengthM } = this.track.grades[grade];
    const alongM = Math.min(Math.max(chainageM - this.track.vertices[grade].chainageM, 0), lengthM);
    this.addLevel(grade, factor * (1 - alongM / lengthM));
    this.addLevel(grade + 1, (factor * alongM) / lengthM);
    if (alongM < this.at(grade).arc.aheadM) this.addOffset(grade, alongM, factor);
    else if (lengthM - alongM < this.at(grade + 1).arc.behindM) this.addOffset(grade + 1, alongM - lengthM, factor);
  }

  private at(vertex: number): Freedom {
    return this.freedoms[vertex - this.origin];
  }

  private addLevel(vertex: number, factor: number): void {
    const { levelColumn, levelStepM } = this.at(vertex);
    this.program.term(levelColumn, factor * levelStepM);
  }

  /** Adds a multiple of the change of slope, counted positive the way that the PVI bends now. */
  private addChange(vertex: number, factor: number): void {
    // The outermost curves lie between levels that stay.
    if (vertex === this.origin || vertex === this.origin + this.freedoms.length - 1) return;
    const signed = factor * this.at(vertex).arc.sense;
    const behind = signed / this.track.grades[vertex - 1].lengthM;
    const ahead = signed / this.track.grades[vertex].lengthM;
    this.addLevel(vertex - 1, behind);
    this.addLevel(vertex, -behind - ahead);
    this.addLevel(vertex + 1, ahead);
  }

  private addTangent(vertex: number, factor: number): void {
    const { tangentColumn, tangentStepM, arc } = this.at(vertex);
    if (tangentColumn >= 0) this.program.term(tangentColumn, factor * tangentStepM);
    else if (arc.radiusM > 0) this.addChange(vertex, (factor * arc.radiusM) / 2);
  }

  /** Adds the curve's offset, change × (T − d)² / 4T, and returns its value now. */
  private addOffset(vertex: number, fromPviM: number, factor = 1): number {
    const { arc } = this.at(vertex);
    const tangentM = (arc.radiusM * arc.changeSize) / 2;
    const share = Math.abs(fromPviM) / tangentM;
    this.addChange(vertex, (factor * arc.sense * tangentM * (1 - share) * (1 - share)) / 4);
    this.addTangent(vertex, (factor * arc.sense * arc.changeSize * (1 - share * share)) / 4);
    return arc.offsetM(fromPviM);
  }

  private points(grade: number, startLevelM: number): void {
    const { program, track } = this;
    const { chainagesM, elevationsM, leastLiftM, mostLiftM } = track.points;
    const { raiseCosts, lowerCosts, overPrices, underPrices, firmness } = track.points;
    const { chainageM, firstPoint } = track.vertices[grade];
    const { lengthM } = track.grades[grade];
    const end = track.vertices[grade + 1].firstPoint;
    const from = this.at(grade);
    const to = this.at(grade + 1);
    for (let point = firstPoint; point < end; point++) {
      const alongM = chainagesM[point] - chainageM;
      const share = alongM / lengthM;
      let liftM = startLevelM + from.arc.slopeOut * alongM - elevationsM[point];
      program.newRow();
      program.term(from.levelColumn, (1 - share) * from.levelStepM);
      program.term(to.levelColumn, share * to.levelStepM);
      if (alongM < from.arc.aheadM) liftM += this.addOffset(grade, alongM);
      else if (to.arc.behindM > 0 && lengthM - alongM < to.arc.behindM)
        liftM += this.addOffset(grade + 1, alongM - lengthM);
      program.chargeEitherWay(liftM, track.liftPrice * raiseCosts[point], track.liftPrice * lowerCosts[point]);
      program.chargeAbove(liftM - mostLiftM[point], overPrices[point] * firmness[point]);
      program.chargeBelow(liftM - leastLiftM[point], underPrices[point] * firmness[point]);
    }
  }

  private gradeRules(grade: number): void {
    const { program, track } = this;
    const { lengthM, leastSlope, mostSlope, minStraightM, slopePrice } = track.grades[grade];
    const from = this.at(grade).arc;
    const to = this.at(grade + 1).arc;
    program.newRow();
    this.addLevel(grade, -1 / lengthM);
    this.addLevel(grade + 1, 1 / lengthM);
    program.chargeAbove(from.slopeOut - mostSlope, slopePrice);
    program.chargeBelow(from.slopeOut - leastSlope, slopePrice);
    if (from.radiusM === 0 && to.radiusM === 0) return;
    const straightM = from.radiusM > 0 && to.radiusM > 0 ? minStraightM : 0;
    program.newRow();
    this.addTangent(grade, 1);
    this.addTangent(grade + 1, 1);
    program.chargeAbove(from.aheadM + to.behindM + straightM - lengthM, slopePrice * SLOPE_PER_METRE);
  }

  private pviRules(vertex: number): void {
    const { program, track } = this;
    const pvi = track.vertices[vertex];
    const { changePrice, lockedRadiusM, leastChange, thresholdChange, leastCurvedChange } = pvi;
    const { arc } = this.at(vertex);
    program.newRow();
    this.addChange(vertex, 1);
    program.chargeAbove(arc.changeSize - mostChangeFor(pvi, arc.sense), changePrice);
    program.chargeBelow(arc.changeSize + mostChangeFor(pvi, -arc.sense), changePrice);
    // The least change is not convex, so a descent keeps to one side of it and a kick tries the other.
    if (leastChange > 0) program.chargeBelow(arc.changeSize - leastChange, changePrice);
    if (arc.radiusM === 0) {
      program.chargeAbove(arc.changeSize - thresholdChange, changePrice);
      program.chargeBelow(arc.changeSize + thresholdChange, changePrice);
      return;
    }
    if (Number.isNaN(lockedRadiusM)) program.chargeBelow(arc.changeSize - leastCurvedChange, changePrice);
    this.curveRules(vertex);
  }

  private curveRules(vertex: number): void {
    const { program, track } = this;
    const { changePrice, roomBehindM, roomAheadM, minCurveLengthM } = track.vertices[vertex];
    const { arc, tangentColumn } = this.at(vertex);
    const lengthPrice = changePrice * SLOPE_PER_METRE;
    program.newRow();
    this.addTangent(vertex, 1);
    program.chargeAbove(arc.behindM - roomBehindM, lengthPrice);
    program.chargeAbove(arc.aheadM - roomAheadM, lengthPrice);
    if (minCurveLengthM > 0) program.chargeBelow((arc.lengthM() - minCurveLengthM) / 2, 2 * lengthPrice);
    if (tangentColumn < 0) return;
    const { leastM, largestM } = radiiFor(track.vertices[vertex], arc.sense);
    // A radius is never left out of range, so these must outweigh the rules that may give way.
    this.addChange(vertex, -leastM / 2);
    program.chargeBelow(((arc.radiusM - leastM) * arc.changeSize) / 2, STIFF * lengthPrice);
    this.addChange(vertex, (leastM - largestM) / 2);
    program.chargeAbove(((arc.radiusM - largestM) * arc.changeSize) / 2, STIFF * lengthPrice);
  }
}
