/** Queries as checks: the `query` of a check in a spec, and the queries that come with a model. */
import { type Diagnostic, diagnosticAt, loaded, type Place } from '../diagnostics/diagnostic.js';
import type { Query } from '../model/query.js';
import type { Check, Spec } from '../model/spec.js';
import type { Field } from './document/field.js';
import { readQuery } from './uppaal/queries.js';

const FORMS =
  'this is not one of UPPAAL\'s queries; start it with "E<>", "A[]", "E[]", "A<>", "control:", "sup:" or "inf:", or write "p --> q"';

const UNBOUNDED = 'it gives a number, and nothing says what that has to be; "ptg init" writes a check of it';

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** `value` is the bound that a `sup` or an `inf` needs. */
export function checkOfQuery(query: Query, value: Check['value'] = []): Check {
  const place = query.formula.at();
  const isUnbounded = 'form' in query.asked && query.asked.measured && value.length === 0;
  return {
    name: oneLine(query.formula.text),
    place,
    at: () => place,
    severity: 'error',
    query: isUnbounded ? { ...query, asked: { reason: UNBOUNDED } } : query,
    value,
    reachable: false,
    cost: [],
    time: undefined,
    steps: undefined,
    recurrent: undefined,
    regression: undefined,
    safe: false,
    never: undefined,
    possible: undefined,
    from: undefined,
    to: undefined,
    avoid: undefined,
    combinations: [[]],
  };
}

/** A spec that nobody wrote. Its checks hold no lengths of time. */
export function specOfChecks(file: string, checks: readonly Check[]): Spec {
  const spec: Spec = {
    file,
    model: undefined,
    checks,
    timeUnit: undefined,
    inTimeUnit: () => loaded(spec, []),
  };
  return spec;
}

export function readCheckedQuery(check: Field, diagnostics: Diagnostic[]): Query | undefined {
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
