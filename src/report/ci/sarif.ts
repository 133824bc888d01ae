/** A report as SARIF 2.1.0, within what GitHub's code scanning accepts. */
import type { CodeFlow, Location, Log, Message, Notification, ReportingDescriptor, Result } from 'sarif';
import type { ReportedPlay, ReportedStep } from '../../results/play.js';
import type { CheckReport, CheckResult } from '../../results/report.js';
import { VERSION } from '../../util/version.js';
import { brief, briefName } from '../common/brief.js';
import { renderJson, safeLines } from '../common/escape.js';
import { counted, summaryOf } from '../common/phrases.js';
import { describeMove } from '../common/play-route.js';
import { describeConfiguration, playFacts } from '../common/play.js';
import {
  type FilePlace,
  type Finding,
  findings,
  type PathOptions,
  repositoryPath,
  type Rule,
} from './findings.js';

const MOST_RESULTS = 5000;
const MOST_NOTIFICATIONS = 100;
/** GitHub refuses over 10 MB after gzip. Results that take this much before it, unindented, stay below that. */
const MOST_RESULT_BYTES = 9_000_000;
/** GitHub keeps no more of a result's flow. */
const MOST_FLOW_LOCATIONS = 1000;
const SPEC_LOCATION_ID = 1;
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;

interface RuleWords {
  readonly title: string;
  readonly meaning: string;
  readonly help: string;
}

const CHECK_RULES: Partial<Record<Rule, RuleWords>> = {
  'check-failed': {
    title: 'A check fails',
    meaning: 'The model is proved not to meet a claim of its spec.',
    help: 'Follow the play to see what goes wrong. Then mend the model, or change the bound in the spec.',
  },
  'check-unknown': {
    title: 'A check could not be decided',
    meaning: 'A claim of the spec was neither proved nor refuted, so it does not count as passed.',
    help: 'The message says what stood in the way. If that is a limit, raise it or make the model smaller.',
  },
};

function describeRule(id: Rule): ReportingDescriptor {
  const { title, meaning, help } = CHECK_RULES[id] ?? {
    title: id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase()),
    meaning: `A model or a spec has the problem "${id}".`,
    help: `The message gives the cause and the remedy. See also "${id}" in ptg-check's docs/diagnostics.md.`,
  };
  return { id, shortDescription: { text: title }, fullDescription: { text: meaning }, help: { text: help } };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function sarifText(lines: readonly string[]): string {
  return safeLines(lines)
    .join('\n')
    .replace(/\\(?=\\*[[\]])|[[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
}

function sarifMessage(text: string): Message {
  return { text: sarifText([text]) };
}

function sarifLocation({ file, line, column }: FilePlace, paths: PathOptions): Location {
  const steps = repositoryPath(file, paths)
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/');
  return {
    physicalLocation: {
      artifactLocation: { uri: steps.map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column },
    },
  };
}

interface Stop {
  readonly line: number;
  readonly text: string;
}

function stopAt(step: ReportedStep): Stop {
  const parts = [
    step.delay !== '0' && `wait ${brief(step.delay)}`,
    describeMove(step),
    !step.edges && `go to ${briefName(step.to)}`,
  ].filter(Boolean);
  const text = `in ${describeConfiguration(step)}: ${parts.join(', ')}; cost so far ${brief(step.total)}`;
  return { line: step.line, text };
}

/** A play that is too long keeps its start and its end. */
function stopsOf({ steps }: ReportedPlay, room: number): Stop[] {
  if (steps.length <= room) return steps.map(stopAt);
  const kept = Math.floor((room - 1) / 2);
  const gap = { line: steps[kept].line, text: `… ${counted(steps.length - 2 * kept, 'step')} …` };
  return [...steps.slice(0, kept).map(stopAt), gap, ...steps.slice(-kept).map(stopAt)];
}

/** Each step stands at its transition, and the outcome at the location where the play ends. */
function playFlow(check: CheckResult, paths: PathOptions): CodeFlow | undefined {
  const { play, model } = check;
  if (!play) return undefined;
  const outcome = playFacts(check).filter(({ label }) => label === 'outcome');
  const stops = [
    ...stopsOf(play, MOST_FLOW_LOCATIONS - outcome.length),
    ...outcome.map(({ text }) => ({ line: play.last.line, text })),
  ];
  const locations = stops.map(({ line, text }) => ({
    location: { ...sarifLocation({ file: model, line }, paths), message: sarifMessage(text) },
  }));
  return { message: { text: 'A play that breaks the check' }, threadFlows: [{ locations }] };
}

function resultOf(finding: Finding, paths: PathOptions): Result {
  const { rule, severity, place, summary, details, fingerprint, check } = finding;
  const result = {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: sarifText([summary, ...details]) },
    locations: [sarifLocation(place, paths)],
    // GitHub matches alerts by this key alone.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
  };
  if (!check) return result;
  // GitHub shows a related location only where the message links to it.
  const label = sarifText([`${repositoryPath(check.spec, paths)}:${check.line}`]);
  const spec = sarifLocation({ file: check.spec, line: check.line }, paths);
  return {
    ...result,
    message: { text: `${result.message.text}\nSee [the check at ${label}](${SPEC_LOCATION_ID}).` },
    relatedLocations: [{ id: SPEC_LOCATION_ID, ...spec, message: { text: 'The check in its spec' } }],
  };
}

/** Results have the first claim on the room, and their plays share what is left. */
function fittingResults(ranked: readonly Finding[], paths: PathOptions): Result[] {
  const encoder = new TextEncoder();
  let room = MOST_RESULT_BYTES;
  const fits = (part: object): boolean => (room -= encoder.encode(JSON.stringify(part)).length) >= 0;
  const results: Result[] = [];
  for (const finding of ranked.slice(0, MOST_RESULTS)) {
    const result = resultOf(finding, paths);
    if (!fits(result)) break;
    results.push(result);
  }
  return results.map((result, index) => {
    const { check } = ranked[index];
    const flow = check && room > 0 ? playFlow(check, paths) : undefined;
    return flow && fits(flow) ? { ...result, codeFlows: [flow] } : result;
  });
}

/** What cannot be an alert: problems that belong to no file, results left out, and skipped checks. */
function notifications(report: CheckReport, placeless: readonly Finding[], omitted: number): Notification[] {
  const note = (level: Notification.level, text: string): Notification => ({
    level,
    message: sarifMessage(text),
  });
  const cut = `There is no room for ${counted(omitted, 'more result')}. The JSON report has them all.`;
  return [
    ...(omitted > 0 ? [note('warning', cut)] : []),
    ...placeless.map(({ severity, summary }) => note(LEVELS[severity], summary)),
    ...report.checks
      .filter(({ verdict }) => verdict === 'skipped')
      .map((check) => note('note', `${check.spec}:${check.line}: ${summaryOf(check)}`)),
  ].slice(0, MOST_NOTIFICATIONS);
}

export function renderSarif(report: CheckReport, paths: PathOptions = {}): string {
  const all = findings(report, paths);
  const placed = all.filter(({ place }) => place.file !== '');
  const placeless = all.filter(({ place }) => place.file === '');
  const results = fittingResults(placed, paths);
  const rules = [...new Set(placed.slice(0, results.length).map(({ rule }) => rule))].sort();
  const invocation = {
    // Bad input in a file is a result like any other; these two mean that the run itself went wrong.
    executionSuccessful: !all.some(
      ({ rule, severity, place }) => rule === 'internal-error' || (severity === 'error' && place.file === ''),
    ),
    toolExecutionNotifications: notifications(report, placeless, placed.length - results.length),
  };
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'ptg-check', semanticVersion: VERSION, rules: rules.map(describeRule) } },
        invocations: [invocation],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
  return renderJson(log);
}
