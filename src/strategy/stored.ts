/** What reading both forms of a stored strategy shares. The schema checks the form, and this what it cannot see. */
import type { ValidateFunction } from 'ajv';
import type { Rational } from '../math/rational.js';
import { exactValue } from '../math/reported.js';
import type { NetworkStep } from '../results/play.js';
import type { ExactNumber } from '../results/report.js';
import type { RuleStrategy } from '../results/rule-strategy.js';
import type { Choice, ReportedTransition, StateName } from '../results/strategy.js';
import { Argument } from './argument.js';

interface Schema {
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly pattern?: string;
  readonly minimum?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly oneOf?: readonly Schema[];
}

const TYPES: Partial<Record<string, string>> = {
  string: 'a string',
  boolean: 'true or false',
  array: 'an array',
};

/** Throws a `TypeError` or a `RangeError` that names the first part that does not fit the schema. */
export function requireForm(strategy: Argument, validate: ValidateFunction): void {
  // Another version may differ in anything, so that is said first.
  if (strategy.field('version').value !== 1) strategy.field('version').notAmong([1]);
  validate(strategy.value);
  const [error] = validate.errors ?? [];
  if (!error) return;
  const { missingProperty, tag } = error.params as Partial<Record<string, string>>;
  const key = missingProperty ?? tag;
  const steps = error.instancePath
    .split('/')
    .slice(1)
    .concat(key ?? []);
  const part = strategy.field(...steps);
  const outer = error.parentSchema as Schema;
  const schemas = key ? (outer.oneOf ?? [outer]).map(({ properties }) => properties?.[key] ?? {}) : [outer];
  const choices = schemas.flatMap((schema) => schema.enum ?? schema.const ?? []);
  if (choices.length > 0) part.notAmong(choices);
  const [{ type, pattern, minimum }] = schemas;
  // This tries the kinds of number from the widest down, so it stops at the one that is asked for.
  if (pattern) part.notNegative();
  if (minimum !== undefined) part.wrongType(`a whole number, ${minimum} or more`);
  part.wrongType(TYPES[[type ?? ''].flat()[0]] ?? 'an object');
}

export function isRuleStrategy(data: unknown): data is RuleStrategy {
  return typeof data === 'object' && data !== null && 'kind' in data && data.kind === 'rules';
}

export const optionalValue = (number: ExactNumber | null | undefined): Rational | undefined =>
  number ? exactValue(number) : undefined;

export function readName(name: Argument): StateName {
  const variables = name.field('variables').optional;
  const entries = variables?.keys().map((key): [string, string | boolean] => {
    const variable = variables.field(key);
    const { value } = variable;
    const isPlain =
      typeof value === 'boolean' ||
      (typeof value === 'string' && /^[\p{L}_]/u.test(value) && value !== 'inf');
    return [key, isPlain ? value : variable.finite().toString()];
  });
  return {
    location: name.field('location').text(),
    variables: Object.fromEntries(entries ?? []),
    ...(name.field('forced').optional?.flag() && { forced: true }),
  };
}

function keyOf({ location, variables, forced }: StateName): string {
  return JSON.stringify([location, forced, Object.entries(variables).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** The index of the state that has this `location` and these `variables`. */
export type StateFinder = (name: Argument) => number;

export function stateFinder(states: Argument, count: number): StateFinder {
  const names = Array.from({ length: count }, (_, index) => readName(states.field(index)));
  const indices = new Map(names.map((name, index) => [keyOf(name), index]));
  return (argument) => {
    const name = readName(argument);
    const index = indices.get(keyOf(name));
    if (index !== undefined) return index;
    const known = names.find(({ location }) => location === name.location);
    if (!known) return argument.field('location').outOfRange('a location of the model');
    if (name.forced)
      argument.field('forced').outOfRange('left out, as the environment never has to move there');
    const example = JSON.stringify(known.variables);
    throw new RangeError(
      `${argument.path}.variables must be values that they can have there, such as ${example}`,
    );
  };
}

export interface ReadEdge extends Pick<ReportedTransition, 'transition' | 'line' | 'by'> {
  readonly step: NetworkStep;
  readonly name: string | undefined;
  readonly to: number;
  readonly cost: Rational;
}

/** Here and below, `at` is the same data with its path, for errors. */
export function readEdge(
  edge: Omit<ReportedTransition, 'reset'>,
  at: Argument,
  stateOf: StateFinder,
): ReadEdge {
  const { transition = null, line, by, edges, channel } = edge;
  const step = {
    ...(edges && { edges: edges.map((part) => ({ ...part })) }),
    ...(typeof channel === 'string' && { channel }),
  };
  return {
    transition,
    line,
    by,
    step,
    name: edge.name ?? undefined,
    to: stateOf(at.field('to')),
    cost: exactValue(edge.cost),
  };
}

/** The index of the edge that a row takes. */
export function edgeOf({ transition = null }: Choice, at: Argument, edges: readonly ReadEdge[]): number {
  const edge = edges.findIndex((each) => each.transition === transition);
  if (edge < 0) at.field('transition').outOfRange('one of the transitions of its state');
  const choice = at.field('choice');
  if (transition !== null && !choice.optional) return edge;
  return choice.count() < edges.length
    ? choice.count()
    : choice.outOfRange('an index into the transitions of its state');
}
