import * as z from 'zod/mini';
import { parseChainage } from '../profile/chainage-text';
import { atPlace, InputError } from '../profile/input-error';
import { phrase } from '../profile/phrase';
import type { Rules } from '../profile/rules';
import { DEFAULT_SETUP, isLocked, type Pvi, type Setup } from '../profile/setup';
import type { Stationing } from '../profile/stationing';
import { validateSetup } from '../profile/validate-job';
import type { Zone } from '../profile/zones';
import { parseSchema } from '../project/parse-schema';
import { pviSchema, rulesSchema, setupSchema, weightsSchema, zoneSchema } from '../project/setup-schema';

/** Metres of continuous chainage, or a station as it is written, such as `"K538+320"`. */
export type Chainage = number | string;

/** The contents of a set-up file. Every key is optional. */
export interface SetupInput extends Partial<Omit<Setup, 'pvis' | 'zones' | 'rules' | 'weights'>> {
  pvis?: (Chainage | (Omit<Pvi, 'chainage'> & { chainage: Chainage }))[];
  zones?: (Omit<Zone, 'from' | 'to'> & { from: Chainage; to: Chainage })[];
  rules?: Partial<Rules>;
  weights?: Partial<Setup['weights']>;
}

const chainage = z.custom<Chainage>((value) => typeof value === 'string' || Number.isFinite(value), {
  params: { phrase: phrase('expected metres, or text such as "K538+320".', '应为米数或形如 "K538+320" 的文本。') },
});

const bareAsPvi = z.transform((value: unknown) => (typeof value === 'object' ? value : { chainage: value }));

const fileSchema = z.partial(
  z.extend(setupSchema, {
    pvis: z.array(z.pipe(bareAsPvi, z.extend(pviSchema, { chainage }))),
    zones: z.array(z.extend(zoneSchema, { from: chainage, to: chainage })),
    rules: z.partial(rulesSchema),
    weights: z.partial(weightsSchema),
  }),
);

/** A bare number is metres even as text, whatever the survey's notation. */
export function chainageOf(value: Chainage, stationing?: Stationing): number {
  return typeof value === 'number' || /^\s*-?\d+(\.\d+)?\s*$/.test(value)
    ? Number(value)
    : parseChainage(value, stationing);
}

function withoutUndefined<Value extends object>(value: Value | undefined): Partial<Value> {
  return Object.fromEntries(Object.entries(value ?? {}).filter(([, member]) => member !== undefined)) as Partial<Value>;
}

/** `base` with the keys of a set-up file in place of its own. Rules, rounding and weights go key by key. */
export function setupFromJson(json: unknown, stationing?: Stationing, base: Setup = DEFAULT_SETUP): Setup {
  const { pvis, zones, rules, rounding, weights, ...ends } = parseSchema(fileSchema, json);
  const metres = (place: string, value: Chainage) => atPlace(place, () => chainageOf(value, stationing));
  const setup: Setup = {
    ...base,
    ...withoutUndefined(ends),
    pvis:
      pvis
        ?.map((pvi, index) => ({ ...pvi, chainage: metres(`pvis[${index}]`, pvi.chainage) }))
        .sort((a, b) => a.chainage - b.chainage) ?? base.pvis,
    zones:
      zones?.map((zone, index) => ({
        ...zone,
        from: metres(`zones[${index}].from`, zone.from),
        to: metres(`zones[${index}].to`, zone.to),
      })) ?? base.zones,
    rules: { ...base.rules, ...withoutUndefined(rules) },
    rounding: { ...base.rounding, ...withoutUndefined(rounding) },
    weights: { ...base.weights, ...withoutUndefined(weights) },
  };
  const twice = setup.pvis.find((pvi, index) => pvi.chainage === setup.pvis[index - 1]?.chainage);
  if (twice) {
    throw new InputError(phrase(`pvis: ${twice.chainage} m is given twice.`, `pvis：${twice.chainage} m 重复。`));
  }
  validateSetup(setup, stationing);
  return setup;
}

export function setupToJson(setup: Setup): SetupInput {
  return { ...setup, pvis: setup.pvis.map((pvi) => (isLocked(pvi) ? pvi : pvi.chainage)) };
}
