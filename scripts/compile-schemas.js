// Precompiles the schemas of what ptg reads, so that ptg neither ships Ajv nor compiles them at every start.

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

const HEADER = '// Written by `npm run schemas` from schemas/. Do not edit.';

const schemaText = (name) => readFileSync(new URL(`../schemas/${name}.schema.json`, import.meta.url), 'utf8');

/** Without descriptions, so that rewording one does not outdate the code. A key of that name may also hold a schema. */
function readSchema(name) {
  return JSON.parse(schemaText(name), (key, value) =>
    key === 'description' && typeof value === 'string' ? undefined : value,
  );
}

/** Across a `$ref`, Ajv copies its list of errors for each new one, which takes quadratic time. */
function inlined({ definitions, ...root }, adapt = (node) => node) {
  delete root.$id;
  const inline = (node) => {
    if (Array.isArray(node)) return node.map(inline);
    if (typeof node !== 'object') return node;
    const { $ref, ...own } = node;
    if ($ref) return inline({ ...definitions[$ref.split('/').at(-1)], ...own });
    return adapt(Object.fromEntries(Object.entries(own).map(([key, value]) => [key, inline(value)])));
  };
  return inline(root);
}

/** What `loadStrategy` passes over, so a stored strategy need not have it. */
const UNREAD = {
  strategy: ['start', 'controller.promise', 'environment.promise'],
  ruleStrategy: [
    'start.clocks',
    'start.cost',
    'bound',
    'controller.basis',
    'controller.epsilon',
    'states.transitions.by',
  ],
};
/** Wherever they stand. The reader checks the first two itself. */
const UNCHECKED = ['variables', 'forced', 'attained'];

function without(node, [key, ...rest]) {
  if (node.items) return { ...node, items: without(node.items, [key, ...rest]) };
  const { [key]: inner, ...others } = node.properties;
  if (rest.length > 0) return { ...node, properties: { ...node.properties, [key]: without(inner, rest) } };
  return { ...node, properties: others, required: node.required.filter((each) => each !== key) };
}

/** Null and a missing key mean the same, since other languages store one as the other. */
function lenient(node) {
  const mayBeNull = ({ type, anyOf = [] }) => [type].flat().includes('null') || anyOf.some(mayBeNull);
  const properties = Object.entries(node.properties).map(([key, inner]) => [
    key,
    node.required.includes(key) || !inner.type ? inner : { ...inner, type: [inner.type, 'null'] },
  ]);
  const required = node.required.filter((key) => !mayBeNull(node.properties[key]));
  const adapted = { ...node, required, properties: Object.fromEntries(properties) };
  return UNCHECKED.reduce((rest, key) => without(rest, [key]), adapted);
}

/** The discriminator blames the wrong field, and not every alternative. */
function strategySchema(name) {
  const { definitions } = readSchema('solve-report');
  const whole = inlined({ definitions, ...definitions[name] }, (node) => {
    if (node.allOf) return node.allOf[0];
    if (node.oneOf) return { ...node, type: 'object', discriminator: { propertyName: 'kind' } };
    return node.required ? lenient(node) : node;
  });
  return UNREAD[name].reduce((rest, path) => without(rest, path.split('.')), whole);
}

/** A module that exports a function of this type for each schema. */
function compile(schemas, type, imports, { code, ...options } = {}) {
  const ajv = new Ajv({
    ...options,
    allowUnionTypes: true,
    strictRequired: false,
    code: { ...code, source: true, esm: true, lines: true },
  });
  for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);
  const source = standalone(ajv, Object.fromEntries(Object.keys(schemas).map((name) => [name, name])));
  const header = [HEADER, '// @ts-nocheck', ...imports];
  return `${header.join('\n')}\n${source.replace(/export const \w+/g, `$&: ${type}`).trimEnd()}\n`;
}

const AJV_TYPE = "import type { ValidateFunction } from 'ajv';";

/** What makes each file of generated/. */
export const VALIDATORS = {
  'documents.ts': () =>
    compile(
      { validateModel: inlined(readSchema('model')), validateSpec: inlined(readSchema('spec')) },
      'Validator',
      ["import type { Validator } from '../src/read/document/validator.js';"],
      { allErrors: true, verbose: true, messages: false },
    ),
  'report.ts': () =>
    compile({ validateReport: readSchema('check-report') }, 'ValidateFunction<CheckReport>', [
      AJV_TYPE,
      "import type { CheckReport } from '../src/results/report.js';",
    ]),
  'schemas.ts': () => {
    const texts = ['model', 'spec'].map(
      (name) => `  ${name}: ${JSON.stringify(JSON.stringify(JSON.parse(schemaText(name))))},`,
    );
    return `${HEADER}\nexport const SCHEMAS = {\n${texts.join('\n')}\n};\n`;
  },
  'strategy.ts': () =>
    compile(
      { validateTables: strategySchema('strategy'), validateRules: strategySchema('ruleStrategy') },
      'ValidateFunction',
      [AJV_TYPE, "import { numberPattern } from '../src/strategy/argument.js';"],
      {
        verbose: true,
        messages: false,
        discriminator: true,
        code: { regExp: Object.assign((source) => new RegExp(source), { code: 'numberPattern' }) },
      },
    ),
};

export const pathOf = (file) => new URL(`../generated/${file}`, import.meta.url);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, make] of Object.entries(VALIDATORS)) writeFileSync(pathOf(file), make());
}
