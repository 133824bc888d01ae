/** A check under one combination of constants: what gets one result. */
import { attempt } from '../diagnostics/fault.js';
import { Rational } from '../math/rational.js';
import { scenarioOfQuery } from '../model/query.js';
import type { Scenario } from '../model/scenario.js';
import type { Check, Override, Spec } from '../model/spec.js';
import { readBoolean } from '../read/document/document.js';
import { Compiler } from '../read/expression/compiler.js';
import { isName } from '../read/expression/tokens.js';
import type { NamedValues, TimeUnit } from '../results/report.js';
import { groupBy } from '../util/collections.js';

export interface Case {
  /** Its place among the results. */
  readonly index: number;
  readonly spec: Spec;
  readonly check: Check;
  readonly overrides: readonly Override[];
}

export function casesOf(specs: readonly Spec[]): Case[] {
  return specs
    .flatMap((spec) =>
      spec.checks.flatMap((check) => check.combinations.map((overrides) => ({ spec, check, overrides }))),
    )
    .map((each, index) => ({ ...each, index }));
}

const assignment = ({ name, value }: Override): string => `${name.text} = ${value.text.trim()}`;

/** Cases with the same constants can share games and solutions. The model's own constants go first. */
export function batchesOf(cases: readonly Case[]): Case[][] {
  return groupBy(cases, ({ overrides }) => JSON.stringify(overrides.map(assignment).sort())).sort(
    ([a], [b]) => Math.sign(a.overrides.length) - Math.sign(b.overrides.length),
  );
}

/** The values as far as they can be read without the model, which reports any that are wrong. */
export function writtenConstants(
  overrides: readonly Override[],
  timeUnit: TimeUnit | undefined,
): NamedValues {
  const compiler = Compiler.plain('', timeUnit);
  return Object.fromEntries(
    overrides
      .map(({ name, value }) => [
        name.text,
        readBoolean(value.text) ??
          attempt(value, [], () => compiler.evaluate('number', value.text).toString()) ??
          value.text.trim(),
      ])
      .filter(([, value]) => typeof value === 'boolean' || isName(value) || Rational.parse(value)),
  );
}

export function scenarioOf({ check, overrides }: Case, maxStates: number): Scenario {
  const { from, to, avoid, recurrent, safe, never, possible, query } = check;
  const common = { from, to, avoid, constants: overrides, maxStates };
  if (query) return { ...common, ...('form' in query.asked && scenarioOfQuery(query.asked)) };
  const selector = never ?? possible;
  if (selector) return { ...common, solo: true, seek: { key: never ? 'never' : 'possible', selector } };
  return { ...common, recurrent: recurrent !== undefined, endless: safe };
}
