import { Inflate, zipSync } from 'fflate';
import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';
import { formatMegabytes, LIMITS } from '../limits';

interface Entry {
  name: string;
  isStored: boolean;
  packed: Uint8Array;
  declaredBytes: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
const IN_ZIP64 = 0xffffffff;
/** Deflate expands about a thousand times at most, which bounds what one step can make. */
const STEP_BYTES = 16_384;
const HOLDS_NO_CELLS = /(?:^|\/)(?:media|embeddings|Pictures|Thumbnails)\//;

function directoryStart(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  const start = view.getUint32(end + 16, true);
  if (start !== IN_ZIP64) return start;
  return Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
}

/** Zip64 moves each number that does not fit to an extra field, in the same order. */
function widened(view: DataView, extraAt: number, numbers: number[]): number[] {
  if (!numbers.includes(IN_ZIP64)) return numbers;
  let at = extraAt;
  while (view.getUint16(at, true) !== ZIP64_FIELD) at += 4 + view.getUint16(at + 2, true);
  let taken = 0;
  return numbers.map((number) =>
    number === IN_ZIP64 ? Number(view.getBigUint64(at + 4 + 8 * taken++, true)) : number,
  );
}

function entriesOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const entries: Entry[] = [];
  for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY; ) {
    const nameEnd = at + 46 + short(at + 28);
    const numbers = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
    const [declaredBytes, packedBytes, headerAt] = widened(view, nameEnd, numbers);
    const dataAt = headerAt + 30 + short(headerAt + 26) + short(headerAt + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)),
      isStored: short(at + 10) === 0,
      packed: bytes.subarray(dataAt, dataAt + packedBytes),
      declaredBytes,
    });
    at = nameEnd + short(at + 30) + short(at + 32);
  }
  return entries;
}

function refuseUnpacking(): never {
  const limit = formatMegabytes(LIMITS.unpackedBytes);
  throw new InputError(
    phrase(
      `the workbook is too large: it unpacks to more than it declares, or than the limit of ${limit}. Save the survey's sheet as CSV.`,
      `工作簿过大：解压后超过其声明的大小或 ${limit} 的上限。请将测量数据所在的工作表另存为 CSV。`,
    ),
  );
}

function inflate({ packed, declaredBytes }: Entry): Uint8Array {
  const content = new Uint8Array(declaredBytes);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > declaredBytes) refuseUnpacking();
    content.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  return content.subarray(0, filled);
}

/**
 * The same archive without compression. Ready-made unzippers trust the declared sizes; here each part is
 * held to its own, so the spreadsheet library sees only bytes that have been counted.
 */
export function unpackWithinLimit(bytes: Uint8Array): Uint8Array {
  const entries = entriesOf(bytes).filter(({ name }) => !HOLDS_NO_CELLS.test(name));
  const totalBytes = entries.reduce((sum, entry) => sum + Math.max(entry.declaredBytes, entry.packed.length), 0);
  if (totalBytes > LIMITS.unpackedBytes) refuseUnpacking();
  const parts = entries.map((entry) => [entry.name, entry.isStored ? entry.packed : inflate(entry)]);
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
