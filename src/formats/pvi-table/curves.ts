import { slopeBetween, type Vertex } from '../../profile/design';
import { symmetricParabola } from '../design/finish-vertices';
import type { Column } from './columns';
import { type DesignTable, findColumn, lengthAtM, type Row } from './design-table';

const GRADE_LENGTH_ROUNDING_M = 1;
/** A K value is the curve's length for each per cent by which the gradient changes. */
const PER_CENT = 100;

function holdsGradeLengths(table: DesignTable, column: Column, rows: readonly Row[], corners: readonly Vertex[]) {
  const isDistanceTo = (side: number) =>
    corners.every(({ chainage }, index) => {
      const [lengthM, otherM] = [lengthAtM(table, rows[index], column), corners[index + side]?.chainage];
      return (
        !lengthM || otherM === undefined || Math.abs(Math.abs(otherM - chainage) - lengthM) <= GRADE_LENGTH_ROUNDING_M
      );
    });
  return isDistanceTo(1) || isDistanceTo(-1);
}

/** The column that gives the size of a curve without a radius. A "length" may be the distance between the PVIs. */
function sizeColumn(table: DesignTable, rows: readonly Row[], corners: readonly Vertex[]): Column | undefined {
  const stated = findColumn(table, 'curveLength');
  if (stated || findColumn(table, 'radius')) return stated;
  const lengths = [findColumn(table, 'length'), findColumn(table, 'tangentLength')];
  return (
    lengths.find((column) => column && !holdsGradeLengths(table, column, rows, corners)) ?? findColumn(table, 'kValue')
  );
}

function lengthPerSize({ kind }: Column, corners: readonly Vertex[], index: number): number {
  if (kind !== 'kValue') return kind === 'tangentLength' ? 2 : 1;
  const [before, own, after] = [corners[index - 1], corners[index], corners[index + 1]];
  return before && after ? PER_CENT * Math.abs(slopeBetween(own, after) - slopeBetween(before, own)) : 0;
}

/** The corners, one for each row, with the curves that the rows give. */
export function withCurves(table: DesignTable, rows: readonly Row[], corners: readonly Vertex[]): Vertex[] {
  // Crests and sags may have a column each.
  const radii = table.columns.filter(({ kind }) => kind === 'radius');
  const size = sizeColumn(table, rows, corners);
  return corners.map((corner, index) => {
    const read = (column: Column | undefined) => lengthAtM(table, rows[index], column);
    const [lengthIn, lengthOut] = [read(findColumn(table, 'lengthIn')), read(findColumn(table, 'lengthOut'))];
    if (lengthIn && lengthOut) return { ...corner, parabola: { lengthIn, lengthOut } };
    const radius = radii.map(read).find(Boolean);
    if (radius) return { ...corner, radius: Math.abs(radius) };
    const lengthM = size && (read(size) ?? 0) * lengthPerSize(size, corners, index);
    return lengthM ? { ...corner, parabola: symmetricParabola(lengthM) } : corner;
  });
}
