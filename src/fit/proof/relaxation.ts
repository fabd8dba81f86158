import { firstAtLeast } from '../../profile/sorted';
import { LENGTH_TOLERANCE_M, PERMILLE } from '../../profile/units';
import { around, EVERYTHING, largestSize, type Range, ZERO } from './range';
import { type BoundedVertex, type Domain, gradeLengthM, guideSlope, type Section } from './section';
import type { Variable } from './simplex/active-set';

/** A row's quantity is its entries' sum plus its `constants`. It is limited, and costed each side of 0. */
export class Rows {
  readonly constants: number[] = [];
  readonly least: number[] = [];
  readonly most: number[] = [];
  readonly raiseCosts: number[] = [];
  readonly lowerCosts: number[] = [];
  /** Where along its track each row applies. */
  readonly chainagesM: number[] = [];

  add(chainageM: number, constant: number, { low, high }: Range): number {
    this.constants.push(constant);
    this.least.push(low);
    this.most.push(high);
    this.raiseCosts.push(0);
    this.lowerCosts.push(0);
    return this.chainagesM.push(chainageM) - 1;
  }
}

/** A place where a PVI's curve adds its offset: `factor` times to a row, and `price` times to the cost. */
export interface Offset {
  alongM: number;
  distanceM: number;
  row: number;
  factor: number;
  price: number;
}

export interface RelaxedGrade {
  lengthM: number;
  minStraightM: number;
  guideSlope: number;
  /** Its slope, in per mille. */
  slopeRow: number;
  /** Between two PVIs: the share of its length that their curves take. */
  straightRow?: number;
  /** Its points are consecutive rows. */
  firstRow: number;
  pointCount: number;
}

export interface RelaxedPvi {
  vertex: BoundedVertex;
  /** The index of the grade behind it. */
  behind: number;
  /** Nearest first. */
  offsets: Offset[];
  /** The change of slope less the curves', in per mille; and the sum of the curves' weights. */
  changeRow: number;
  weightRow: number;
}

/**
 * A linear program that every legal design satisfies at its own cost. Its variables are the
 * vertices' heights, and at each PVI a weight for every curve, which add up to 1. The curves are
 * too many to list, so they are generated as they are needed (Dantzig-Wolfe).
 */
export interface Relaxation {
  rows: Rows;
  heights: Variable[];
  grades: RelaxedGrade[];
  pvis: RelaxedPvi[];
  /** The sections' own, one after another. */
  domain: Domain;
}

/** A place on one of the sections whose level counts `factor` times in a row. */
export interface Term {
  section: number;
  chainageM: number;
  factor: number;
}

/** Limits on a sum of levels on different sections. */
export interface Coupling {
  terms: Term[];
  levelM: Range;
}

/** A level on one section, as a part of a row. */
interface Level {
  chainageM: number;
  row: number;
  factor: number;
}

/** A row for each point's lift, or for each pool's mean lift. */
function addPoints(rows: Rows, { points, poolStarts }: Section): Level[] {
  const { chainagesM, elevationsM, leastLiftM, mostLiftM, raiseCosts, lowerCosts } = points;
  const levels: Level[] = [];
  for (let pool = 0, first = 0; first < chainagesM.length; pool++) {
    const end = poolStarts ? (poolStarts[pool + 1] ?? chainagesM.length) : first + 1;
    let weight = 0;
    for (let point = first; point < end; point++) weight += raiseCosts[point] + lowerCosts[point];
    const row = rows.add(chainagesM[first], 0, ZERO);
    for (let point = first; point < end; point++) {
      const factor = end - first > 1 ? (raiseCosts[point] + lowerCosts[point]) / weight : 1;
      rows.constants[row] -= factor * elevationsM[point];
      rows.least[row] += factor * leastLiftM[point];
      rows.most[row] += factor * mostLiftM[point];
      rows.raiseCosts[row] += raiseCosts[point];
      rows.lowerCosts[row] += lowerCosts[point];
      levels.push({ chainageM: chainagesM[point], row, factor });
    }
    first = end;
  }
  return levels;
}

function addGrade(rows: Rows, section: Section, grade: number, firstRow: number, pointRowsM: number[]): RelaxedGrade {
  const { chainageM, minStraightM } = section.vertices[grade];
  const lengthM = gradeLengthM(section, grade);
  const slope = guideSlope(section, grade);
  const isInner = grade > 0 && grade < section.slopes.length - 1;
  const [first, end] = [chainageM, chainageM + lengthM].map((atM) => firstAtLeast(pointRowsM, atM));
  return {
    lengthM,
    minStraightM,
    guideSlope: slope,
    slopeRow: rows.add(chainageM, slope * PERMILLE, EVERYTHING),
    straightRow: isInner
      ? rows.add(chainageM, 0, { low: -Infinity, high: 1 + LENGTH_TOLERANCE_M / lengthM })
      : undefined,
    firstRow: firstRow + first,
    pointCount: end - first,
  };
}

function addPvi(rows: Rows, section: Section, index: number, behind: number, levels: Level[]): RelaxedPvi {
  const vertex = section.vertices[index];
  const { chainageM, prices } = vertex;
  const offsets = levels.map(({ chainageM: atM, row, factor }): Offset => {
    return { alongM: atM - chainageM, distanceM: Math.abs(atM - chainageM), row, factor, price: 0 };
  });
  for (const { distanceM, price } of prices?.offsets ?? []) {
    offsets.push({ alongM: distanceM, distanceM, row: 0, factor: 0, price });
  }
  const change = guideSlope(section, index) - guideSlope(section, index - 1);
  return {
    vertex,
    behind,
    offsets: offsets.sort((a, b) => a.distanceM - b.distanceM),
    changeRow: rows.add(chainageM, change * PERMILLE, ZERO),
    weightRow: rows.add(chainageM, 0, around(1, 0)),
  };
}

function addSection(relaxation: Relaxation, section: Section, coupled: Level[]): void {
  const { rows } = relaxation;
  const { vertices } = section;
  const firstRow = rows.constants.length;
  const own = addPoints(rows, section);
  const pointRowsM = rows.chainagesM.slice(firstRow);
  const levels = coupled.length > 0 ? own.concat(coupled).sort((a, b) => a.chainageM - b.chainageM) : own;
  // A circle's longer tangent is at most this many times its shorter, in plan.
  const secant = Math.hypot(1, Math.max(...section.slopes.map(largestSize)));
  const chainagesM = levels.map(({ chainageM }) => chainageM);
  const grades = section.slopes.map((_, grade) => addGrade(rows, section, grade, firstRow, pointRowsM));
  const pvis = vertices.slice(1, -1).map(({ chainageM, roomM }, pvi) => {
    const reached = levels.slice(
      firstAtLeast(chainagesM, chainageM - secant * roomM),
      firstAtLeast(chainagesM, chainageM + secant * roomM),
    );
    return addPvi(rows, section, pvi + 1, relaxation.grades.length + pvi, reached);
  });
  relaxation.heights.push(...heightsOf(rows, vertices, levels, grades, pvis));
  relaxation.grades.push(...grades);
  relaxation.pvis.push(...pvis);
}

/** Also adds the guide's levels to the rows' constants. */
function heightsOf(
  rows: Rows,
  vertices: Section['vertices'],
  levels: Level[],
  grades: RelaxedGrade[],
  pvis: RelaxedPvi[],
): Variable[] {
  const heights = vertices.map(({ heightM, prices }) => ({
    rows: [] as number[],
    values: [] as number[],
    cost: prices?.height ?? 0,
    low: heightM.low,
    high: heightM.high,
  }));
  const addEntry = (vertex: number, row: number, value: number) => {
    const { rows: entries, values } = heights[vertex];
    if (entries.at(-1) === row) values[values.length - 1] += value;
    else values[entries.push(row) - 1] = value;
  };
  let grade = 0;
  for (const { chainageM, row, factor } of levels) {
    while (grade < grades.length - 1 && chainageM >= vertices[grade + 1].chainageM) grade++;
    const alongM = chainageM - vertices[grade].chainageM;
    rows.constants[row] += factor * (vertices[grade].referenceM + grades[grade].guideSlope * alongM);
    addEntry(grade, row, factor * (1 - alongM / grades[grade].lengthM));
    addEntry(grade + 1, row, (factor * alongM) / grades[grade].lengthM);
  }
  for (const [index, { slopeRow, lengthM }] of grades.entries()) {
    addEntry(index, slopeRow, -PERMILLE / lengthM);
    addEntry(index + 1, slopeRow, PERMILLE / lengthM);
  }
  for (const [index, { changeRow }] of pvis.entries()) {
    const [behind, ahead] = [PERMILLE / grades[index].lengthM, PERMILLE / grades[index + 1].lengthM];
    addEntry(index, changeRow, behind);
    addEntry(index + 1, changeRow, -behind - ahead);
    addEntry(index + 2, changeRow, ahead);
  }
  return heights;
}

/** The couplings are the first rows, in their order. */
export function relaxationOf(sections: readonly Section[], couplings: readonly Coupling[] = []): Relaxation {
  const domain = { slopes: sections.flatMap(({ slopes }) => slopes), shapes: sections.flatMap(({ shapes }) => shapes) };
  const relaxation: Relaxation = { rows: new Rows(), heights: [], grades: [], pvis: [], domain };
  const coupled = sections.map((): Level[] => []);
  for (const { terms, levelM } of couplings) {
    const row = relaxation.rows.add(terms[0].chainageM, 0, levelM);
    for (const { section, chainageM, factor } of terms) coupled[section].push({ chainageM, row, factor });
  }
  for (const [index, section] of sections.entries()) addSection(relaxation, section, coupled[index]);
  return relaxation;
}
