/**
 * A circular curve as offsets from its two grades. One is reshaped for each trial, as the search makes millions.
 * Here and in the other classes of this folder, a fraction starts each field that will hold one: V8 stores a field that
 * starts as 0 as a small integer, and must then recompile all that reads it.
 */
export class Arc {
  radiusM = 0.5;
  slopeIn = 0.5;
  slopeOut = 0.5;
  /** The size of the change of slope. */
  changeSize = 0.5;
  /** 1 for a sag, -1 for a crest. */
  sense = 1;
  /** From the PVI to the tangent points, along the chainage. */
  behindM = 0.5;
  aheadM = 0.5;
  private cosIn = 0.5;
  private cosOut = 0.5;
  private halfTurnTangent = 0.5;

  between(slopeIn: number, slopeOut: number): this {
    const secantIn = Math.sqrt(1 + slopeIn * slopeIn);
    const secantOut = Math.sqrt(1 + slopeOut * slopeOut);
    this.slopeIn = slopeIn;
    this.slopeOut = slopeOut;
    this.changeSize = Math.abs(slopeOut - slopeIn);
    this.sense = slopeOut >= slopeIn ? 1 : -1;
    this.cosIn = 1 / secantIn;
    this.cosOut = 1 / secantOut;
    this.halfTurnTangent = this.changeSize / (secantIn * secantOut + 1 + slopeIn * slopeOut);
    return this;
  }

  /** 0 for no curve. */
  withRadius(radiusM: number): this {
    this.radiusM = radiusM;
    this.behindM = radiusM * this.halfTurnTangent * this.cosIn;
    this.aheadM = radiusM * this.halfTurnTangent * this.cosOut;
    return this;
  }

  lengthM(): number {
    return 2 * this.radiusM * Math.atan(this.halfTurnTangent);
  }

  /** The curve's level above the grade, at a chainage between its tangent points. */
  offsetM(fromPviM: number): number {
    const isBehind = fromPviM < 0;
    const alongM = isBehind ? this.behindM + fromPviM : this.aheadM - fromPviM;
    const slope = isBehind ? this.sense * this.slopeIn : -this.sense * this.slopeOut;
    const cos = isBehind ? this.cosIn : this.cosOut;
    const sin = slope * cos + alongM / this.radiusM;
    return this.sense * (this.radiusM * (cos - Math.sqrt(1 - sin * sin)) - slope * alongM);
  }
}
