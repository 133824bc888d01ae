/** The steps of a play in one line, such as `(plan → spot, wait 2) × 6 (+3.6) → plan → done`. */
import { stepKey } from '../../game/network-step.js';
import { Rational, ZERO } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type { ReportedConfiguration, ReportedPlay, ReportedStep } from '../../results/play.js';
import { describeEdges } from '../words/network.js';
import { brief, briefLocation, briefName, briefNumber, shortenWords, signedNumber } from './brief.js';
import { fold, type Stretch } from './fold.js';
import { counted } from './phrases.js';

const LONGEST_ROUTE = 600;
const ARROW = ' → ';
const MOST_CHANGES_NAMED = 4;

/** A step, where it leads, and the time since the start by then. */
interface Step extends ReportedStep {
  readonly after: ReportedConfiguration;
  readonly elapsed: Rational;
}

/** The amounts to note after each stretch. */
interface Noted {
  readonly cost: boolean;
  readonly time: boolean;
  /** What follows a length of time, such as ` ms`. */
  readonly perTime: string;
}

/** A stretch in words, and how many steps it stands for. */
interface Passage {
  readonly text: string;
  readonly length: number;
}

function describeWait(delays: readonly Rational[], perTime: string): string | undefined {
  const least = delays.reduce((a, b) => a.min(b));
  const most = delays.reduce((a, b) => a.max(b));
  if (most.sign === 0) return undefined;
  return `wait ${briefNumber(least)}${least.equals(most) ? '' : ` to ${briefNumber(most)}`}${perTime}`;
}

/** A move is the controller's unless it says otherwise. */
export function describeMove(step: ReportedStep): string | undefined {
  const { by, name, edges } = step;
  if (edges) return `${by === 'controller' ? 'take' : 'environment takes'} ${describeEdges(step, briefName)}`;
  if (by === 'controller') return name && `take ${briefName(name)}`;
  return name ? `environment takes ${briefName(name)}` : 'environment moves';
}

/** A network's steps say what moved, with arrows of their own, instead of where every process is. */
const isOfNetwork = (steps: readonly ReportedStep[]): boolean => steps.at(0)?.edges !== undefined;
const separatorOf = (steps: readonly ReportedStep[]): string => (isOfNetwork(steps) ? '; ' : ARROW);

/** Stretches that follow one another, and occur at each of the `starts`. */
function describeStretches(
  steps: readonly Step[],
  stretches: readonly Stretch[],
  starts: readonly number[],
  perTime: string,
): string[] {
  let offset = 0;
  return stretches.map(({ length, repeat }) => {
    const places = starts.map((start) => start + offset);
    offset += length;
    if (repeat) {
      const { lap, times } = repeat;
      const laps = places.flatMap((place) =>
        Array.from({ length: times }, (_, index) => place + (index * length) / times),
      );
      return `(${describeStretches(steps, lap, laps, perTime).join(separatorOf(steps))}) × ${times}`;
    }
    const step = steps[places[0]];
    const wait = describeWait(
      places.map((place) => exactValue(steps[place].delay)),
      perTime,
    );
    return [!step.edges && briefName(step.location), wait, describeMove(step)].filter(Boolean).join(', ');
  });
}

/**
 * What some steps come to: their cost, the time so far, and the variables that they leave changed. One clock can be
 * followed from the waits, but several cannot, so those are given too. A lap has one note for all its rounds.
 */
function noteOn(steps: readonly Step[], start: number, length: number, noted: Noted): string {
  const { total, after, elapsed } = steps[start + length - 1];
  const cost = exactValue(total).sub(start > 0 ? exactValue(steps[start - 1].total) : ZERO);
  const changes = Object.entries(after.variables).filter(
    ([name, value]) => value !== steps[start].variables[name],
  );
  const waits = steps.slice(start, start + length).some(({ delay }) => delay !== '0');
  const clocks = Object.entries(after.clocks);
  const showsClocks =
    clocks.length > 1 && clocks.some(([name, reading]) => reading !== steps[start].clocks[name]);
  const parts = [
    ...(noted.cost && cost.sign !== 0 ? [signedNumber(cost)] : []),
    ...(noted.time && waits ? [`time ${briefNumber(elapsed)}${noted.perTime}`] : []),
    ...changes
      .slice(0, MOST_CHANGES_NAMED)
      .map(([name, value]) => `${briefName(name)} = ${briefName(`${value}`)}`),
    ...(changes.length > MOST_CHANGES_NAMED ? ['…'] : []),
    ...(showsClocks ? clocks.map(([name, reading]) => `${briefName(name)} = ${brief(reading)}`) : []),
  ];
  return parts.length > 0 ? ` (${parts.join(', ')})` : '';
}

function widthOf(passages: readonly Passage[]): number {
  return passages.reduce((sum, { text }) => sum + text.length + ARROW.length, 0);
}

/** Keeps the start and the end, and counts the steps between them. */
function abridge(passages: readonly Passage[], room: number): string[] {
  if (widthOf(passages) <= room) return passages.map(({ text }) => text);
  const half = Math.floor(room / 2);
  const fitting = (side: readonly Passage[]): number =>
    Math.max(
      1,
      side.findIndex((_, index) => widthOf(side.slice(0, index + 1)) > half),
    );
  const head = fitting(passages);
  const tail = Math.max(head, passages.length - fitting(passages.toReversed()));
  const skipped = passages.slice(head, tail).reduce((sum, { length }) => sum + length, 0);
  const texts = (side: readonly Passage[]): string[] => side.map(({ text }) => shortenWords(text, half));
  return [
    ...texts(passages.slice(0, head)),
    ...(skipped > 0 ? [`… ${counted(skipped, 'step')} …`] : []),
    ...texts(passages.slice(tail)),
  ];
}

/** Laps are the same when their transitions and waits are. Where that leaves too much, the waits may differ. */
function describeSteps(steps: readonly Step[], room: number, noted: Noted): string[] {
  const foldedBy = (keyOf: (step: ReportedStep) => string): Passage[] => {
    const stretches = fold(steps.map(keyOf));
    let start = 0;
    return describeStretches(steps, stretches, [0], noted.perTime).map((text, index) => {
      const { length } = stretches[index];
      const note = noteOn(steps, start, length, noted);
      start += length;
      return { text: text + note, length };
    });
  };
  // One transition may have several sources, and turns of a loop.
  const keyOf = (step: ReportedStep): string =>
    `${step.edges ? '' : `${step.location} ${step.name}`} ${stepKey(step)}`;
  const exact = foldedBy((step) => `${keyOf(step)} ${step.delay}`);
  return abridge(widthOf(exact) <= room ? exact : foldedBy(keyOf), room);
}

/** The last configuration, before any `wait` that ends the play. */
export function beforeWait({ last, wait = '0' }: ReportedPlay): ReportedConfiguration {
  const earlier = (reading: string): string => exactValue(reading).sub(exactValue(wait)).toString();
  const clocks = Object.entries(last.clocks).map(([name, reading]) => [name, earlier(reading)] as const);
  return { ...last, clocks: Object.fromEntries(clocks) };
}

export function describeRoute(play: ReportedPlay, noted: Noted, room = LONGEST_ROUTE): string {
  const { end, loopFrom, wait } = play;
  const last = beforeWait(play);
  let elapsed = ZERO;
  const steps = play.steps.map((step, index) => {
    elapsed = elapsed.add(exactValue(step.delay));
    return { ...step, after: play.steps.at(index + 1) ?? last, elapsed };
  });
  const separator = separatorOf(steps);
  if (loopFrom === undefined) {
    const stay = [
      !isOfNetwork(steps) && briefLocation(last.location),
      wait && describeWait([exactValue(wait)], noted.perTime),
    ].filter(Boolean);
    const arrival = stay.length > 0 ? [stay.join(', ')] : [];
    const rest = end === 'truncated' ? ['…'] : [];
    return [...describeSteps(steps, room, noted), ...arrival, ...rest].join(separator);
  }
  const lap = describeSteps(steps.slice(loopFrom), room / 2, noted).join(separator);
  const approach = describeSteps(steps.slice(0, loopFrom), room / 2, noted);
  return [...approach, `(${lap}) for ever`].join(separator);
}
