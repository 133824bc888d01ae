import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { entriesOf, renderSpec } from '../../src/init/spec.js';

const specOf = (draft) => renderSpec('a.ptg.yaml', entriesOf({ reachable: true, diagnostics: [], ...draft }));

test('what a limit left unknown gets a comment and no check', () => {
  const spec = specOf({ steps: { value: '3', attained: true } });
  expect(parse(spec).checks.map(({ name }) => name)).toEqual(['always finishes', 'worst-case steps']);
  expect(spec).toContain('# No check of the worst-case cost: its exact value was not found');
});

test('a value that is not known to be attained gets only the claim that is proved', () => {
  expect(specOf({ cost: { value: '-7/4', attained: undefined } })).toContain('value: { at-most: -1.75 }');
});

test('a value that is only bounded is held at its proved ceiling', () => {
  expect(entriesOf({ reachable: true, ceiling: '7/2', diagnostics: [] })[1]).toMatchObject({
    claim: 'value: { at-most: 3.5 }',
    note: [expect.stringContaining('may be loose')],
  });
});
