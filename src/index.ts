/**
 * The library: load models and specs, then solve or check them.
 *
 * Everything is synchronous and runs in the calling thread. The reports are those that the command line
 * prints as JSON, and may gain fields and diagnostic codes in later versions.
 */
import * as parse from './read/parse.js';
import { dirname } from 'node:path';
import type { Baseline } from './check/regression/baseline.js';
import { solveAndWarn } from './check/values.js';
import { checkAndWarn } from './check/warnings/warn.js';
import type { Diagnostic, Loaded } from './diagnostics/diagnostic.js';
import type { ModelFile } from './model/model-file.js';
import type { Spec as SpecContent } from './model/spec.js';
import { type Aim, aimed } from './read/aim.js';
import { buildReport } from './report/tally.js';
import type { CheckReport, SolveReport } from './results/report.js';
import type { RuleStrategy } from './results/rule-strategy.js';
import type { Strategy, StrategyRunner } from './results/strategy.js';
import {
  fileAt,
  fileNamed,
  givenData,
  type Kind,
  refuseNull,
  unknownOptions,
  warnOfOptions,
  wrongContent,
} from './run/arguments.js';
import { dataBeside } from './run/files/data.js';
import { identityOf, load } from './run/files/files.js';
import { internalError, messageOf } from './run/problems.js';
import { tidyDiagnostics, unsolved } from './run/reports.js';
import { prospectOf, refuseAllSkipped } from './run/skipped.js';
import { Argument, describeValue } from './strategy/argument.js';
import { requestedStrategy, type StrategyRequest } from './strategy/request.js';
import { ruleRunner } from './strategy/rules/runner.js';
import { isRuleStrategy } from './strategy/stored.js';
import { strategyRunner } from './strategy/table/runner.js';
import { LIMIT_RULES, type Limits } from './util/limits.js';

export type { CheckReport, CheckResult, SolveReport } from './results/report.js';
export type { RuleStrategy } from './results/rule-strategy.js';
export type {
  StrategyConfiguration,
  ControllerMemory,
  EnvironmentMemory,
  Strategy,
  StrategyMove,
  StrategyRunner,
} from './results/strategy.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';

declare const opaque: unique symbol;

/** A valid model. Only `loadModel` and `parseModel` make one. */
export interface Model {
  readonly [opaque]: 'model';
  /** What reports call it. */
  readonly file: string;
}

/** A valid spec. Only `loadSpec` and `parseSpec` make one. */
export interface Spec {
  readonly [opaque]: 'spec';
  /** What reports call it. */
  readonly file: string;
}

export interface ParseOptions {
  /** What reports call the text. A name that ends in `.json` means JSON, and in `.xml` or `.xta` a UPPAAL model; the default means YAML. */
  readonly file?: string;
}

export interface ParseModelOptions extends ParseOptions {
  /** The contents of the files under the model's `data`, by their paths as it writes them. No file is opened. */
  readonly data?: Readonly<Record<string, string | Uint8Array>>;
}

export interface CheckOptions {
  /** Seconds after which what is undecided is reported as unknown. Default: 120. */
  readonly timeout?: number;
  /** The number of states beyond which the answer is unknown. Default: 1,000,000. */
  readonly maxStates?: number;
  /** An earlier revision of the model, for `regression` claims, old values and causes. Without it, `regression` is skipped. */
  readonly base?: Model;
}

export interface SolveOptions extends Omit<CheckOptions, 'base'> {
  /** The location to reach, in place of the model's targets. In a UPPAAL model: `Process.location`. */
  readonly to?: string;
  /** A condition that the states to reach must meet. With neither, a UPPAAL model's first embedded query gives the goal. */
  readonly where?: string;
  /** Whether the report should hold strategies: both players' on one clock, the controller's on several. */
  readonly strategy?: boolean;
  /** How far from the value a strategy may stay: an exact number above 0. Implies `strategy`. Default: `'1/100'`. */
  readonly epsilon?: string;
  /** The cost to promise where the value is infinite or, on several clocks, not found: an exact number. Implies `strategy`. */
  readonly bound?: string;
}

/** A model or a spec could not be read, or has mistakes. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** All of the file's problems. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(
      diagnostics
        .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`)
        .join('\n'),
    );
    this.diagnostics = diagnostics;
  }
}

type Contents<Handle extends object, T> = WeakMap<Handle, { value: T; warnings: readonly Diagnostic[] }>;

const models: Contents<Model, ModelFile> = new WeakMap();
const specs: Contents<Spec, SpecContent> = new WeakMap();

/** `ofCall` are the warnings about the call that read it. */
function seal<Handle extends object, T extends { file: string }>(
  contents: Contents<Handle, T>,
  { value, diagnostics }: Loaded<T>,
  ofCall: readonly Diagnostic[],
): Handle {
  const warnings = [...diagnostics, ...ofCall];
  if (!value) throw new InputError(warnings);
  const handle = Object.freeze({ file: value.file }) as Handle;
  contents.set(handle, { value, warnings });
  return handle;
}

function describeHandle(handle: unknown): string {
  if (models.has(handle as Model)) return 'a model';
  if (specs.has(handle as Spec)) return 'a spec';
  const isCopy = typeof handle === 'object' && handle !== null && Object.keys(handle).join() === 'file';
  return isCopy ? 'a copy of such a result, or one from another thread' : describeValue(handle);
}

function unseal<Handle extends object, T>(
  contents: WeakMap<Handle, T>,
  handle: Handle,
  kind: Kind,
  name = kind.toLowerCase(),
): T {
  const content = contents.get(handle);
  if (content) return content;
  throw new TypeError(
    `expected the result of load${kind} or parse${kind}, but ${name} is ${describeHandle(handle)}`,
  );
}

function parsed<Handle extends object, T extends { file: string }>(
  contents: Contents<Handle, T>,
  kind: Kind,
  content: string | Uint8Array,
  options: ParseOptions,
  read: (file: string, content: string | Uint8Array) => Loaded<T>,
): Handle {
  refuseNull(options);
  const { file, warnings } = fileNamed(
    options.file,
    kind === 'Model' ? 'model.ptg.yaml' : 'model.ptg-spec.yaml',
  );
  const problem = wrongContent(content, kind, file);
  const found = problem ? { value: undefined, diagnostics: [problem] } : read(file, content);
  return seal(contents, found, [...warnings, ...unknownOptions(`parse${kind}`, options, file)]);
}

function validLimits(options: Limits): Limits {
  const valid = (name: keyof Limits): number | undefined => {
    const [value, { allows, expected }] = [options[name], LIMIT_RULES[name]];
    if (value === undefined || (typeof value === 'number' && allows(value))) return value;
    throw new RangeError(`${name} must be ${expected}, but is ${describeValue(value)}`);
  };
  return { timeout: valid('timeout'), maxStates: valid('maxStates') };
}

function validBase({ base }: CheckOptions, model: Model): Baseline | undefined {
  if (base === undefined) return undefined;
  const { value } = unseal(models, base, 'Model', 'base');
  return { load: () => (base === model ? 'unchanged' : value) };
}

function validAim({ to, where }: SolveOptions): Aim {
  return {
    to: new Argument(to, 'to').optional?.text(),
    where: new Argument(where, 'where').optional?.text(),
  };
}

function validStrategy({ strategy, epsilon, bound }: SolveOptions): StrategyRequest | undefined {
  return requestedStrategy({
    strategy: new Argument(strategy, 'strategy').optional?.flag(),
    epsilon: new Argument(epsilon, 'epsilon').optional?.positive().toString(),
    bound: new Argument(bound, 'bound').optional?.finite().toString(),
  });
}

/** Reads a model from a file, and its data files from beside it. Throws an `InputError` if it is not valid. */
export function loadModel(path: string | URL): Model;
export function loadModel(path: string | URL, options?: unknown): Model {
  const file = fileAt(path, 'Model');
  const open = dataBeside(file, [process.cwd(), dirname(identityOf(file.path))]);
  return seal(
    models,
    load(file, (name, content) => parse.parseModel(name, content, open)),
    unknownOptions('loadModel', options, file.name),
  );
}

/** Reads a spec from a file. Throws an `InputError` if it is not valid. */
export function loadSpec(path: string | URL): Spec;
export function loadSpec(path: string | URL, options?: unknown): Spec {
  const file = fileAt(path, 'Spec');
  return seal(specs, load(file, parse.parseSpec), unknownOptions('loadSpec', options, file.name));
}

/** Reads a model from text or bytes. Throws an `InputError` if it is not valid. */
export function parseModel(content: string | Uint8Array, options: ParseModelOptions = {}): Model {
  return parsed(models, 'Model', content, options, (file, text) =>
    parse.parseModel(file, text, givenData(file, options.data)),
  );
}

/** Reads a spec from text or bytes. Throws an `InputError` if it is not valid. */
export function parseSpec(content: string | Uint8Array, options: ParseOptions = {}): Spec {
  return parsed(specs, 'Spec', content, options, parse.parseSpec);
}

/** The model's values, and strategies if asked for, as `ptg solve --format json` prints them. */
export function solve(model: Model, options: SolveOptions = {}): SolveReport {
  const { value, warnings } = unseal(models, model, 'Model');
  refuseNull(options);
  const passedOver = unknownOptions('solve', options);
  const request = { ...validLimits(options), strategy: validStrategy(options) };
  const aim = validAim(options);
  try {
    const { value: game, diagnostics } = aimed(value, aim, value.queries?.(undefined));
    const report = game ? solveAndWarn(game, request) : unsolved(value.file, diagnostics);
    return { ...report, diagnostics: [...warnings, ...report.diagnostics, ...passedOver] };
  } catch (error) {
    return unsolved(model.file, [...warnings, internalError(model.file, messageOf(error)), ...passedOver]);
  }
}

/**
 * Makes the `strategy` of a solve report ready to run, also after it has been through JSON. The model is not needed.
 * This function and the runner's throw a `TypeError` or a `RangeError` that names a wrong argument.
 */
export function loadStrategy(strategy: Strategy | RuleStrategy): StrategyRunner;
export function loadStrategy(strategy: Strategy | RuleStrategy, options?: unknown): StrategyRunner {
  return warnOfOptions(isRuleStrategy(strategy) ? ruleRunner(strategy) : strategyRunner(strategy), options);
}

/**
 * The verdicts of the spec's checks on the model, as `ptg check --format json` prints them.
 * The spec's own `model` key is not consulted. Only a `verdict` of `pass` means that the checks hold.
 */
export function check(model: Model, spec: Spec, options: CheckOptions = {}): CheckReport {
  const modelContent = unseal(models, model, 'Model');
  const specContent = unseal(specs, spec, 'Spec');
  const warnings = [...modelContent.warnings, ...specContent.warnings];
  refuseNull(options);
  const passedOver = unknownOptions('check', options);
  const request = { ...validLimits(options), base: validBase(options, model) };
  try {
    const { checks, diagnostics } = checkAndWarn(modelContent.value, [specContent.value], request);
    const refusals = refuseAllSkipped(specContent.value.checks.map(prospectOf), checks);
    return buildReport(checks, [
      ...tidyDiagnostics([...warnings, ...diagnostics, ...refusals]),
      ...passedOver,
    ]);
  } catch (error) {
    return buildReport([], [...warnings, internalError(model.file, messageOf(error)), ...passedOver]);
  }
}
