/** The options that commands share, and how the text of each option is read. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Formats } from '../report/formats.js';
import { holdsUppaalModel, MODEL_SUFFIX, SPEC_SUFFIX } from '../run/files/files.js';
import { parseExact } from '../strategy/argument.js';
import { DEFAULT_MAX_STATES, DEFAULT_TIMEOUT, LIMIT_RULES, type Limits, parseLimit } from '../util/limits.js';
import type { ReportFile } from './output.js';

/** `parse` gives undefined for text that is not what is `expected`. */
export function parser<T>(expected: string, parse: (text: string) => T | undefined): (text: string) => T {
  return (text) => {
    const value = parse(text);
    if (value === undefined) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

const limitParser = (name: keyof Limits): ((text: string) => number) =>
  parser(LIMIT_RULES[name].expected, (text) => parseLimit(name, text));

export const parseEpsilon = parser('an exact number above 0, such as 0.01 or 1/3', (text) => {
  const epsilon = parseExact(text);
  return epsilon?.isFinite && epsilon.sign > 0 ? epsilon.toString() : undefined;
});

export const parseBound = parser('an exact, finite number, such as -100 or 2.5', (text) => {
  const bound = parseExact(text);
  return bound?.isFinite ? bound.toString() : undefined;
});

export const parseJobs = parser('a whole number, 1 or more', (text) =>
  /^\s*0*[1-9]\d*\s*$/.test(text) ? Number(text) : undefined,
);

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

export function addOutputOptions<Report>(command: Command, table: Formats<Report>): Command {
  const formats = Object.keys(table);
  return command
    .addOption(new Option('--format <format>', 'what to print').choices(formats).default('text'))
    .option(
      '--report <format=file>',
      'also write a report to a file; may be repeated',
      (text, earlier: ReportFile[] = []) => [...earlier, parseReportFile(text, formats)],
    );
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

/** The format that was asked for, found without the parser, for when the parser has refused the command line. */
export function requestedFormat(args: readonly string[]): string | undefined {
  const end = args.indexOf('--');
  return (end < 0 ? args : args.slice(0, end))
    .map((arg, index) => (arg === '--format' ? args[index + 1] : /^--format=(.*)/.exec(arg)?.[1]))
    .findLast((format) => format !== undefined);
}
