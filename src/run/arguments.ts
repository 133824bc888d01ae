/**
 * Reads the arguments of the library's functions. Programs rely on what version 1 did with a wrong one: each still
 * throws the same class of error, and one that was passed over gets only a warning.
 */
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, quoted } from '../diagnostics/diagnostic.js';
import { listNames, suggestion } from '../diagnostics/names.js';
import { dataPath, type DataSource } from '../read/data/files.js';
import type { StrategyRunner } from '../results/strategy.js';
import { Argument, describeValue } from '../strategy/argument.js';
import type { SourceFile } from './files/files.js';
import { fileProblem } from './problems.js';

const OPTIONS = {
  loadModel: [],
  loadSpec: [],
  parseModel: ['file', 'data'],
  parseSpec: ['file'],
  solve: ['timeout', 'maxStates', 'to', 'where', 'strategy', 'epsilon', 'bound'],
  check: ['timeout', 'maxStates', 'base'],
  loadStrategy: [],
  'controller.start': ['bound'],
  'controller.move': [],
  'environment.start': ['bound'],
  'environment.move': ['controllerDelay'],
} satisfies Record<string, string[]>;

type Callee = keyof typeof OPTIONS;
export type Kind = 'Model' | 'Spec';

/** What people call an option in their own words. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['filename', 'file'],
  ['name', 'file'],
  ['path', 'file'],
  ['format', 'file'],
  ['timelimit', 'timeout'],
  ['target', 'to'],
  ['baseline', 'base'],
  ['delay', 'controllerDelay'],
]);
const KEYS_OF_A_CHECK = ['constants', 'from', 'to', 'avoid'];

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function listOptions(callee: Callee): string {
  return OPTIONS[callee].length > 0 ? `it takes ${listNames(OPTIONS[callee])}` : 'it takes no options';
}

function remedyFor(callee: Callee, key: string): string {
  const known: readonly string[] = OPTIONS[callee];
  if (KEYS_OF_A_CHECK.includes(key)) return `write ${quoted(key)} in a check of the spec, and call check`;
  const owner = (['solve', 'check', 'parseModel'] as const).find((other) => OPTIONS[other].includes(key));
  if (owner) return `it is an option of ${owner}`;
  return suggestion(SYNONYMS.get(key.toLowerCase()) ?? key, known) ?? listOptions(callee);
}

/** A warning for each option that the function passes over. `file` is the one that it reads, if any. */
export function unknownOptions(callee: Callee, options: unknown, file = ''): Diagnostic[] {
  const known: readonly string[] = OPTIONS[callee];
  if (!isObject(options)) {
    // `paths.map(loadModel)` passes an index, and means nothing by it.
    if (options === undefined || options === null || known.length === 0) return [];
    const message = `${callee} passed over its options, which must be an object but are ${describeValue(options)}; ${listOptions(callee)}`;
    return [fileProblem(file, 'unknown-option', message, 'warning')];
  }
  return Object.entries(options)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => {
      const message = `${callee} has no option ${quoted(key)}, and passed it over; ${remedyFor(callee, key)}`;
      return fileProblem(file, 'unknown-option', message, 'warning');
    });
}

export function refuseNull(options: unknown): void {
  if (options === null) new Argument(options, 'options').wrongType('an object, or be left out');
}

export function fileAt(location: string | URL, kind: Kind): SourceFile {
  try {
    const path = typeof location === 'string' ? location : fileURLToPath(location);
    return { path, name: path };
  } catch (error) {
    // Node's own error is kept, since programs may test its `code`.
    if (error instanceof TypeError) {
      const found = location instanceof URL ? `the URL ${quoted(location.href)}` : describeValue(location);
      error.message = `path must be a string or the URL of a local file, but is ${found}; for text or bytes, call parse${kind}`;
    }
    throw error;
  }
}

/** What reports call parsed text, with a warning if it is not given as a string. */
export function fileNamed(given: unknown, fallback: string): { file: string; warnings: Diagnostic[] } {
  const file = String(given ?? fallback);
  if (typeof (given ?? fallback) === 'string') return { file, warnings: [] };
  const message = `the option "file" must be a string, but is ${describeValue(given)}; give a name such as ${quoted(fallback)}`;
  return { file, warnings: [fileProblem(file, 'usage', message, 'warning')] };
}

/** Why this is neither text nor bytes, for an `InputError`. Where version 1 threw a `TypeError`, so does this. */
export function wrongContent(content: unknown, kind: Kind, file: string): Diagnostic | undefined {
  const hasLength = typeof (Object(content) as { length?: unknown }).length === 'number';
  if (typeof content === 'string' || (ArrayBuffer.isView(content) && hasLength)) return undefined;
  const message = `the content for parse${kind} must be a string or a Uint8Array, but is ${describeValue(content)}; ${conversionOf(content, kind)}`;
  if (content === undefined || content === null || hasLength) throw new TypeError(message);
  return fileProblem(file, 'wrong-type', message);
}

function conversionOf(content: unknown, kind: Kind): string {
  if (content instanceof URL) return `to read a file, call load${kind}`;
  if (content instanceof ArrayBuffer) return 'pass new Uint8Array(content)';
  const isData = isObject(content) && Object.prototype.toString.call(content) === '[object Object]';
  return isData ? 'pass JSON.stringify(content)' : `pass the text of the ${kind.toLowerCase()}`;
}

/** A runner gives no report, so its warnings are the process's, each once. */
export function warnOfOptions({ controller, environment }: StrategyRunner, options: unknown): StrategyRunner {
  const said = new Set<string>();
  const warn = (callee: Callee, given: unknown): void => {
    for (const { code, message } of unknownOptions(callee, given)) {
      if (!said.has(message)) process.emitWarning(message, { code });
      said.add(message);
    }
  };
  const watched =
    <Args extends unknown[], Result>(callee: Callee, position: number, call: (...args: Args) => Result) =>
    (...args: Args): Result => {
      warn(callee, args[position]);
      return call(...args);
    };
  warn('loadStrategy', options);
  return {
    controller: {
      start: watched('controller.start', 1, controller.start),
      move: watched('controller.move', 2, controller.move),
    },
    environment: {
      start: watched('environment.start', 1, environment.start),
      move: watched('environment.move', 2, environment.move),
    },
  };
}

/** The data files that a caller gave for a model. */
export function givenData(model: string, data: unknown): DataSource {
  const given = new Map(
    Object.entries(isObject(data) ? data : {}).map(([path, content]: [string, unknown]) => [
      posix.normalize(dataPath(path)),
      content,
    ]),
  );
  return (path) => {
    const content = given.get(posix.normalize(path));
    if (typeof content === 'string' || content instanceof Uint8Array)
      return { name: posix.join(posix.dirname(model), path), content };
    const cause = content === undefined ? 'was not given' : `was given as ${describeValue(content)}`;
    return {
      code: 'bad-data',
      problem: `${cause}; pass its text or bytes to parseModel, as in { data: { ${quoted(path)}: text } }, or use loadModel`,
    };
  };
}
