import { once } from 'node:events';
import { formatTrimmed } from '../profile/units';

const DECIMALS = 9;
const ROWS_AT_ONCE = 10_000;

/** Prints CSV `chainage,elevation` in plain metres, no faster than it is read. */
export async function printLevels(count: number, rowAt: (index: number) => [number, number]): Promise<void> {
  let text = 'chainage,elevation\n';
  for (let index = 0; index < count; index++) {
    text += `${rowAt(index)
      .map((valueM) => formatTrimmed(valueM, DECIMALS))
      .join(',')}\n`;
    if ((index + 1) % ROWS_AT_ONCE !== 0 && index < count - 1) continue;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    text = '';
  }
}
