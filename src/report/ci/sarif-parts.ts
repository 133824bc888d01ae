/** The texts, places and code flows that SARIF results are made of. */
import type { CodeFlow, Location, Message } from 'sarif';
import type { ReportedPlay, ReportedStep } from '../../results/play.js';
import type { CheckResult } from '../../results/report.js';
import { briefName } from '../common/brief.js';
import { repositoryPath, safeLines, type FilePlace, type PathOptions } from './findings.js';
import { counted } from '../common/phrases.js';
import { brief, describeConfiguration, playFacts } from '../common/play.js';
import { describeMove } from '../common/play-route.js';

/** GitHub keeps no more of a result's flow. */
const MOST_FLOW_LOCATIONS = 1000;

/** In a SARIF message, brackets make a link and braces a placeholder. */
export function sarifText(lines: readonly string[]): string {
  return safeLines(lines)
    .join('\n')
    .replace(/\\(?=\\*[[\]])|[[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
}

export function sarifMessage(text: string): Message {
  return { text: sarifText([text]) };
}

export function sarifLocation({ file, line, column }: FilePlace, paths: PathOptions): Location {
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
export function playFlow(check: CheckResult, paths: PathOptions): CodeFlow | undefined {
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
