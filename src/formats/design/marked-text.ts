import { InputError } from '../../profile/input-error';
import { phrase } from '../../profile/phrase';

const DECLARATION_BYTES = 256;

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that reads as single bytes is not in UTF-16, whatever it says.
  return name && !/^(utf-?(16|32)|ucs|unicode)/i.test(name) ? name : undefined;
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return declaredEncoding(bytes) ?? 'utf-8';
}

/** Text by its byte-order mark or XML declaration, else UTF-8. A stray byte can spoil a name but not a number. */
export function decodeMarkedText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding).decode(bytes).trimStart();
  } catch {
    throw new InputError(
      phrase(`the declared encoding "${encoding}" is unknown.`, `无法识别文件声明的编码“${encoding}”。`),
    );
  }
}
