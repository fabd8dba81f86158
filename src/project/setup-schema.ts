import * as z from 'zod/mini';
import { ZONE_KINDS } from '../profile/zones';

const optionalNumber = z.optional(z.number());

export const rulesSchema = z.strictObject({
  maxGradient: z.number(),
  curveThreshold: z.number(),
  minRadius: z.number(),
  maxRadius: z.number(),
  radiusStep: z.number(),
  minGradeLength: z.number(),
  maxRaise: z.number(),
  maxLower: z.number(),
  minStraight: optionalNumber,
  maxGradientChange: optionalNumber,
  minCurveLength: optionalNumber,
});

export const roundingSchema = z.strictObject({ gradient: optionalNumber, chainage: optionalNumber });

export const weightsSchema = z.strictObject({ raise: z.number(), lower: z.number() });

export const pviSchema = z.strictObject({
  chainage: z.number(),
  locked: z.optional(z.boolean()),
  elevation: optionalNumber,
  radius: z.optional(z.nullable(z.number().check(z.positive()))),
  gradient: optionalNumber,
});

export const zoneSchema = z.strictObject({
  kind: z.enum(ZONE_KINDS),
  name: z.optional(z.string()),
  from: z.number(),
  to: z.number(),
  noCurve: z.optional(z.boolean()),
  maxRaise: optionalNumber,
  maxLower: optionalNumber,
  maxGradient: optionalNumber,
});

export const setupSchema = z.strictObject({
  pvis: z.array(pviSchema),
  zones: z.array(zoneSchema),
  rules: rulesSchema,
  start: z.enum(['pinned', 'free']),
  end: z.enum(['pinned', 'free']),
  startLock: z.optional(z.pick(pviSchema, { elevation: true, gradient: true })),
  endLock: z.optional(z.pick(pviSchema, { elevation: true })),
  rounding: roundingSchema,
  weights: weightsSchema,
});
