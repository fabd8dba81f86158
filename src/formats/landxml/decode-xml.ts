import { decodeText } from '../table/decode-text';
import { markedEncoding } from '../table/marked-encoding';

const DECLARATION_BYTES = 256;

/** By the byte-order mark, else the declared code page. A declared form of Unicode is often untrue, and is checked. */
export function decodeXml(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf|ucs|unicode)([^"']+)/i.exec(head)?.[1];
  return decodeText(bytes, markedEncoding(bytes) ?? declared).text.trimStart();
}
