import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseExact } from '../strategy/argument.js';
import {
  DEFAULT_MAX_STATES,
  DEFAULT_TIMEOUT,
  LIMIT_RULES,
  type Limits,
  parseLimit,
} from '../check/limits.js';
import { DEFAULT_EPSILON, type StrategyRequest } from '../strategy/request.js';
import type { Aim } from '../read/aim.js';
import { holdsUppaalModel, MODEL_SUFFIX, SPEC_SUFFIX } from '../run/files.js';
import { parseShard, type Shard, SHARD_EXPECTED } from '../run/shard.js';
import type { Destinations, ReportFile } from './output.js';

export type SharedOptions = Destinations & Limits;
export interface ScaleOptions {
  readonly jobs?: number;
  readonly shard?: Shard;
}
export type SolveOptions = SharedOptions & Aim & StrategyRequest & { readonly strategy?: boolean };

function limitParser(name: keyof Limits): (text: string) => number {
  return (text) => {
    const limit = parseLimit(name, text);
    if (limit === undefined) throw new InvalidArgumentError(`Give ${LIMIT_RULES[name].expected}.`);
    return limit;
  };
}

function parseEpsilon(text: string): string {
  const epsilon = parseExact(text);
  if (epsilon?.isFinite && epsilon.sign > 0) return epsilon.toString();
  throw new InvalidArgumentError('Give an exact number above 0, such as 0.01 or 1/3.');
}

function parseBound(text: string): string {
  const bound = parseExact(text);
  if (bound?.isFinite) return bound.toString();
  throw new InvalidArgumentError('Give an exact, finite number, such as -100 or 2.5.');
}

function parseReportFile(text: string, formats: readonly string[]): ReportFile {
  const [, format = '', file = ''] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  if (!formats.includes(format)) {
    throw new InvalidArgumentError(`Write it as json=report.json; the formats are ${formats.join(', ')}.`);
  }
  if (MODEL_SUFFIX.test(file) || SPEC_SUFFIX.test(file) || holdsUppaalModel(file)) {
    throw new InvalidArgumentError('That is the name of a model or a spec; choose another for the report.');
  }
  return { format, file };
}

export function addOutputOptions(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option('--format <format>', 'what to print').choices(formats).default('text'))
    .option(
      '--report <format=file>',
      'also write a report to a file; may be repeated',
      (text, earlier: ReportFile[] = []) => [...earlier, parseReportFile(text, formats)],
    );
}

export function addSharedOptions(command: Command, formats: readonly string[]): Command {
  return addLimitOptions(addOutputOptions(command, formats));
}

export function addScaleOptions(command: Command): Command {
  return command
    .option('--jobs <n>', 'how many models to solve at once (default: one for each core)', (text) => {
      if (/^\s*0*[1-9]\d*\s*$/.test(text)) return Number(text);
      throw new InvalidArgumentError('Give a whole number, 1 or more.');
    })
    .option('--shard <i/n>', 'check only part i of n; "ptg merge" joins the reports', (text) => {
      const shard = parseShard(text);
      if (shard) return shard;
      throw new InvalidArgumentError(`Give ${SHARD_EXPECTED}.`);
    });
}

export function addLimitOptions(command: Command): Command {
  return command
    .option(
      '--timeout <seconds>',
      `time limit for each model (default: ${DEFAULT_TIMEOUT})`,
      limitParser('timeout'),
    )
    .option(
      '--max-states <n>',
      `limit on a model's states (default: ${DEFAULT_MAX_STATES})`,
      limitParser('maxStates'),
    );
}

export function addAimOptions(command: Command): Command {
  return command
    .option('--to <location>', "the location to reach, in place of the model's targets or first query")
    .option('--where <condition>', 'a condition that the states to reach must meet');
}

export function addStrategyOptions(command: Command): Command {
  return command
    .option('--strategy', 'also show how each player should play')
    .option(
      '--epsilon <e>',
      `how far from the value a strategy may stay; implies --strategy (default: ${DEFAULT_EPSILON})`,
      parseEpsilon,
    )
    .option(
      '--bound <b>',
      'the cost to promise where the value is infinite or unknown; implies --strategy',
      parseBound,
    );
}

/** The format that was asked for, found without the parser, for when the parser has refused the command line. */
export function requestedFormat(args: readonly string[]): string | undefined {
  const end = args.indexOf('--');
  return (end < 0 ? args : args.slice(0, end))
    .map((arg, index) => (arg === '--format' ? args[index + 1] : /^--format=(.*)/.exec(arg)?.[1]))
    .findLast((format) => format !== undefined);
}
