import { codePointOf } from '../../diagnostics/diagnostic.js';
import { describeOversize, type Format, MAX_BYTES } from '../limits.js';
import { Refusal, type Source } from './source.js';

/** Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** How much of a file decides whether it is mostly UTF-8. */
const SAMPLE_BYTES = 1_000_000;
const SAVE_AS_UTF_8 = 'save it as UTF-8';

/** The text, with no byte order mark, `\n` line ends, and plain spaces for non-breaking ones. */
export function decode(content: Uint8Array | string, format: Format): string {
  refuseOversize(content, format);
  const text = typeof content === 'string' ? content : decodeBytes(content);
  if (text.includes('\0')) throw new Refusal(0, 'encoding', explainNulls(text));
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2007\u202f]/g, ' ');
}

/** Refuses text that no parser should see, because its errors would hide the cause. */
export function refuseDamaged({ text }: Source): void {
  if (text.startsWith('version https://git-lfs.github.com/spec/')) {
    const remedy = 'run `git lfs pull`, or give actions/checkout `lfs: true`';
    throw new Refusal(0, 'lfs-pointer', `this is a Git LFS pointer, not the file itself; ${remedy}`);
  }
  const conflict = text.search(/^(?:<{7}|>{7})(?: |$)/m);
  if (conflict >= 0) {
    const remedy = 'keep one side, and delete the <<<<<<<, ======= and >>>>>>> lines';
    throw new Refusal(conflict, 'merge-conflict', `a merge conflict is left unresolved here; ${remedy}`);
  }
  const fence = /^\s*(?=```|~~~)/.exec(text);
  if (fence) {
    const message =
      'this is a Markdown code fence, pasted along with the text; delete it and the one at the end';
    throw new Refusal(fence[0].length, 'syntax', message);
  }
  const control = text.search(/[^\t\n -\uffff]/);
  if (control >= 0) {
    const message = `there is an invisible control character (${codePointOf(text[control])}) here; delete it, or check that this is not a binary file`;
    throw new Refusal(control, 'encoding', message);
  }
}

function refuseOversize(content: Uint8Array | string, format: Format): void {
  const limit = MAX_BYTES[format];
  // A UTF-16 unit takes one to three bytes, so most strings need not be measured.
  const isClose = typeof content === 'string' && content.length <= limit && content.length * 3 > limit;
  if ((isClose ? new TextEncoder().encode(content) : content).length <= limit) return;
  throw new Refusal(0, 'too-large', describeOversize(format));
}

export function decodeBytes(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new Refusal(0, 'encoding', `the file is in UTF-32, which is not read; ${SAVE_AS_UTF_8}`);
  }
  if (startsWith(0xff, 0xfe)) return decodeUtf16(bytes, 'utf-16le');
  if (startsWith(0xfe, 0xff)) return decodeUtf16(bytes, 'utf-16be');
  const unmarked = startsWith(0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  return decodeStrictly(unmarked, 'utf-8') ?? decodeMixed(unmarked);
}

/** A UTF-8 file stays one when an older editor adds a character, as long as most of its accents are UTF-8. */
function decodeMixed(bytes: Uint8Array): string {
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true });
  const sample = lenient.decode(bytes.subarray(0, SAMPLE_BYTES));
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[\x80-\ufffc]/g) < Math.max(1, count(/\ufffd/g))) return decodeWindows1252(bytes);
  return decodeWindows1252(bytes).replace(/[\x80-\uffff]+/g, (run, offset: number) => {
    const text = lenient.decode(bytes.subarray(offset, offset + run.length));
    return text.includes('\ufffd') ? run : text;
  });
}

export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUtf16(bytes: Uint8Array, encoding: string): string {
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;
  throw new Refusal(0, 'encoding', `the file starts as UTF-16 but is cut short or damaged; ${SAVE_AS_UTF_8}`);
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

/** Latin letters in UTF-16 have a zero in every other byte. */
function explainNulls(text: string): string {
  return /(?:[ -~]\0){4}|^\0?(?:[\t\n\r -~]\0)+.?$/.test(text.slice(0, 1000))
    ? `the file seems to be UTF-16 without a byte order mark, in whole or in part; ${SAVE_AS_UTF_8}`
    : 'this is a binary file, not text; check that it is the file you meant, and save it as UTF-8';
}
