import { describe, expect, it } from 'vitest';
import { parseModel, parseSpec } from '../../src/read/parse.js';

const HEAD = 'initial: café\nlocations:\n  café: { owner: min }\n  b: { target: true }\ntransitions:\n';
const withLine = (line) => `${HEAD}  - from: café\n    to: b\n    ${line}\n`;
const CLEAN = withLine('guard: x ≥ 1 && x < 2');

function meaning(content, file = 'm.ptg.yaml') {
  const { states, edges } = parseModel(file, content).value.instantiate({}).value.game;
  const moves = edges.map(({ from, to, guard, cost }) => ({ from, to, guard, cost }));
  return JSON.parse(JSON.stringify({ locations: states.map(({ location }) => location), moves }));
}

function firstError(content, file = 'm.ptg.yaml') {
  const { value, diagnostics } = parseModel(file, content);
  expect(value).toBeUndefined();
  const { line, column, message } = diagnostics.find(({ severity }) => severity === 'error');
  return `${line}:${column} ${message}`;
}

describe('a model as people save it', () => {
  it.each([
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN.replace('≥', '>='), 'latin1')],
    ['UTF-8 with a Windows-1252 comment', Buffer.concat([Buffer.from(CLEAN), Buffer.from('# é', 'latin1')])],
    ['AND', CLEAN.replace('&&', 'AND')],
    ['a guard on two lines', CLEAN.replace('&&', '\n      &&')],
  ])('means the same with %s', (_, content) => {
    expect(meaning(content)).toEqual(meaning(CLEAN));
  });

  it.each([
    ['m.ptg.yaml', `\`\`\`yaml\n${CLEAN}\`\`\`\n`, /^1:1 .*Markdown code fence/],
    ['m.ptg.json', '\n```json\n{}\n```\n', /^2:1 .*Markdown code fence/],
    ['m.ptg.json', CLEAN, /^1:1 .*if this is YAML/],
    ['m.ptg.json', "{'initial': 'a'}", /^1:2 .*only double quotes/],
    ['m.ptg.json', '{"initial"："a"}', /^1:11 .*full-width/],
    ['m.ptg.yaml', CLEAN.replace('é', 'e\u0301'), /^1:10 .*accents are stored another way/],
    ['m.ptg.yaml', CLEAN.replace('caf', 'ｃａｆ'), /^1:10 .*did you mean "café"/],
    ['m.ptg.yaml', CLEAN.replace('- ', '– '), /^6:3 .*plain "-"/],
  ])('names the cause in %s (%#)', (file, content, expected) => {
    expect(firstError(content, file)).toMatch(expected);
  });
});

describe('a value as people type it', () => {
  it.each([
    ['max(1,2)', '2'],
    ['max(1,2,300)', '300'],
    ['max(1, min(2,3))', '2'],
    ['7%-2', '-1'],
    ['7 % -2', '-1'],
    ['010', '10'],
  ])('reads %s as %s', (text, cost) => {
    expect(meaning(withLine(`cost: ${text}`)).moves[0].cost).toBe(cost);
  });

  it.each([
    ['cost: max(1,000)', /^8:16 .*cannot hold a comma/],
    ['cost: min(0,5, 2)', /^8:16 .*cannot hold a comma/],
    ['cost: min(2, 1,500)', /^8:19 .*cannot hold a comma/],
    ['cost: 5% + 1', /^8:12 .*percentage/],
    ['cost: 5% - 1', /^8:12 .*percentage/],
    ['cost: 1_000', /thousands plainly/],
    ['cost: 1 000', /thousands plainly/],
    ['cost: 1.000.000', /thousands plainly/],
    ['cost: 5s', /set "time-unit"/],
    ['cost: 5kg', /no unit but ms/],
    ['cost: 5 €', /without a currency/],
    ['cost: 1:30', /hours and minutes/],
    ['cost: ½', /as in 1\/2/],
    ['cost: 2^3', /power/],
    ['cost: 5 // dollars', /comment with #/],
    ['guard: x =< 1', /write <=/],
    ['guard: x < = 1', /^8:14 .*no space inside/],
    ['guard: x === 1', /write ==/],
    ['guard: x := 1', /compare with ==/],
    ['guard: x ＜ 1', /full-width, so write </],
    ['guard: x &lt; 1', /HTML escape/],
    ['guard: x â‰¤ 1', /wrong encoding/],
    ['guard: x\u200b < 1', /<U\+200B>/],
    ['guard\u200b: x < 1', /"guard<U\+200B>"/],
    ['guard： x < 1', /^8:10 .*full-width/],
    ['guard:x < 1', /the space after it/],
    ['guard: x > 1\n    and x < 2', /^9:5 .*deeper than the key/],
    ['guard: x > 1\n    && x < 2', /^9:5 .*deeper than the key/],
    ['guard: x > 1\n    & x < 2', /^9:5 .*join conditions with &&/],
    ['guard: x > 1 &&\n    x < 2', /^9:5 .*deeper than its key/],
    ['// a note', /^8:5 .*start it with #/],
  ])('names the cause in %j', (line, expected) => {
    expect(firstError(withLine(line))).toMatch(expected);
  });

  it.each(['[[0,1,000]]', '[[0, 1,5]]'])('does not split a number in the list %s', (points) => {
    expect(firstError(CLEAN.replace('true', `true, cost: ${points}`))).toMatch(/the comma in "1,\d+"/);
  });

  it('tells a list of values from numbers with commas', () => {
    const read = (list) =>
      parseSpec('m.ptg-spec.yaml', `checks:\n- reachable: true\n  constants: { N: ${list} }`);
    expect(read('[0,3, 0,45]').diagnostics.map(({ code }) => code)).toEqual([
      'decimal-comma',
      'decimal-comma',
    ]);
    expect(read('[1,2,300]').diagnostics).toEqual([]);
  });

  it('refuses a point with three numbers', () => {
    expect(firstError(CLEAN.replace('true', 'true, cost: [[0,1,5]]'))).toMatch(/^4:29 .*must be a pair/);
  });
});

describe('an update as people type it', () => {
  const withUpdate = (text) =>
    `${withLine(`update: ${text}`)}variables:\n  v: { min: -2, max: 2, initial: 1 }\n`;

  it.each(['v=-1', 'v = - 1', 'v −= 2', '[v += 1, v -= 3]'])('reads %s', (text) => {
    const { states, edges } = parseModel('m.ptg.yaml', withUpdate(text)).value.instantiate({}).value.game;
    expect(String(new Map(states[edges[0].to].variables).get('v'))).toBe('-1');
  });

  it.each([
    ['v++', /^8:14 .*v \+= …/],
    ['v := 1', /^8:15 .*write v = …/],
    ['v =+ 1', /^8:15 .*write v \+= …/],
    ['v =- 1', /^8:15 .*write v -= …/],
    ['v = 1; v = 2', /as a list/],
  ])('names the cause in %s', (text, expected) => {
    expect(firstError(withUpdate(text))).toMatch(expected);
  });
});
