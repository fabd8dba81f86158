import { slopeBetween, type Vertex } from '../../profile/design';
import { foldWords } from '../table/vocabulary';
import type { Column } from './columns';
import { cellAt, type DesignTable, figureAt, type Row } from './design-table';

/** Entry `n` is for the grade before vertex `n`, so the first and the last lie beyond the table's points. */
type Grades = (number | undefined)[];

/** One way to read a column of gradients. */
export interface GradientReading {
  slopes: Grades;
  /** The gradients stand in rows of their own, between those of the PVIs. */
  alternating: boolean;
}

/** Per mille, per cent and plain ratios. */
const SLOPES_PER_UNIT = [0.001, 0.01, 1];
/** Levels and gradients are both rounded, so they agree only roughly. */
const MOST_DISAGREEMENT = 0.1;

/** A gradient may stand between two PVIs' rows, or on the row of the PVI before or after it. Likeliest first. */
function layoutsOf(table: DesignTable, column: Column, vertexRows: readonly Row[]): GradientReading[] {
  const between: Grades = Array.from({ length: vertexRows.length + 1 });
  const own: Grades = [];
  for (const row of table.rows) {
    if (row === vertexRows[own.length]) own.push(figureAt(table, row, column));
    else between[own.length] ??= figureAt(table, row, column);
  }
  if (between.some((value) => value !== undefined)) return [{ slopes: between, alternating: true }];
  const ahead = { slopes: [undefined, ...own], alternating: false };
  const behind = { slopes: [...own, undefined], alternating: false };
  const isBehind = /\b(?:in|behind|back|incoming)$/.test(foldWords(column.heading));
  return isBehind || (own[0] === undefined && own.length > 1) ? [behind, ahead] : [ahead, behind];
}

/** The slope that 1 in this column means by its heading or cells; per mille where neither says. */
export function statedSlopePerUnit({ rows }: DesignTable, column: Column, otherwise = SLOPES_PER_UNIT[0]): number {
  const texts = [column.heading, ...rows.map((row) => String(cellAt(row, column)))].map((text) =>
    text.normalize('NFKC'),
  );
  if (texts.some((text) => /‰|%[o0]|mm\/m|per ?mil|\b1 ?(?:in|:) ?\d/i.test(text))) return SLOPES_PER_UNIT[0];
  return texts.some((text) => /%|per ?cent/i.test(text)) ? SLOPES_PER_UNIT[1] : otherwise;
}

const scaled = ({ slopes, alternating }: GradientReading, factor: number): GradientReading => ({
  slopes: slopes.map((value) => (value === undefined ? undefined : value * factor)),
  alternating,
});

/** The column as its heading has it, for a table that lacks the levels to check it against. */
export function statedGradients(table: DesignTable, column: Column, vertexRows: readonly Row[]): GradientReading {
  return scaled(layoutsOf(table, column, vertexRows)[0], statedSlopePerUnit(table, column));
}

function agrees({ slopes }: GradientReading, vertices: readonly Vertex[]): boolean {
  let apart = 0;
  let size = 0;
  for (let grade = 1; grade < vertices.length; grade++) {
    const slope = slopeBetween(vertices[grade - 1], vertices[grade]);
    apart += Math.abs((slopes[grade] ?? slope) - slope);
    size += slopes[grade] === undefined ? 0 : Math.abs(slope);
  }
  return apart <= MOST_DISAGREEMENT * size;
}

/** The layout and unit under which the column agrees with the levels, if there are any. */
export function checkedGradients(
  table: DesignTable,
  column: Column,
  vertexRows: readonly Row[],
  vertices: readonly Vertex[],
): GradientReading | undefined {
  const factors = [statedSlopePerUnit(table, column), ...SLOPES_PER_UNIT];
  return layoutsOf(table, column, vertexRows)
    .flatMap((layout) => factors.map((factor) => scaled(layout, factor)))
    .find((reading) => agrees(reading, vertices));
}
