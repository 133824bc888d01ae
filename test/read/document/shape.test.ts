import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readBoolean } from '../../../src/read/document/document.js';
import { inBlock, messages, problems } from './support.js';

const SPEC = 'm.ptg-spec.yaml';
const FULL = {
  model: `$schema: model.schema.json
version: 1
name: 7
clocks: [t]
initial: 1
locations:
  1: { owner: MIN, rate: -0.5, invariant: t <= 2, urgent: No }
  2: { target: true, cost: [[0, 1], [1, 1/3]] }
transitions:
  - { from: 1, to: 2, guard: true, reset: true, cost: 2, uncontrollable: YES }
`,
  spec: `model: m.ptg.yaml
checks:
  - { reachable: true, from: '*', to: [a, { location: [b, 2] }], severity: Warning }
  - { cost: { above: 1, below: 7/2 }, steps: { at-most: 3 }, from: { location: a, where: x < 1 } }
`,
};

describe('shape problems', () => {
  it('reports all of them in one run, in order', () => {
    const text = `initial: a
locations:
  a: { owner: me, rate: [1], urgent: maybe }
  b:
  c: { cost: [[0, 1,5]] }
transitions:
  - { form: a, to: b }
  - {}
  - a
`;
    expect(problems(text)).toEqual([
      '3:15 unknown-word',
      '3:25 wrong-type',
      '3:38 unknown-word',
      '4:5 empty-value',
      '5:19 decimal-comma',
      '7:7 unknown-key',
      '8:5 missing-key',
      '8:5 missing-key',
      '9:5 wrong-type',
    ]);
  });

  it.each([
    ['checks: []', '1:9 empty-value', /"checks" is empty/],
    ['model: a', '1:1 missing-key', /"checks"/],
    ['checks:\n- cost: 3', '2:9 bare-bound', /at-most: 3/],
    ['checks:\n- time: < 3', '2:9 bare-bound', /below: 3/],
    ['checks:\n- cost: {}', '2:9 empty-value', /at-most/],
    ['checks:\n- cost: { max: 3 }', '2:11 unknown-key', /mean "at-most"/],
    ['checks:\n- time: { exactly: 3 }', '2:11 unknown-key', /at-most and below/],
    ['checks:\n- avoid: []', '2:10 empty-value', /"avoid"/],
    ['checks:\n- severity: warnign', '2:13 unknown-word', /mean "warning"/],
    ['version: 2\nchecks: [{}]', '1:10 unknown-word', /must be 1/],
    ['version: [1]\nchecks: [{}]', '1:10 wrong-type', /single value/],
    [inBlock(), '1:1 wrong-type', /looks like a model/],
  ])('explains the spec %j', (text, problem, cause) => {
    expect(problems(text, SPEC)).toEqual([problem]);
    expect(messages(text, SPEC)).toMatch(cause);
  });

  it('says when it stops listing them', () => {
    const found = problems(inBlock(...Array.from({ length: 1500 }, (_, index) => `key${index}: 1`)));
    expect(found).toHaveLength(1001);
    expect(found.at(-1)).toBe('1006:5 too-many-problems');
  });
});

describe.each(['model', 'spec'])('the %s schema', (kind) => {
  const schema = JSON.parse(readFileSync(`schemas/${kind}.schema.json`, 'utf8'));

  it('accepts a file both as text and as an editor reads it', () => {
    expect(problems(FULL[kind], `${kind}.yaml`)).toEqual([]);
    const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
    validate(parse(FULL[kind]));
    expect(validate.errors).toBeNull();
  });

  it('describes every key', () => {
    const keys = [schema, ...Object.values(schema.definitions)].flatMap(({ properties = {} }) =>
      Object.entries(properties),
    );
    expect(keys.length).toBeGreaterThan(20);
    expect(keys.filter(([, { description }]) => !description)).toEqual([]);
  });
});

it('reads booleans in any letter case', () => {
  expect(['True', 'YES', 'false', 'No', '1'].map(readBoolean)).toEqual([true, true, false, false, undefined]);
});
