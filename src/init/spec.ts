/** Chooses the checks that hold a model at today's values, and writes them as a commented spec. */
import { formatExact } from '../math/format.js';
import { Rational } from '../math/rational.js';
import { exactValue } from '../math/reported.js';
import { logSafe, logSafeJson } from '../report/common/escape.js';
import type { ExactNumber } from '../results/report.js';
import type { Draft, Level } from './draft.js';
import type { DraftedQuery, Optimum } from './queries.js';

/** A check, or without a claim, the reason why there is none. */
export interface Entry {
  /** A check of a query goes by its formula, and needs none. */
  readonly name?: string;
  readonly claim?: string;
  /** The check's other keys, as lines of YAML. */
  readonly settings?: readonly string[];
  /** Lines that explain a surprising choice. */
  readonly note: readonly string[];
}

/** `time` has no form for "as close as one likes", so it gets this much room instead. */
const SPARE_TIME = Rational.of(1, 100);

const atMost = (key: string, limit: Rational): string => `${key}: { at-most: ${formatExact(limit)} }`;

function unknown(name: string): Entry {
  return { name, note: [`No check of the ${name}: its exact value was not found.`] };
}

function unbounded(name: string, claim: string): Entry {
  const note = [
    `No check of the ${name}: it is inf, because the environment can hold a play up for as long`,
    `as it likes. Give its locations an invariant, such as x <= 10, then add a "${claim}" bound.`,
  ];
  return { name, note };
}

function approachNote({ attained }: Level, amount: string): string {
  return attained === false
    ? `Strategies come as close to ${amount} as you like, but none guarantees it,`
    : `Strategies come as close to ${amount} as you like, but none was proved to guarantee it,`;
}

function costEntry({ cost: level, ceiling }: Draft): Entry {
  const name = 'worst-case cost';
  if (ceiling !== undefined) {
    const note = [
      'The value was not found exactly. This is the lowest bound that was proved, so it may be loose.',
    ];
    return { name, claim: atMost('value', exactValue(ceiling)), note };
  }
  if (!level) return unknown(name);
  const cost = exactValue(level.value);
  if (!cost.isFinite && cost.sign > 0) return unbounded(name, 'cost');
  if (!cost.isFinite) {
    const note = [
      'The value is -inf: the controller can make the cost as low as it likes, so any "cost" bound',
      'would pass. That is often a mistake: look for a loop or an endless wait that earns money.',
    ];
    return { name: 'cost has no floor', claim: 'value: { exactly: -inf }', note };
  }
  if (level.attained) return { name, claim: atMost('cost', cost), note: [] };
  const note = [approachNote(level, formatExact(cost)), 'so this bounds "value" and not "cost".'];
  return { name, claim: atMost('value', cost), note };
}

function durationEntry(quantity: 'time' | 'steps', level: Level | undefined): Entry {
  const name = `worst-case ${quantity}`;
  if (!level) return unknown(name);
  const amount = exactValue(level.value);
  if (!amount.isFinite) return unbounded(name, quantity);
  if (level.attained) return { name, claim: atMost(quantity, amount), note: [] };
  const note = [approachNote(level, formatExact(amount)), `so this allows ${formatExact(SPARE_TIME)} more.`];
  return { name, claim: atMost(quantity, amount.add(SPARE_TIME)), note };
}

const LOST: Entry = {
  name: 'no target can be forced yet',
  claim: 'value: { exactly: inf }',
  note: [
    'The controller cannot force a target, so cost, time and steps are all inf, and this check',
    'guards nothing. Change its claim to "reachable: true" to see a play that gets stuck or loops.',
    'Once the model is mended, delete the spec and run "ptg init" on the model again.',
  ],
};

export function entriesOf(draft: Draft): Entry[] {
  const { reachable, time, steps } = draft;
  if (reachable === false) return [LOST];
  return [
    ...(reachable ? [{ name: 'always finishes', claim: 'reachable: true', note: [] }] : []),
    costEntry(draft),
    durationEntry('time', time),
    durationEntry('steps', steps),
  ];
}

/** Any text as a YAML value. */
const quotedValue = (text: string): string => logSafeJson(JSON.stringify(text));

function entryLines({ name, claim, settings = [], note }: Entry): string {
  const keys = [...(name === undefined ? [] : [`name: ${name}`]), ...settings, claim];
  const check = claim === undefined ? [] : keys.map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
  return [...note.map((line) => `# ${logSafe(line)}`), ...check].map((line) => `  ${line}\n`).join('');
}

/** `model` is the model's path from the spec. */
export function renderSpec(model: string, entries: readonly Entry[]): string {
  const isPlain = /^[a-z_][\w.-]*\.[a-z]+$/i.test(model);
  return `# Bounds at the values that the model had when this file was written. Raise them to what you can afford.
# Each check stands alone: the cheapest strategy need not be the fastest.
model: ${isPlain ? model : quotedValue(model)}
checks:
${entries.map(entryLines).join('\n')}`;
}

const selector = (key: string, where: string): string =>
  `${key}: { location: '*', where: ${quotedValue(where)} }`;

function optimumEntries(formula: string, { quantity, to, avoid, draft, reason }: Optimum): Entry[] {
  if (reason !== undefined)
    return [{ note: [`No check of the worst-case ${quantity} of "${formula}":`, `  ${reason}.`] }];
  if (draft.reachable === false) return [];
  const entry = quantity === 'time' ? durationEntry('time', draft.time) : costEntry(draft);
  const settings = [selector('to', to), ...(avoid === undefined ? [] : [selector('avoid', avoid)])];
  return [{ ...entry, name: quotedValue(`${entry.name}, ${formula}`), settings }];
}

function answerEntry({ formula, expect, ignoresLimits }: DraftedQuery, answer: boolean | ExactNumber): Entry {
  const query = `query: ${quotedValue(formula)}`;
  if (typeof answer !== 'boolean') {
    const claim = `value: { exactly: ${formatExact(exactValue(answer))} }`;
    return { name: quotedValue(formula), settings: [query], claim, note: [] };
  }
  const note = [
    !answer && expect && 'NOT SATISFIED today. Delete its "expect" once it should be.',
    !answer && !expect && 'Not satisfied, as the model expects.',
    answer && !expect && 'SATISFIED today, though the model expects it not to be.',
    ignoresLimits && 'Its limits are no constants, so it is checked without them.',
  ].filter((line) => typeof line === 'string');
  return answer ? { claim: query, note } : { settings: [query], claim: 'expect: false', note };
}

export function queryEntries(query: DraftedQuery): Entry[] {
  const { formula, file, line, reason, answer, optimum } = query;
  if (reason === undefined && answer !== undefined)
    return [answerEntry(query, answer), ...(optimum ? optimumEntries(formula, optimum) : [])];
  const place = `${file.split('/').at(-1) ?? file}:${line}`;
  const why = reason ?? 'a limit was reached before it was decided';
  return [{ note: [`No check of "${formula}" (${place}):`, `  ${why}.`] }];
}
