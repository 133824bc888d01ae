import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildReport } from '../../src/report/tally.js';
import { annotations, renderGithub } from '../../src/report/ci/github.js';
import { logSafe, renderJson } from '../../src/report/common/escape.js';
import { renderText } from '../../src/report/text/check.js';
import { renderValuesText } from '../../src/report/text/values.js';
import { failure, problem, start } from './results.js';

const PLAIN = { colour: false };

test('text lists passes, then failures, then problems with a caret, then the counts', () => {
  const report = buildReport(
    [failure(), failure({ name: 'quick', verdict: 'pass', message: 'fine', violations: [] })],
    [problem({ excerpt: { text: '待機: { x', column: 7 } })],
  );
  expect(renderText(report, PLAIN).split('\n')).toEqual([
    'a.ptg-spec.yaml:2: pass: "quick": fine (from l1)',
    '',
    'a.ptg.yaml:7:3: error: "budget" fails: over by 100%',
    '  check: a.ptg-spec.yaml:2, from l1',
    '  violating starts: l1, 3/4 < x <= 1',
    '',
    'b.ptg.yaml:12:7: error: bad [syntax]',
    '  12 | 待機: { x',
    '     |         ^',
    '',
    'error: 1 passed, 1 failed, 1 error',
    '',
  ]);
});

describe('annotations', () => {
  test('a command escapes its properties and its message', () => {
    expect(renderGithub(buildReport([failure({ model: 'a,b.ptg.yaml' })], [])).split('\n')).toContain(
      '::error file=a%2Cb.ptg.yaml,line=7,col=3,title="budget" fails::a,b.ptg.yaml:7: "budget" fails: over by 100%25' +
        '%0Acheck: a.ptg-spec.yaml:2, from l1%0Aviolating starts: l1, 3/4 < x <= 1',
    );
  });

  test('ten of each level are shown, the most important first, and the rest are counted', () => {
    const report = buildReport(
      [
        failure({ name: 'open', verdict: 'unknown' }),
        failure({ name: 'soft', severity: 'warning' }),
        failure({ name: 'near' }, '-1/100'),
        failure({ name: 'far' }, '-inf'),
      ],
      Array.from({ length: 12 }, (_, line) => problem({ line })),
    );
    const { shown, omitted } = annotations(report);
    const errors = shown.filter(({ level }) => level === 'error').map(({ title }) => title);
    expect(errors.slice(0, 4)).toEqual(['ptg: syntax', '"far" fails', '"near" fails', '"open" is unknown']);
    expect([errors.length, shown.length, omitted]).toEqual([10, 11, 5]);
    expect(renderGithub(report)).toContain('5 more problems not annotated');
  });

  test('a long message is cut, and keeps the spec line and the first starts', () => {
    const violations = Array.from({ length: 500 }, (_, index) => start(`${index}`.padEnd(300, '_')));
    const long = 'n'.repeat(9000);
    const [{ message }] = annotations(
      buildReport([failure({ name: long, message: long, violations })], []),
    ).shown;
    expect(message.length).toBeLessThanOrEqual(4096);
    expect(message).toMatch(/a\.ptg-spec\.yaml:2, from l1\nviolating starts:\n {2}0_+, 3\/4 < x <= 1/);
  });
});

describe('text from a repository', () => {
  const fragments = [
    '::',
    ':',
    'error',
    '#',
    '##[',
    '[',
    '\n',
    '\r',
    ' ',
    '\u001b[2J',
    '\u009b',
    '\u2028',
    '\u202e',
    '\u200d',
    '\\',
    'é',
  ];
  const awkward = fc.array(fc.constantFrom(...fragments), { maxLength: 6 }).map((parts) => parts.join(''));

  test('forges no command and no escape, in any format', () => {
    const property = fc.property(awkward, (text) => {
      const named = { name: text, message: text, spec: text, model: text };
      const diagnostics = [problem({ file: text, message: text, excerpt: { text, column: 2 } })];
      const report = buildReport(
        [failure({ ...named, violations: [start(text), start(text)] })],
        diagnostics,
      );
      const piece = {
        from: '0',
        fromClosed: true,
        to: '0',
        toClosed: true,
        slope: '1',
        offset: '0',
        attained: true,
      };
      const values = renderValuesText(
        {
          version: 1,
          model: text,
          clocks: [text],
          initial: { location: text, value: '0', attained: true, lower: '0', upper: '0' },
          states: [{ location: text, variables: {}, pieces: [piece] }],
          diagnostics,
        },
        PLAIN,
      );
      const outputs = [renderText(report, PLAIN), values, renderJson(report), renderGithub(report)];
      expect(outputs.map((output) => output.match(/^\s*::/gm)?.length ?? 0)).toEqual([0, 0, 0, 2]);
      expect(outputs.join('').replaceAll('\n', ' ')).not.toMatch(/##\[|[\p{Cc}\u2028\u202e]/u);
      expect(JSON.parse(renderJson(report))).toEqual(report);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('is left alone when it is ordinary', () => {
    for (const text of ['a::b #1 [x]', '待機 2', 'café 👩‍🚀']) expect(logSafe(text)).toBe(text);
  });
});
