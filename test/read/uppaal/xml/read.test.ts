import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../../src/read/uppaal/xml/read.js';
import { edited, lineOf, PLANT } from './plant.js';

function read(content: string | Uint8Array) {
  const { value, diagnostics } = readNetwork('plant.xml', content);
  if (!value) throw new Error(diagnostics[0].message);
  return value;
}

const problems = (content: string | Uint8Array) => readNetwork('plant.xml', content).diagnostics;

test('keeps what has a meaning', () => {
  const { templates, system, queries } = read(PLANT);
  expect(system.text).toBe('system Oven;');
  expect(queries).toMatchObject([{ formula: { text: 'control: A<> Oven.done' }, comment: 'It ends.' }]);
  expect(templates).toMatchObject([
    {
      name: { text: 'Oven' },
      initial: 0,
      refusals: [],
      locations: [
        { name: 'idle', kind: 'urgent', invariant: undefined, place: { line: 14, column: 5 } },
        { name: 'baking', kind: 'normal', invariant: { text: "x <= SLOWEST && cost' == RATE" } },
        { name: '_id2', isNamed: false, kind: 'committed' },
        { name: 'done' },
      ],
      edges: [
        { from: 0, to: 1, controllable: true, update: { text: 'x = 0, cost += fee()' } },
        { from: 1, to: 2, controllable: false, guard: { text: 'x >= 1' } },
        { from: 2, to: 3, guard: undefined },
      ],
    },
  ]);
});

test('places each character through entities, CDATA, comments and emoji', () => {
  const body = 'A &lt; B&#10;C /* 🙂 &#x1F642; */ D<![CDATA[ &amp; E\n< F]]>G<!-- a\nb -->H &amp;&amp; I';
  const text = `<nta><!-- 🙂 --><declaration>${body}</declaration><system>system p;</system></nta>`;
  const { declarations } = read(text);
  expect(declarations.text).toBe('A < B\nC /* 🙂 🙂 */ D &amp; E\n< FGH && I');
  for (const letter of 'ABCDEFGHI') {
    const { line, column } = declarations.at(declarations.text.indexOf(letter));
    expect(text.split('\n')[line - 1][column - 1]).toBe(letter);
  }
});

test('puts an old instantiation before the system line', () => {
  const old = '<imports/><instantiation>P := Oven(); // one</instantiation>\n<system>system P;</system>';
  const { system } = read(edited(PLANT, '<system>system Oven;</system>', old));
  expect(system.text).toBe('P := Oven(); // one\nsystem P;');
  expect([system.at().line, system.at(system.text.indexOf('system')).line]).toEqual([47, 48]);
});

describe('encodings', () => {
  const declaring = (encoding: string) => PLANT.replace('utf-8', encoding);

  test.each([
    ['a mark', Buffer.from(`\ufeff${PLANT}`)],
    ['UTF-16', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['UTF-16 that says it is not', Buffer.from(`\ufeff${PLANT}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
    ['UTF-8 that says it is not', Buffer.from(declaring('windows-1251'))],
    ['CRLF', PLANT.replaceAll('\n', '\r\n')],
    ['CR', PLANT.replaceAll('\n', '\r')],
    ['space before the prolog', `  ${PLANT}`],
  ])('reads %s', (_, content) => {
    const { declarations, system } = read(content);
    expect(declarations.text).toBe(read(PLANT).declarations.text);
    expect(system.at().line).toBe(47);
  });

  test('follows the declared one, or says that it cannot', () => {
    expect(read(Buffer.from(declaring('windows-1251'), 'latin1')).declarations.text).toContain('йtй');
    expect(problems(Buffer.from(declaring('unheard-of'), 'latin1'))).toMatchObject([{ code: 'encoding' }]);
  });
});

describe('refuses the file', () => {
  const withSubset = (subset: string) => edited(PLANT, "'flat-1_2.dtd'", `'flat-1_2.dtd' [${subset}]`);

  test.each(
    [
      ['', 'empty-file', 1, 'is empty'],
      ['clock x;', 'wrong-type', 1, 'not XML'],
      ['<?xml version="1.0"?>\n<project/>', 'wrong-type', 2, 'not a UPPAAL model'],
      [PLANT.slice(0, PLANT.indexOf('<init')), 'syntax', 28, 'ends too soon'],
      [edited(PLANT, 'été', '🙂'.repeat(90), '&lt;=', '<='), 'syntax', 20, 'write it as &lt;'],
      [edited(PLANT, '&amp;&amp;', '&&'), 'syntax', 20, 'write it as &amp;'],
      [edited(PLANT, '<nta>', '<<<<<<< ours\n<nta>'), 'merge-conflict', 3, 'conflict'],
      [edited(withSubset('<!ENTITY n "3">'), '= 3', '= &n;'), 'unsupported', 5, '"&n;"'],
      [edited(withSubset('<!ENTITY n SYSTEM "rate.txt">'), '= 3', '= &n;'), 'unsupported', 5, 'no DTD'],
      [withSubset('<!ATTLIST transition controllable CDATA "false">'), 'unsupported', 2, 'default values'],
      [edited(PLANT, '<nta>', '<nta><imports>lib.xml</imports>'), 'unsupported', 3, '<imports>'],
      [edited(PLANT, '<nta>', '<nta><priorities/>'), 'unsupported', 3, '"priorities"'],
      [edited(PLANT, '<system>', '<declaration/><system>'), 'duplicate-key', 47, 'second <declaration>'],
      [edited(PLANT, '= 3;', '= <b>3</b>;'), 'unsupported', 5, '"b"'],
      [edited(PLANT, 'system Oven;', ''), 'missing-key', 47, 'which processes'],
      [`<nta>${'<a>'.repeat(300)}${'</a>'.repeat(300)}</nta>`, 'too-deep', 1, '200 deep'],
      [`<nta>${'<a>'.repeat(100_000)}`, 'too-deep', 1, '200 deep'],
      [PLANT + ' '.repeat(2 ** 24), 'too-large', 1, '16 MB for XML'],
    ].map(([text, code, line, words]) => ({ text: `${text}`, code, line, words: `${words}` })),
  )('with $code: $words', ({ text, code, line, words }) => {
    expect(problems(text)).toMatchObject([{ code, line, message: expect.stringContaining(words) }]);
  });
});

describe('leaves with its template', () => {
  test.each([
    ['did you mean "guard"', 'kind="guard"', 'kind="gaurd"'],
    ['"guard" is not supported here', 'kind="invariant"', 'kind="guard"'],
    ['did you mean "controllable"', 'controllable=', 'controlable='],
    ['write "true" or "false"', '"false"', '"no"'],
    ['did you mean "committed"', '<committed/>', '<commited/>'],
    ['second guard', '<nail', '<label kind="guard">x == 2</label><nail'],
    ['the id "id7"', '<target ref="id3"', '<target ref="id7"'],
  ])('%s', (words, passage, replacement) => {
    expect(read(edited(PLANT, passage, replacement)).templates[0].refusals).toMatchObject([
      { line: lineOf(PLANT, passage), message: expect.stringContaining(words) },
    ]);
  });

  test('a live sequence chart', () => {
    const { templates } = read(edited(PLANT, '<system>', '<lsc><name>Watch</name><mode/></lsc><system>'));
    expect(templates[1].refusals).toMatchObject([{ code: 'unsupported', line: 47 }]);
  });

  test('nothing for loose text, a rate or test code, or for a label that says nothing', () => {
    const labels =
      'loose <label kind="exponentialrate">2</label><label kind="testcode">go();</label><label kind="probability"> // later</label>';
    expect(read(edited(PLANT, '<nail', `${labels}<nail`)).templates[0].refusals).toEqual([]);
  });
});
