import { expect, test } from 'vitest';
import { shortenWords } from '../../src/report/common/brief.js';
import { playFacts } from '../../src/report/common/play.js';
import { Sketchbook } from '../../src/report/drawing/sketchbook.js';
import { renderHtml } from '../../src/report/html/check-page.js';
import { renderMarkdown } from '../../src/report/markdown/page.js';
import { annotations } from '../../src/report/ci/github.js';
import { renderText } from '../../src/report/text/check.js';
import { automaton, heater, reportOn } from '../support/claims.js';

const SAFE = 'safe: true, avoid: broken';
const TOO_HOT = 'never: { location: hot, where: x >= 3.5 }';
const cornered = (transitions) => `initial: a
locations: { a: { owner: controller, invariant: x <= 1 }, broken: { owner: controller } }
transitions: [{ from: a, to: broken }${transitions}]`;
const resultOf = (model, check) => reportOn(model, check).checks[0];
const told = (model, check) => playFacts(resultOf(model, check)).map(({ text }) => text);

test.each([
  [heater(), SAFE, 'safe, avoiding broken'],
  [heater(), TOO_HOT, 'never: hot where x >= 3.5'],
  [heater(), 'possible: { where: x > 3 }, from: hot', 'possible: x > 3, from hot'],
  [automaton(), 'query: "E<>   P.b"', 'E<> P.b'],
  [automaton(), 'query: "E<> P.b", expect: false', 'E<> P.b is not satisfied'],
  [automaton(), 'query: "sup: n", value: { at-most: 4 }', 'sup: n is at most 4'],
])('names a check by its claim (%#)', (model, check, name) => {
  expect(resultOf(model, check).name).toBe(name);
});

test.each([
  [heater(), SAFE, 'pass', /can keep every play out of broken/],
  [heater(1), SAFE, 'fail', /^the controller cannot keep every play out of broken$/],
  [cornered(', { from: a, to: a }'), SAFE, 'fail', /without stopping time/],
  [cornered('').replace('to: broken', 'to: broken, guard: x > 1'), SAFE, 'fail', /without getting stuck/],
  [heater(), 'never: broken', 'fail', /^some play reaches broken, which must never happen$/],
  [heater(5), 'never: broken', 'pass', /^no play reaches broken$/],
  [heater(), 'possible: broken', 'pass', /^some play reaches broken$/],
  [heater(5), 'possible: broken', 'fail', /^no play reaches broken, whatever/],
])('explains the verdict on a claim (%#)', (model, check, verdict, message) => {
  expect(resultOf(model, check)).toMatchObject({ verdict, message: expect.stringMatching(message) });
});

test.each([
  ['"E<> P.b"', 'pass', 'is satisfied: some play reaches'],
  ['"E<> P.b", expect: false', 'fail', 'is satisfied, but was expected not to be: some play reaches'],
  ['"A[] P.a"', 'fail', 'is not satisfied: some play breaks'],
  ['"A[] P.a", expect: false', 'pass', 'is not satisfied, as expected: some play breaks'],
  ['"E[] P.a"', 'fail', 'every play breaks the condition sooner or later'],
  ['"A<> P.b"', 'pass', 'every play reaches'],
  ['"P.b --> P.a"', 'fail', 'the right side never follows'],
  ['"control: A[] n > 0"', 'pass', 'can keep the condition true'],
  ['"control: A[] A<> P.a"', 'fail', 'cannot make the condition hold again and again'],
  ['"control_t*(U, 9): A<> P.b"', 'fail', 'cannot force the goal within 1 time unit'],
  ['"control_t*(U, n): A<> P.b"', 'pass', 'are not constants, so the time was not compared'],
  ['"sup: n", value: { at-most: 3 }', 'fail', 'goes up to 4, over the limit of 3 by 1'],
  ['"inf{P.b}: x", value: { at-least: 2 }', 'pass', 'goes down to 2, exactly the minimum of 2'],
  ['"sup: x", value: { at-most: 3 }', 'fail', 'rises without bound, which misses the limit of 3'],
  ['"sup{n == 0}: n", value: { at-most: 3 }', 'pass', "no play reaches the query's condition"],
])('explains the query %s', (query, verdict, words) => {
  expect(resultOf(automaton(), `query: ${query}`)).toMatchObject({
    verdict,
    message: expect.stringContaining(words),
  });
});

test('a play tells of its last wait, with its unit, and of no target', () => {
  expect(told(heater(), TOO_HOT)).toEqual([
    'from idle, x = 0: idle, wait 1 s → hot, wait 3.5 s',
    'reaches hot, x = 3.5 (line 5) at time 4.5 s, which must never happen',
  ]);
  expect(told(heater(), 'never: { where: x == 1 }')[0]).toBe('from idle, x = 0: idle, wait 1 s');
});

test('a play without end says whether time passes', () => {
  expect(told(automaton(), 'query: "P.b --> P.a"')[1]).toMatch(/^waits for ever in P.b/);
  expect(told(automaton('true'), 'query: "A<> P.b"')[1]).toMatch(/^stops time: it keeps coming back to P.a/);
});

test('the play of a pass is an example in every format, and no problem', () => {
  const report = reportOn(heater(), 'possible: broken');
  expect(renderText(report, { colour: false })).toContain('\n  for example: idle, wait 1 s → hot, wait 3 s');
  expect(renderMarkdown(report)).toContain('Plays that show what is possible');
  expect(renderHtml(report)).toContain('A play that shows it');
  expect(renderHtml(report)).not.toContain('a target is reached');
  expect(annotations(report).shown).toEqual([]);
});

test.each([TOO_HOT, 'safe: true, avoid: { location: hot, where: x > 1 }'])(
  'draws only what the model has: %s',
  (check) => {
    const { graph } = reportOn(heater(), check, { sketchbook: new Sketchbook({}) }).checks[0].drawing;
    expect(graph.transitions.map(({ from, to, by }) => `${from} ${to} ${by}`)).toEqual([
      'idle hot controller',
      'hot idle controller',
      'hot broken environment',
    ]);
    expect(graph.locations.filter(({ target, urgent }) => target || urgent)).toEqual([]);
  },
);

test('a game that the check did not build is not built for a picture', () => {
  const counter = `variables: { n: { min: 0, max: 50000, initial: 0 } }
initial: a
locations: { a: { owner: controller } }
transitions: [{ from: a, to: a, guard: n < 50000, update: n += 1 }]`;
  const report = reportOn(counter, 'possible: { where: n == 1 }', { sketchbook: new Sketchbook({}) });
  expect(renderHtml(report)).toContain('too many states to draw');
});

test('long text is cut between words', () => {
  expect(shortenWords('environment takes the lot', 20)).toBe('environment takes …');
});
