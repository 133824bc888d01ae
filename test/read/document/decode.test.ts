import { describe, expect, it } from 'vitest';
import { MAX_BYTES } from '../../../src/read/limits.js';
import { inBlock, messages, position, problems, read } from './support.js';

const TEXT = inBlock('name: café € 2');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file as people save it', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['a string with a mark', `\ufeff${TEXT}`],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['non-breaking spaces', TEXT.replaceAll(' ', '\u00a0')],
  ])('reads %s', (_, content) => {
    const { document, diagnostics } = read(content);
    expect(diagnostics).toEqual([]);
    expect(document.data.transitions[0].name).toBe('café € 2');
    expect(position(document.valueAt(['transitions', 0, 'name']))).toBe('7:11');
  });

  it.each([
    ['UTF-16LE with no mark', utf16(TEXT), '1:1 encoding', /UTF-16 without/],
    ['UTF-16BE with no mark', utf16(TEXT).swap16(), '1:1 encoding', /UTF-16 without/],
    ['half a UTF-16 character', utf16(`\ufeff${TEXT}`).subarray(0, 9), '1:1 encoding', /cut short/],
    ['UTF-32', Buffer.from([255, 254, 0, 0, 97, 0, 0, 0]), '1:1 encoding', /UTF-32/],
    ['an archive', Buffer.from('PK\x03\x04\x14\0\0\0\x08\0'), '1:1 encoding', /binary/],
    ['a control character', inBlock('cost: 1\x1f'), '7:12 encoding', /U\+001F/],
    ['an LFS pointer', 'version https://git-lfs.github.com/spec/v1\nsize 5\n', '1:1 lfs-pointer', /lfs pull/],
    [
      'a conflict',
      'a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> main\n',
      '2:1 merge-conflict',
      /conflict/,
    ],
    ['nothing', '', '1:1 empty-file', /empty/],
    ['only comments', '# later\n---\n', '1:1 empty-file', /empty/],
  ])('names the cause for %s', (_, content, problem, cause) => {
    expect(problems(content)).toEqual([problem]);
    expect(messages(content)).toMatch(cause);
  });

  it('limits the size in bytes, by format', () => {
    const padded = (size) => Buffer.alloc(size, ' ').fill(`${TEXT}#`, 0, Buffer.byteLength(TEXT) + 1);
    expect(problems(padded(MAX_BYTES.yaml))).toEqual([]);
    expect(messages(padded(MAX_BYTES.yaml + 1))).toMatch(/16 MB/);
    expect(problems('é'.repeat(MAX_BYTES.yaml / 2 + 1))).toEqual(['1:1 too-large']);
    expect(messages(new Uint8Array(MAX_BYTES.json + 1), 'm.ptg.json')).toMatch(/64 MB/);
  });
});
