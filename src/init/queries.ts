/** Writes a model's queries as checks, and as comments where there can be none. */
import { formatExact } from '../math/format.js';
import { Rational } from '../math/rational.js';
import type { Answer, DraftedQuery } from './draft-queries.js';
import { costEntry, durationEntry, type Entry, quotedValue } from './spec.js';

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
    return {
      ...entry,
      note: [
        ...entry.note,
        `The query's own limit, ${oneLine(deadline)}, is no constant, so it was not compared with this.`,
      ],
    };
  }
  const isLate = time.compare(limit) > 0 || (time.equals(limit) && draft.time.attained === false);
  const why = `the best worst-case time is ${formatExact(time)}`;
  return isLate ? failing(`time: { at-most: ${formatExact(limit)} }`, why) : entry;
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
