/** Chooses the checks that hold a model at today's values, and writes them as a commented spec. */
import { formatExact } from '../math/format.js';
import { Rational } from '../math/rational.js';
import { exactValue } from '../math/reported.js';
import { logSafe, logSafeJson } from '../report/common/escape.js';
import type { Answer, Draft, DraftedQuery, Level } from './draft.js';

/** A check, or without a claim, the reason why there is none. */
export interface Entry {
  readonly name: string;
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
  const check =
    claim === undefined ? [] : [`- name: ${name}`, ...[...settings, claim].map((line) => `  ${line}`)];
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

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

const selector = (key: string, where: string): string =>
  `${key}: { location: '*', where: ${quotedValue(oneLine(where))} }`;

/** It stays in the spec, so that every run shows it, but a spec that `ptg init` wrote has to pass. */
function failing(claim: string, why: string): Entry {
  const note = [
    `DOES NOT HOLD today: ${why}.`,
    'It is only a warning; delete its "severity" once it should hold.',
  ];
  return { name: '', claim, settings: ['severity: warning'], note };
}

function timeEntry({ deadline, draft }: Answer): Entry {
  const entry = durationEntry('time', draft.time);
  if (deadline === undefined || !draft.time) return entry;
  const [limit, time] = [deadline, draft.time.value].map((text) => Rational.parse(text));
  if (!limit || !time) {
    const note = `The query's own limit, ${oneLine(deadline)}, is no constant, so it was not compared with this.`;
    return { ...entry, note: [...entry.note, note] };
  }
  const isLate = time.compare(limit) > 0 || (time.equals(limit) && draft.time.attained === false);
  const why = `the best worst-case time is ${formatExact(time)}`;
  return isLate ? failing(atMost('time', limit), why) : entry;
}

function entriesFor(answer: Answer): Entry[] {
  const { draft, probes } = answer;
  if (draft.reachable === false)
    return [failing('reachable: true', 'the controller cannot force these states')];
  return [
    { name: '', claim: 'reachable: true', note: [] },
    ...(probes.includes('time') ? [timeEntry(answer)] : []),
    ...(probes.includes('cost') ? [costEntry(draft)] : []),
  ];
}

export function queryEntries({ formula, file, line, outcome }: DraftedQuery): Entry[] {
  const query = oneLine(formula);
  const leftOut = (reason: string): Entry[] => [
    {
      name: query,
      note: [`No check of "${query}" (${file.split('/').at(-1) ?? file}:${line}):`, `  ${reason}.`],
    },
  ];
  if ('reason' in outcome) return leftOut(outcome.reason);
  if (outcome.draft.reachable === undefined) return leftOut('a limit was reached before it was decided');
  const { to, avoid } = outcome;
  const targets = [selector('to', to), ...(avoid === undefined ? [] : [selector('avoid', avoid)])];
  return entriesFor(outcome).map((entry, index) => ({
    ...entry,
    name: quotedValue(index === 0 ? query : `${entry.name || 'in time'}, ${query}`),
    settings: [...targets, ...(entry.settings ?? [])],
  }));
}
