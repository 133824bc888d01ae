// Ajv's errors → one plain message a problem. The wording draws on the schemas: the keys a map may have,
// the words an `enum` lists, and the `examples`. The schemas choose by `type`, never by `anyOf`,
// so that each error is one real problem.

import { validateModel, validateSpec } from '../../../generated/documents.js';
import { type DiagnosticCode, quoted } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/names.js';
import { type Data, type DataMap, type Path, readBoolean } from './document.js';
import type { PlacedDocument } from './places.js';
import type { Schema, SchemaError } from './validator.js';

export type Kind = 'model' | 'spec';

interface Problem {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly path: Path;
  readonly part: 'key' | 'value';
}

/** What people call a key in other tools, or in their own words. */
const SYNONYMS: Partial<Record<string, readonly string[]>> = {
  constants: ['const', 'consts', 'params', 'parameters'],
  variables: ['var', 'vars'],
  locations: ['states', 'nodes'],
  transitions: ['edges'],
  components: ['processes', 'templates', 'automata', 'agents'],
  channels: ['chan', 'events'],
  'time-unit': ['unit', 'units'],
  'cost-unit': ['currency'],
  data: ['files', 'import', 'imports', 'include'],
  values: ['enum'],
  size: ['length', 'len', 'count'],
  for: ['foreach', 'each', 'select', 'instances'],
  send: ['emit', 'sync'],
  receive: ['recv', 'on'],
  duration: ['time', 'delay', 'takes'],
  initial: ['start', 'init'],
  owner: ['player'],
  target: ['goal', 'final'],
  from: ['source', 'src'],
  to: ['target', 'destination', 'dest'],
  guard: ['when', 'if', 'condition'],
  cost: ['weight', 'price'],
  'at-most': ['max', 'maximum', '<=', '≤'],
  'at-least': ['min', 'minimum', '>=', '≥'],
  below: ['under', 'less-than', '<'],
  above: ['over', 'more-than', '>'],
  exactly: ['equals', '=', '=='],
};
const RELATIONS: Partial<Record<string, string>> = {
  '<': 'below',
  '>': 'above',
  '>=': 'at-least',
  '≥': 'at-least',
  '=': 'exactly',
  '==': 'exactly',
};

export function checkShape(document: PlacedDocument, kind: Kind): void {
  const validate = kind === 'model' ? validateModel : validateSpec;
  if (validate(document.data)) return;
  const errors = validate.errors ?? [];
  validate.errors = null;
  for (const error of errors) {
    if (document.source.isFull) return;
    const problem = explain(error, pathOf(document.data, error.instancePath), kind);
    if (problem) {
      document.source.report(document.offsetOf(problem.path, problem.part), problem.code, problem.message);
    }
  }
}

function explain(error: SchemaError, path: Path, kind: Kind): Problem | undefined {
  const { keyword, data, params, parentSchema: schema } = error;
  // What its branch found is reported on its own.
  if (keyword === 'if') return undefined;
  if (params.additionalProperty !== undefined)
    return unknownKey(params.additionalProperty, schema, path, kind);
  if (params.missingProperty !== undefined) return missingKey(params.missingProperty, error, path, kind);

  const subject = nameOf(path, kind);
  const problem = (code: DiagnosticCode, message: string): Problem => ({
    code,
    message,
    path,
    part: 'value',
  });
  if (typeof data === 'string' && data.trim() === '') {
    return problem('empty-value', `${subject} has no value; ${example(schema, path)}`);
  }
  if (keyword === 'type') {
    if (typeof data === 'string' && schema.properties?.['at-most']) {
      return problem('bare-bound', bareBound(data, schema, path));
    }
    if (schema.title === 'a variable' && typeof data === 'string') {
      return problem('wrong-type', bareVariable(data, subject, path));
    }
    const message = `${subject} must be ${expectedKinds(schema)}, not ${kindOf(data)}; ${example(schema, path)}`;
    return problem('wrong-type', message);
  }
  if (typeof data === 'string') return problem('unknown-word', unknownWord(data, schema, subject));
  if (Object.keys(data).length === 0)
    return problem('empty-value', `${subject} is empty; ${example(schema, path)}`);
  const count = `${subject} must be a pair [clock value, cost], but has ${Object.keys(data).length} item(s)`;
  return problem('wrong-type', `${count}; write decimals with a point, not a comma`);
}

function unknownKey(key: string, schema: Schema, path: Path, kind: Kind): Problem {
  const known = Object.keys(schema.properties ?? {}).filter((name) => name !== '$schema');
  const near = intendedKey(key, known);
  const remedy = near ? `did you mean "${near}"?` : `the keys here are ${listed(known, 'and')}`;
  const message = `unknown key ${quoted(key)} in ${schema.title ?? nameOf(path, kind)}; ${remedy}`;
  return { code: 'unknown-key', message, path: [...path, key], part: 'key' };
}

function missingKey(key: string, error: SchemaError, path: Path, kind: Kind): Problem | undefined {
  const { properties = {}, title } = error.parentSchema;
  const known = Object.keys(properties);
  const isMisspelt = Object.keys(error.data).some(
    (typed) => !known.includes(typed) && [key, 'components'].includes(intendedKey(typed, known) ?? ''),
  );
  if (isMisspelt) return undefined;
  const message = `${title ?? nameOf(path, kind)} needs the key "${key}"; ${example(properties[key] ?? {}, [key])}`;
  return { code: 'missing-key', message, path, part: 'key' };
}

export function intendedKey(typed: string, known: readonly string[]): string | undefined {
  return known.find((key) => SYNONYMS[key]?.includes(typed.toLowerCase())) ?? didYouMean(typed, known);
}

function unknownWord(typed: string, schema: Schema, subject: string): string {
  const words = (schema.examples ?? []).map(String);
  const near = didYouMean(typed, words);
  return `${subject} must be ${listed(words, 'or')}, not ${quoted(typed)}; ${near ? `did you mean "${near}"?` : 'choose one of these'}`;
}

function bareBound(typed: string, { properties = {} }: Schema, path: Path): string {
  const [, sign = '', limit = '2'] = /^([<>=≤≥]*) *([\w./+-]{1,30})$/.exec(typed) ?? [];
  const meant = RELATIONS[sign];
  const relation = meant && properties[meant] ? meant : 'at-most';
  const key = String(path.at(-1));
  return `"${key}" needs a word that says how to compare: ${listed(Object.keys(properties), 'or')}; write, for example, \`${key}: { ${relation}: ${limit} }\``;
}

/** The example keeps what was typed: a first value, or a range such as `0..5`. */
function bareVariable(typed: string, subject: string, path: Path): string {
  const write = (declaration: object): string => example({ examples: [declaration] }, path);
  const truth = readBoolean(typed);
  if (truth !== undefined || /^bool(?:ean)?$/i.test(typed)) {
    return `the variable ${subject} needs its first value under "initial"; ${write({ initial: truth ?? false })}`;
  }
  const [, first = '0', last] = /^(-?\d{1,15})(?: *(?:\.{2,3}|-|to) *(-?\d{1,15}))?$/.exec(typed) ?? [];
  const initial = Number(first);
  const [min, max] = last ? [initial, Number(last)] : [Math.min(initial, 0), Math.max(initial, 3)];
  return `the variable ${subject} needs a range and a first value, not only ${quoted(typed)}; ${write({ min, max, initial })}`;
}

function example({ examples = [] }: Schema, path: Path): string {
  if (examples.length === 0) return 'correct it, or remove it';
  const last = path.at(-1);
  const key = typeof last === 'string' && /^[\w-]{1,40}$/.test(last) ? `${last}: ` : '';
  return `write, for example, \`${key}${asYaml(examples[0])}\``;
}

function asYaml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asYaml).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${asYaml(item)}`);
  return `{ ${entries.join(', ')} }`;
}

function expectedKinds({ type = [] }: Schema): string {
  const kinds = { string: 'a single value', array: 'a list', object: 'a map of keys and values' };
  const allowed = Object.entries(kinds).flatMap(([name, words]) =>
    [type].flat().includes(name) ? words : [],
  );
  return listed(allowed, 'or');
}

function kindOf(data: Data): string {
  if (typeof data === 'string') return quoted(data);
  return Array.isArray(data) ? 'a list' : 'a map';
}

function nameOf(path: Path, kind: Kind): string {
  const last = path.at(-1);
  if (last === undefined) return `the ${kind}`;
  return typeof last === 'string' ? quoted(last) : `item ${last + 1} of ${nameOf(path.slice(0, -1), kind)}`;
}

function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
    : words.join('');
}

/** Only the data can tell whether the `0` in a JSON pointer is an index or a name. */
function pathOf(root: Data, pointer: string): Path {
  let data: Data | undefined = root;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const step = Array.isArray(data)
        ? Number(escaped)
        : escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      data = (data as DataMap)[step];
      return step;
    });
}
