/** A circular curve as offsets from its two grades. One is reshaped for each trial, as the search makes millions. */
export class Arc {
  radiusM = 0.5;
  slopeIn = 0.5;
  slopeOut = 0.5;
  /** The size of the change of slope. */
  change = 0.5;
  /** 1 for a sag, -1 for a crest. */
  up = 1;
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
    this.change = Math.abs(slopeOut - slopeIn);
    this.up = slopeOut >= slopeIn ? 1 : -1;
    this.cosIn = 1 / secantIn;
    this.cosOut = 1 / secantOut;
    this.halfTurnTangent = this.change / (secantIn * secantOut + 1 + slopeIn * slopeOut);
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
    const slope = isBehind ? this.up * this.slopeIn : -this.up * this.slopeOut;
    const cos = isBehind ? this.cosIn : this.cosOut;
    const sin = slope * cos + alongM / this.radiusM;
    return this.up * (this.radiusM * (cos - Math.sqrt(1 - sin * sin)) - slope * alongM);
  }
}
