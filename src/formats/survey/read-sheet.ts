import { type Phrase, phrase } from '../../profile/phrase';
import { checkCount } from '../limits';
import { isEmptyRow } from '../table/sheet';
import { type Block, levelColumnsOf } from './block';
import { type Column, describeColumn } from './columns';
import { findBlocks } from './find-blocks';
import { addNote, type Context, recordGuesses } from './findings';
import { RAIL_LABELS } from './labels';
import { startChainageM } from './place-reader';
import { measureAlongPlan } from './plan';
import { BlockReader, type Table } from './read-block';
import { REASONS } from './row-faults';
import { findScales } from './scales';
import type { Part } from './shot';
import { parsePlus } from './station-text';

const PROGRESS_ROWS = 20_000;

function describeBlock(block: Block, context: Context): void {
  const { level } = block;
  if (level?.role === 'design' && context.options.levelColumn === undefined) {
    const name = describeColumn(level);
    addNote(
      context,
      phrase(
        `Column ${name} is the only level, so it is taken as the survey.`,
        `${name} 列是唯一的高程列，按实测高程读取。`,
      ),
    );
  }
  if (levelColumnsOf(block).length < 2) return;
  const { rail = 'lower' } = context.options;
  recordGuesses(context, { rail });
  addNote(
    context,
    phrase(
      `Both rails have levels; the survey follows ${RAIL_LABELS[rail].en}.`,
      `左右轨均有高程，采用${RAIL_LABELS[rail].zh}。`,
    ),
  );
}

/** Gives chainages, from the start, to a part that has only coordinates or point numbers. */
function withChainages(part: Part, { easting }: Block, context: Context): Part {
  const { startChainage = 0, interval } = context.options;
  const shots = easting ? measureAlongPlan(part.shots, context) : part.shots;
  const shiftM = startChainageM(context.options, part.notation) - (shots[0]?.chainageM ?? 0);
  for (const shot of shots) shot.chainageM = Number((shot.chainageM + shiftM).toFixed(6));
  recordGuesses(context, { startChainage, interval });
  const plus = part.notation.style === 'metres' ? parsePlus(startChainage) : undefined;
  return { ...part, shots, notation: plus ? { style: 'km-plus', prefix: plus.prefix } : part.notation };
}

function readRows(
  { sheet, header }: Table,
  readers: BlockReader[],
  context: Context,
  onRows: (count: number) => void,
): void {
  const skip = (row: number, reason: Phrase) =>
    context.findings.skipped.push({ sheet: sheet.name, line: sheet.lineAt(row), reason });
  let end = sheet.rowCount;
  while (end > 0 && isEmptyRow(sheet.cellsAt(end - 1))) end--;
  for (let row = 0, points = 0; row < end; row++) {
    if (row % PROGRESS_ROWS === 0) onRows(row);
    if (row < header.end && header.rows.includes(row)) continue;
    const [cells, line] = [sheet.cellsAt(row), sheet.lineAt(row)];
    if (isEmptyRow(cells)) skip(row, REASONS.empty);
    else if (row < header.end) skip(row, readers[0].readEquation(cells, line) ? REASONS.equation : REASONS.title);
    else {
      let listed: Phrase | undefined;
      for (const reader of readers) {
        const reason = reader.read(cells, line);
        if (reason && reason !== listed) skip(row, reason);
        listed = reason ?? listed;
      }
      if (!listed) checkCount('points', ++points);
    }
  }
}

/** The caption over a block, where it has one of its own. */
const captionOf = ({ columns }: Block, { header }: Table) =>
  columns.map(({ index }) => header.captions[index]).find(Boolean) ?? '';

/** A part for each block of the sheet and each track in it. */
export function readSheet(table: Table, columns: Column[], context: Context, onRows: (count: number) => void): Part[] {
  const blocks = findBlocks(columns, context);
  const readers = blocks.map((block) => {
    describeBlock(block, context);
    return new BlockReader(table, block, findScales(block, table.header.titles, context), context);
  });
  readRows(table, readers, context, onRows);
  const captions = blocks.map((block) => captionOf(block, table));
  const areNamed = blocks.length > 1 && new Set(captions).size === blocks.length && !captions.includes('');
  return blocks.flatMap((block, at) => {
    const parts = [...readers[at].parts.values()].map((part) => ({
      ...part,
      name: part.name || (areNamed ? captions[at] : ''),
    }));
    const loose = parts.filter(({ shots }) => shots.length === 0).flatMap(({ equations }) => equations);
    return parts
      .filter(({ shots }) => shots.length > 0)
      .map((part) => ({ ...part, equations: [...loose, ...part.equations] }))
      .map((part) => (block.chainage ? part : withChainages(part, block, context)));
  });
}
