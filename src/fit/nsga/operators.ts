import type { Random } from '../../profile/random';

/** A binary string, held as one whole number a gene with its first bit highest. */
export type Chromosome = Int32Array;

export interface Coding {
  bits: number;
  /** For each gene, the length of track over which its gradient acts. */
  leversM: readonly number[];
}

export const largestGene = (bits: number) => 2 ** bits - 1;

/** The paper's Algorithm 2. */
export function randomise(chromosome: Chromosome, { bits }: Coding, random: Random): void {
  for (let gene = 0; gene < chromosome.length; gene++) chromosome[gene] = Math.floor(random() * 2 ** bits);
}

/** Replaces the child's bits from `cut` on with the mate's. */
export function crossOver(child: Chromosome, mate: Chromosome, { bits }: Coding, cut: number): void {
  const cutGene = Math.floor(cut / bits);
  const tail = (1 << (bits - (cut % bits))) - 1;
  child[cutGene] = (child[cutGene] & ~tail) | (mate[cutGene] & tail);
  for (let gene = cutGene + 1; gene < child.length; gene++) child[gene] = mate[gene];
}

/** Inverts each bit with the chance `rate`. */
export function mutate(child: Chromosome, { bits }: Coding, rate: number, random: Random): void {
  for (let gene = 0; gene < child.length; gene++) {
    for (let bit = 0; bit < bits; bit++) if (random() < rate) child[gene] ^= 1 << bit;
  }
}

/** Nudges one gradient and counters it in the next, so that one PVI moves and the rest of the line stays. */
export function nudge(child: Chromosome, { bits, leversM }: Coding, gene: number, steps: number): void {
  const largest = (1 << bits) - 1;
  const before = child[gene];
  child[gene] = Math.min(Math.max(before + steps, 0), largest);
  if (gene + 1 === child.length) return;
  const counter = Math.round(((child[gene] - before) * leversM[gene]) / leversM[gene + 1]);
  child[gene + 1] = Math.min(Math.max(child[gene + 1] - counter, 0), largest);
}

/** Where a limit is just met, no PVI can move alone, so a move often takes in the next one too. */
const ONWARD_CHANCE = 0.8;

/** Nudges a run of PVIs from a random gradient on, as likely finely as coarsely. */
export function moveInNeighbourhood(child: Chromosome, coding: Coding, random: Random): void {
  const scale = 1 << Math.floor(random() * coding.bits);
  let gene = Math.floor(random() * child.length);
  do {
    const steps = 1 + Math.floor(random() * scale);
    nudge(child, coding, gene++, random() < 0.5 ? steps : -steps);
  } while (gene < child.length && random() < ONWARD_CHANCE);
}

/** The roulette wheel over a population sorted best first. Of n chromosomes, rank r has the share n − r. */
export function spinWheel(count: number, random: Random): number {
  const ticket = Math.floor((random() * count * (count + 1)) / 2);
  return count - 1 - Math.floor((Math.sqrt(8 * ticket + 1) - 1) / 2);
}
