/** The changes to a text of declarations, one for each declaration. */
import type { Written } from '../../../diagnostics/diagnostic.js';
import { pairUp } from '../../pair-up.js';
import type { Template } from '../xml/network.js';
import type { Entry, Ledger, Undoable } from './ledger.js';
import { declaredIn, meaningOf, statementsOf } from './words.js';

const isSystemLine = ({ text }: Written): boolean => /^system\b/.test(text);

function declaredBy(statement: Written | undefined): string[] {
  return statement && isSystemLine(statement) ? [] : declaredIn(statement);
}

function subjectOf(statement: Written, template: Template | undefined): string {
  if (isSystemLine(statement)) return 'system';
  const prefix = template ? `${template.name.text}.` : '';
  const names = declaredBy(statement).map((name) => prefix + name);
  return `declaration ${names.join(', ')}`.trim();
}

export function compareDeclarations(
  old: Written,
  now: Written,
  ledger: Ledger,
  template?: Template,
): Undoable<Written> {
  const [olds, news] = [statementsOf(old), statementsOf(now)];
  const pairs = pairUp(olds, news, [
    meaningOf,
    (statement) => (isSystemLine(statement) ? 'system' : declaredBy(statement).at(0)),
    (statement) => declaredBy(statement).at(-1),
  ]);
  const heirs = new Map([...pairs].map(([heir, statement]) => [statement, heir]));
  // What has gone stands after the last declaration before it that has not, so that its names are declared in time.
  const gone = new Map<Written | undefined, Written[]>([undefined, ...news].map((key) => [key, []]));
  let previous: Written | undefined;
  for (const statement of olds) {
    if (heirs.has(statement)) previous = heirs.get(statement);
    else gone.get(previous)?.push(statement);
  }

  const slots: { was?: Written; is?: Written; entry?: Entry }[] = [];
  const compare = (was: Written | undefined, is: Written | undefined, named: Written, near = named): void => {
    const owner = {
      scope: template ? [template] : [],
      subject: subjectOf(named, template),
      place: near.at(),
    };
    slots.push({ was, is, entry: ledger.compareTexts(owner, null, [was, is], declaredBy) });
  };
  for (const [statement, following] of gone) {
    if (statement) compare(pairs.get(statement), statement, statement);
    for (const was of following) compare(was, undefined, was, statement ?? news.at(0) ?? now);
  }
  return (undone) => {
    if (!slots.some(({ entry }) => entry && undone.has(entry))) return now;
    const kept = slots.flatMap(({ was, is, entry }) => (entry && undone.has(entry) ? was : is)?.text ?? []);
    return { text: kept.join('\n'), at: () => now.at() };
  };
}
