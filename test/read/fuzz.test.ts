import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { decode } from '../../src/read/document/decode.js';
import { ExpressionError } from '../../src/diagnostics/fault.js';
import { parseExpression } from '../../src/read/expression/parser.js';
import { parseModel, parseSpec } from '../../src/read/parse.js';

/** Set FUZZ_RUNS and FUZZ_SEED for a longer or another search. */
const SEARCH = { numRuns: Number(process.env.FUZZ_RUNS ?? 400), seed: Number(process.env.FUZZ_SEED ?? 1) };

const MODEL = `name: "Café job"
clocks: [x]
constants: { N: 2, TOP: N + 1 }
variables:
  v: { min: 0, max: TOP, initial: N }
  warned: { initial: false }
initial: idle
locations:
  idle: &busy { owner: controller, rate: 0.5, invariant: x <= 3 }
  work:
    <<: *busy
    urgent: no # for now
  done: { target: true, cost: [[0, 1], [2, 1/2]] }
transitions:
  - { from: idle, to: work, guard: 1 <= x < 2, reset: [x], cost: 'min(1, 2)' }
  - from: work
    to: done
    update: [v -= 1, warned = v > 1]
    guard: >
      x >= 1
      and not x == 2
`;
const SPEC = `model: m.ptg.yaml
checks:
  - name: budget
    from: { location: [idle, work], where: x <= 1 && v > 0 }
    cost: { at-least: -1, at-most: 5/2 }
    constants: { N: [1, 2] }
  - avoid: work
    to: '*'
    value:
      below: inf
`;
const WORDS =
  String.raw`x v N 0 1 2.5 1e3 1e999 .5 000 true not and OR min( abs( ( ) + - * / % < <= = == != >= && || ! ? : , += := ++ ≤ − é ＜ 😀 .inf`.split(
    ' ',
  );
const MARKS = [
  ...'{}[],:#&*!|>?-"\'\\%@` \t\n\r\0\u200b\ufeff\u2028',
  ': ',
  '- ',
  '? ',
  '\n  ',
  '---\n',
  '...\n',
  '<<: ',
  '*busy',
  '&a ',
  '[a: b]',
  '{}',
  '[]',
  '__proto__',
  '\\u12',
];

const expression = fc
  .array(fc.constantFrom(...WORDS, ' ', ' '), { maxLength: 12 })
  .map((words) => words.join(''));
const edit = fc.record({
  at: fc.noBias(fc.nat(9999)),
  remove: fc.constantFrom(0, 0, 1, 2, 5, 20, 1000),
  insert: fc.constantFrom('', ...MARKS, ...MARKS, ...WORDS),
});
const damaged = (text) =>
  fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((now, { at, remove, insert }) => {
      const start = at % (now.length + 1);
      return now.slice(0, start) + insert + now.slice(start + remove);
    }, text),
  );
const asJson = (text) => JSON.stringify(parse(text, { merge: true }), null, 1);
const model = parseModel('m.ptg.yaml', MODEL).value;

/** Gives a value or an error, and every diagnostic points into the file. */
function expectAnswer(file, content) {
  const isSpec = file.includes('spec');
  const { value, diagnostics } = (isSpec ? parseSpec : parseModel)(file, content);
  expect(value === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  const instances = isSpec
    ? (value?.checks ?? []).map(({ from, to, avoid }) => model.instantiate({ from, to, avoid }))
    : [value?.instantiate({ maxStates: 200 })];
  const found = [...diagnostics, ...instances.flatMap((instance) => instance?.diagnostics ?? [])];
  const lines = diagnostics[0]?.code === 'encoding' ? undefined : decode(content, 'yaml').split('\n');
  for (const { line, column, message } of found.filter((each) => each.file === file)) {
    expect(message).toMatch(/^[^\n]+$/);
    expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
    if (lines) expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
  }
}

describe('damaged input', () => {
  it('is parsed as an expression, or refused at one of its characters', () => {
    const property = fc.property(fc.oneof(expression, fc.string({ unit: 'binary' })), (text) => {
      try {
        expect(parseExpression(text).offset).toBeLessThan(text.length);
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
        expect(error.offset).toBeGreaterThanOrEqual(0);
        expect(error.offset).toBeLessThanOrEqual(text.length);
      }
    });
    fc.assert(property, { ...SEARCH, numRuns: 5 * SEARCH.numRuns });
  });

  it.each([
    ['m.ptg.yaml', MODEL],
    ['m.ptg.json', asJson(MODEL)],
    ['m.ptg-spec.yaml', SPEC],
    ['m.ptg-spec.json', asJson(SPEC)],
  ])('gets an answer in %s', (file, text) => {
    expect((file.includes('spec') ? parseSpec : parseModel)(file, text).value).toBeDefined();
    fc.assert(
      fc.property(damaged(text), (content) => expectAnswer(file, content)),
      SEARCH,
    );
  });

  it('gets an answer wherever an expression stands', () => {
    const slot = fc.constantFrom('0.5', 'x <= 3', '1 <= x < 2', '1/2', 'N + 1', 'v -= 1', 'false');
    const property = fc.property(slot, expression, (old, text) =>
      expectAnswer('m.ptg.yaml', MODEL.replace(old, JSON.stringify(text))),
    );
    fc.assert(property, SEARCH);
  });

  it('gets an answer for any bytes', () => {
    const file = fc.constantFrom('m.ptg.yaml', 'm.ptg-spec.json');
    fc.assert(fc.property(file, fc.uint8Array({ maxLength: 40 }), expectAnswer), SEARCH);
  });
});
