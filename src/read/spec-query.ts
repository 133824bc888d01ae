import { diagnosticAt, type Place } from '../diagnostics/diagnostic.js';
import type { CheckedQuery } from '../model/query.js';
import type { Diagnostic } from '../results/diagnostic.js';
import { Field } from './document/field.js';
import { readQuery } from './uppaal/queries.js';

/** The `query` of a check, with the keys that go with it. */

const FORMS =
  'this is not one of UPPAAL\'s queries; start it with "E<>", "A[]", "E[]", "A<>", "control:", "sup:" or "inf:", or write "p --> q"';

export function readCheckedQuery(check: Field, diagnostics: Diagnostic[]): CheckedQuery | undefined {
  const refuse = (place: Place, message: string): undefined =>
    void diagnostics.push(diagnosticAt(place, 'bad-query', message));
  const [formula, expect, value] = [check.scalar('query'), check.get('expect'), check.get('value')];
  if (!formula) {
    const isStray = expect && !check.keys.includes('query');
    return isStray
      ? refuse(expect.keyAt(), '"expect" says what a "query" is to give, and this check has none; remove it')
      : undefined;
  }
  for (const key of ['from', 'to', 'avoid']) {
    const field = check.get(key);
    if (field)
      refuse(
        field.keyAt(),
        `a query says all that it asks, from the initial state; remove "${key}", or make the claim without "query"`,
      );
  }

  const asked = readQuery(formula);
  if (!asked) return refuse(formula.at(), FORMS);
  const measured = 'form' in asked ? asked.measured : undefined;
  if (!measured && value)
    refuse(
      value.keyAt(),
      'beside a query, "value" bounds a "sup" or an "inf", and this is neither; put it in a check of its own',
    );
  if (measured && !value)
    refuse(formula.at(), 'this query gives a number; say what that has to be, as in "value: { at-most: 5 }"');
  if (measured && expect)
    refuse(expect.keyAt(), 'this query gives a number, which "value" bounds; remove "expect"');
  if (measured && measured.length > 1)
    refuse(measured[1].at(), 'a check bounds one number; give each of these expressions a check of its own');
  return { formula, asked, expect: expect?.boolean !== false };
}
