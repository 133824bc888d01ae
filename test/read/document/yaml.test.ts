import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HEAD, inBlock, inBraces, messages, position, problems, read } from './support.js';

const withLocations = (...lines) =>
  `initial: a\ntransitions: []\nlocations:\n${lines.map((line) => `  ${line}\n`).join('')}`;

describe('YAML', () => {
  it('keeps scalars as typed and keys in order', () => {
    const names = ['null', '10', '1.10', '__proto__', '2', 'on', 'constructor', '待機 2'];
    const { document, diagnostics } = read(withLocations(...names.map((name) => `${name}: { rate: 0.10 }`)));
    expect(diagnostics).toEqual([]);
    expect(document.keys(document.data.locations)).toEqual(names);
    expect(document.data.locations['__proto__']).toEqual({ rate: '0.10' });
    expect(document.data.locations['toString']).toBeUndefined();
  });

  it.each([
    [inBlock('guard: ! (x >= 2)'), '7:12 yaml-tag', /quotes.*"not"/],
    [inBlock('guard: !(x >= 2) && x > 1'), '7:12 yaml-tag', /quotes/],
    [inBlock('cost: !!str 2'), '7:11 yaml-tag', /tag/],
    [inBlock('guard: !ready'), '7:12 yaml-tag', /tag/],
    [inBraces('guard: ! x > 1'), '5:30 yaml-tag', /tag/],
    [inBlock('guard: && x > 1'), '7:12 needs-quotes', /&&/],
    [inBlock('cost: true ? 3 : 2'), '7:11 needs-quotes', /\? :/],
    [inBraces('cost: true ? 3 : 2'), '5:29 needs-quotes', /\? :/],
    [inBlock('name: step: one'), '7:11 syntax', /quotes/],
    [inBraces('cost: max(1, min(2, 3), 4)'), '5:29 needs-quotes', /comma/],
    [inBraces('cost: min(1,2)'), '5:29 needs-quotes', /comma/],
    [inBraces('cost: 0,7'), '5:29 decimal-comma', /point/],
    [inBraces('name: slow, but cheap'), '5:35 needs-quotes', /comma/],
    [inBraces('cost:2'), '5:23 syntax', /space after the colon/],
    [inBlock('guard: “x > 1”'), '7:12 curly-quotes', /straight/],
    [inBlock('cost: 1', 'cost: 2'), '8:5 duplicate-key', /line 7/],
    [inBlock('cost: *price'), '7:11 bad-alias', /&price/],
    [inBlock('reset: &all [*all]'), '7:18 bad-alias', /never end/],
    [inBlock('<<: 3'), '7:5 wrong-type', /maps only/],
    [`${HEAD}\t- { from: a, to: a }\n`, '5:1 tab-indent', /tabs/],
    [`${inBlock()}---\ninitial: b\n`, '7:1 several-documents', /document/],
    ['- a\n', '1:1 wrong-type', /a list/],
  ])('explains %j', (text, problem, cause) => {
    expect(problems(text)).toEqual([problem]);
    expect(messages(text)).toMatch(cause);
  });

  it.each([
    ['- cost: >= 2', '2:9 bare-bound'],
    ['- cost: > 2', '2:9 bare-bound'],
    ['- cost: >2', '2:9 bare-bound'],
    ['- { cost: >= 2 }', '2:11 bare-bound'],
    ['- from: *', '2:9 needs-quotes'],
    ['- { from: *, reachable: true }', '2:11 needs-quotes'],
    ['- from: { location: * }', '2:21 needs-quotes'],
  ])('explains the check %s', (check, problem) => {
    expect(problems(`checks:\n${check}\n`, 'm.ptg-spec.yaml')).toEqual([problem]);
  });

  it('leaves signs alone in quotes, blocks, prose and comments', () => {
    const text = inBlock('guard: "!(x > 1)" # !tag', 'cost: |', '  !*', 'name: “fast”');
    expect(problems(`---\n${text}---\n`)).toEqual([]);
  });

  it('merges with own keys first, then earlier maps, and places each key where it was written', () => {
    const text = withLocations(
      'a: &a { rate: 1, owner: min }',
      'b: &b { rate: 2, owner: max, urgent: no }',
      'c: { rate: 3, <<: [*a, *b] }',
    );
    const { document } = read(text);
    expect(document.data.locations.c).toEqual({ rate: '3', owner: 'min', urgent: 'no' });
    expect(position(document.valueAt(['locations', 'c', 'owner']))).toBe('4:27');
  });

  it('allows any number of aliases, and reports their anchor’s mistake once', () => {
    const uses = Array.from({ length: 2000 }, (_, index) => `l${index}: ${index % 2 ? '*a' : '{ <<: *a }'}`);
    expect(problems(withLocations('a: &a { rat: 1 }', ...uses))).toEqual(['4:11 unknown-key']);
  });

  it('refuses an alias bomb', () => {
    const levels = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`);
    expect(problems(`a0: &a0 []\n${levels.join('')}`)).toEqual(['22:18 too-large']);
  });

  it('limits nesting, however it is written', () => {
    const lists = (depth, inner = '') => '['.repeat(depth) + inner + ']'.repeat(depth);
    expect(messages(`name: ${lists(199, 'a')}`)).not.toMatch(/nested/);
    for (const text of [
      `name: ${lists(200)}`,
      '['.repeat(1e6),
      '- '.repeat(1e5),
      '? '.repeat(1e5),
      'a: '.repeat(1e4),
      `a: &a ${lists(150)}\nb: ${lists(150, '*a')}`,
    ]) {
      expect(messages(text)).toMatch(/limit of 200/);
    }
  });

  it.each([
    [['guard: x > y'], '7:16'],
    [['guard: "x > y"'], '7:17'],
    [['guard: "x \\u2264 y"'], '7:22'],
    [["guard: '''x'' y'"], '7:19'],
    [['guard: x >', '  y'], '8:7'],
    [['guard: >-', '  x >', '  y'], '9:7'],
  ])('finds a character inside %j', (lines, expected) => {
    const { document } = read(inBlock(...lines));
    expect(position(document.valueAt(['transitions', 0, 'guard'], 4))).toBe(expected);
  });

  it('answers damaged text with a document or a problem', () => {
    const pieces = [...'{}[]:,-?!&*|>#"\'\n\t %', ': ', '- ', '? ', '<<: ', '&a ', '*a', '---\n', 'a', '1'];
    const text = inBraces('reset: [x], cost: 1');
    const damage = fc.array(fc.constantFrom(...pieces), { maxLength: 8 });
    const property = fc.property(fc.nat(text.length), fc.nat(20), damage, (at, cut, inserted) => {
      const { document, diagnostics } = read(text.slice(0, at) + inserted.join('') + text.slice(at + cut));
      expect(document !== undefined || diagnostics.length > 0).toBe(true);
      expect(diagnostics.every(({ line, column }) => line >= 1 && column >= 1)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
