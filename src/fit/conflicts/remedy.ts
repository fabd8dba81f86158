import { checkDesign } from '../../profile/check';
import { applyCure, type Cure } from '../../profile/conflict';
import type { Design } from '../../profile/design';
import type { RuleId } from '../../profile/rules';
import type { Job, Setup } from '../../profile/setup';
import { firstAbove, firstAtLeast } from '../../profile/sorted';
import { type Stretch, surveyExtent } from '../../profile/survey';
import type { Violation } from '../../profile/violation';
import { fitOptimal } from '../optimal/fit-optimal';
import type { Latitude } from '../optimal/priced-track';
import { excerptOf } from '../search/excerpt';
import { type Allowance, allowancesFor, zoneChange } from './allowances';
import { type Fault, isLift } from './faults';
import { describeRemedy } from './words';

/** A cure before it is put into words: limits eased by zones, and one other change. */
export interface Remedy {
  allowances: Allowance[];
  edit?: Cure;
  /** The rules that it eases, and that are therefore in the conflict. */
  rules: RuleId[];
}

export function cureOf(job: Job, remedy: Remedy): Cure {
  return {
    ...remedy.edit,
    ...zoneChange(job.setup.zones, remedy.allowances),
    description: describeRemedy(job, remedy),
  };
}

/** Free PVIs on each side of a fault in a trial. */
const FREE_PVIS = 3;

/** Refits the line around one fault, with the rest held and the faults beside it excused. */
export class Trials {
  readonly scope: Stretch;
  /** The set-up with the other faults' violations allowed, as far as zones can. */
  readonly setup: Setup;
  private readonly excused: Violation[];

  constructor(
    readonly job: Job,
    readonly design: Design,
    readonly fault: Fault,
    others: readonly { fault: Fault; allowances: Allowance[] }[],
  ) {
    const chainagesM = design.map(({ chainage }) => chainage);
    const extent = surveyExtent(job.survey);
    // A held level cannot in general be rejoined by whole steps of gradient.
    const reach = job.setup.rounding.gradient === undefined ? FREE_PVIS : Infinity;
    const around = (pvis: number) => ({
      from: chainagesM[firstAtLeast(chainagesM, fault.from) - pvis] ?? extent.from,
      to: chainagesM[firstAbove(chainagesM, fault.to) - 1 + pvis] ?? extent.to,
    });
    this.scope = around(reach);
    const seen = around(reach + 2);
    const near = others.filter((other) => other.fault.to >= seen.from && other.fault.from <= seen.to);
    const allowances = near.flatMap((other) => other.allowances);
    this.setup = applyCure(job.setup, cureOf(job, { allowances, rules: [] }));
    this.excused = near.flatMap((other) => other.fault.violations.filter((violation) => !isLift(violation)));
  }

  /** The stretch's best design under `fitted`, and what it breaks of `judged`. */
  refit(fitted: Setup, judged = fitted, latitude: Latitude = {}) {
    const excerptUnder = (setup: Setup) => excerptOf({ ...this.job, setup }, this.design, this.scope);
    const { job, base } = excerptUnder(fitted);
    const design = fitOptimal(job, { ...latitude, start: base, effort: 'live' });
    const judgedJob = judged === fitted ? job : excerptUnder(judged).job;
    const assessment = checkDesign(design, judgedJob);
    const violations = assessment.violations.filter(
      ({ rule, chainage }) => !this.excused.some((other) => other.rule === rule && other.chainage === chainage),
    );
    return { design, violations, allowances: allowancesFor(judgedJob, assessment, violations) };
  }

  isLegalUnder(setup: Setup): boolean {
    return this.refit(setup).violations.length === 0;
  }

  /** The set-up of these trials with a remedy applied. */
  eased(remedy: Remedy): Setup {
    return applyCure(this.setup, cureOf({ ...this.job, setup: this.setup }, remedy));
  }
}
