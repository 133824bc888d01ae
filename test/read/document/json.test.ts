import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { messages, position, problems, read } from './support.js';

const FILE = 'm.ptg.json';
const withLocations = (entries) => `{"initial": "a", "transitions": [], "locations": {\n${entries}\n}}`;

describe('JSON', () => {
  it('keeps numbers exact and keys in order', () => {
    const entries = '"b": {"rate": 9007199254740993}, "1": {"rate": 1e-400}, "__proto__": {"target": true}';
    const { document, diagnostics } = read(withLocations(entries), FILE);
    expect(diagnostics).toEqual([]);
    const { locations } = document.data;
    expect(document.keys(locations).map((name) => [name, locations[name]])).toEqual([
      ['b', { rate: '9007199254740993' }],
      ['1', { rate: '1e-400' }],
      ['__proto__', { target: 'true' }],
    ]);
  });

  it('finds places, past brackets and quotes in text', () => {
    const { document } = read(
      withLocations('"]}\\",": {},\n"a": {"cost": [[0, 1], [2, "\\u0033 + y"]]}'),
      FILE,
    );
    expect(position(document.keyAt(['locations', 'a', 'cost']))).toBe('3:7');
    expect(position(document.valueAt(['locations', 'a', 'cost', 1, 1], 4))).toBe('3:38');
    expect(position(document.valueAt(['locations', 'a', 'owner']))).toBe('3:1');
  });

  it.each([
    ['"a": {},\n"\\u0061": {}', '3:1 duplicate-key', /line 2/],
    ['"a": {},', '2:8 syntax', /no comma after/],
    ['"a": {} "b": {}', '2:9 syntax', /missing or extra comma/],
    ['// note', '2:1 syntax', /no comments/],
    ['“a”: {}', '2:1 syntax', /curly/],
    ['"a": {"rate": 1/3}', '2:16 syntax', /double quotes/],
    ['"a": {"rate": 01}', '2:15 syntax', /"01"/],
    ['"a\\q": {}', '2:1 syntax', /backslash/],
    ['"a: {}', '2:1 syntax', /not closed/],
    ['"a": {', '3:3 syntax', /end of the file/],
    ['"a/~b": {"rte": 1}', '2:10 unknown-key', /"rate"/],
    [`"a": ${'['.repeat(1e5)}`, '2:204 too-deep', /200/],
  ])('explains mistake %#', (entries, problem, cause) => {
    expect(problems(withLocations(entries), FILE)).toEqual([problem]);
    expect(messages(withLocations(entries), FILE)).toMatch(cause);
  });

  it('cuts the excerpt of a long line around the problem', () => {
    const padding = ' '.repeat(5000);
    const [{ excerpt }] = read(withLocations(`${padding}"a": {"oops": 1}${padding}`), FILE).diagnostics;
    expect(excerpt.text.length).toBeLessThan(200);
    expect(excerpt.text.slice(excerpt.column - 1)).toMatch(/^"oops"/);
  });

  it('agrees with JSON.parse on random values', () => {
    const asText = (_, value) => (typeof value === 'object' && value !== null ? value : String(value));
    const property = fc.property(fc.jsonValue(), fc.nat(2), (name, indent) => {
      const text = JSON.stringify({ name, last: 1 }, null, indent);
      const { document } = read(text, FILE);
      expect(JSON.stringify(document.data)).toBe(JSON.stringify(JSON.parse(text), asText));
      expect(document.keyAt(['last']).line).toBe(indent ? text.split('\n').length - 1 : 1);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
