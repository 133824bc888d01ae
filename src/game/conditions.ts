/**
 * Logic on clock conditions. Every conjunction that comes out can be satisfied by clocks that are not negative,
 * and has at most one constraint on each ordered pair of clocks. So a condition is false exactly when it is empty.
 */
import { ExpressionError } from '../diagnostics/fault.js';
import { type Rational, ZERO } from '../math/rational.js';
import {
  type ClockCondition,
  type ClockConstraint,
  type Comparison,
  type Conjunction,
  NO_CLOCK,
} from './game.js';

export const ALWAYS: ClockCondition = [[]];
export const NEVER: ClockCondition = [];
export const IMPOSSIBLE: Conjunction = [{ plus: 0, minus: NO_CLOCK, bound: ZERO, strict: true }];

const MAX_ALTERNATIVES = 1000;

/** Whether each comparison holds, given what `compare` returned. */
export const HOLDS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

/** `plus - minus ~ bound` */
export function compareClocks(
  plus: number,
  minus: number,
  comparison: Comparison,
  bound: Rational,
): ClockCondition {
  if (plus === minus) return HOLDS[comparison](-bound.sign) ? ALWAYS : NEVER;
  const strict = !HOLDS[comparison](0);
  const upper = { plus, minus, bound, strict };
  const lower = { plus: minus, minus: plus, bound: bound.neg(), strict };
  if (comparison === '==') return fromConjunction([lower, upper]);
  if (comparison === '!=') return [[upper], [lower]].filter(isSatisfiable);
  return fromConjunction([HOLDS[comparison](-1) ? upper : lower]);
}

/** Every clock is 0, except those that are free. */
export function atZero(clocks: readonly string[], free: readonly number[] = []): Conjunction {
  return clocks.flatMap((_, clock) =>
    free.includes(clock) ? [] : compareClocks(clock, NO_CLOCK, '==', ZERO)[0],
  );
}

export function fromConjunction(conjunction: Conjunction): ClockCondition {
  return isSatisfiable(conjunction) ? [conjunction] : NEVER;
}

export function isAlways(condition: ClockCondition): boolean {
  return condition.length === 1 && condition[0].length === 0;
}

export function both(a: ClockCondition, b: ClockCondition): ClockCondition {
  if (isAlways(a)) return b;
  if (isAlways(b)) return a;
  const result = new Alternatives();
  for (const left of a) {
    for (const right of b) {
      const merged = merge(left, right);
      if (isSatisfiable(merged)) result.add(merged);
    }
  }
  return result.condition;
}

/** `both`, where each is a list of ceilings and they share no clock. Otherwise nothing. */
export function ceilingsTogether(a: ClockCondition, b: ClockCondition): ClockCondition | undefined {
  if (a.length !== 1 || b.length !== 1) return undefined;
  const isApart = ({ plus, minus }: ClockConstraint): boolean =>
    minus === NO_CLOCK && a[0].every((each) => each.minus === NO_CLOCK && each.plus !== plus);
  return b[0].every(isApart) ? [a[0].concat(b[0])] : undefined;
}

export function anyOf(conditions: readonly ClockCondition[]): ClockCondition {
  if (conditions.some(isAlways)) return ALWAYS;
  const result = new Alternatives();
  for (const condition of conditions) for (const conjunction of condition) result.add(conjunction);
  return result.condition;
}

export function complement(condition: ClockCondition): ClockCondition {
  return condition.reduce<ClockCondition>(
    (outside, conjunction) => both(outside, conjunction.map((one) => [opposite(one)]).filter(isSatisfiable)),
    ALWAYS,
  );
}

/** What must hold before some clocks are reset, for the conjunction to hold afterwards. */
export function beforeReset(conjunction: Conjunction, resets: readonly number[]): Conjunction {
  const kept = (clock: number): number => (resets.includes(clock) ? NO_CLOCK : clock);
  const constraints = conjunction.map((one) => ({ ...one, plus: kept(one.plus), minus: kept(one.minus) }));
  if (!isSatisfiable(constraints)) return IMPOSSIBLE;
  return merge(
    [],
    constraints.filter(({ plus, minus }) => plus !== minus),
  );
}

/** From where waiting leads into a conjunction. The last of its floors has to come before the first of its ceilings. */
export function pastOf(conjunction: Conjunction): Conjunction {
  const ceilings = conjunction.filter(({ minus }) => minus === NO_CLOCK);
  const inOrder = conjunction
    .filter(({ plus }) => plus === NO_CLOCK)
    .flatMap((floor) =>
      ceilings.map((ceiling) => ({
        plus: ceiling.plus,
        minus: floor.minus,
        bound: ceiling.bound.add(floor.bound),
        strict: ceiling.strict || floor.strict,
      })),
    );
  return merge(
    conjunction.filter(({ plus }) => plus !== NO_CLOCK),
    inOrder.filter(({ plus, minus }) => plus !== minus),
  );
}

/** The same clock values as one conjunction, or nothing when they have a gap or a dent. */
export function asConjunction(condition: ClockCondition): Conjunction | undefined {
  if (condition.length === 1) return condition[0];
  if (condition.length === 0) return IMPOSSIBLE;
  const holdsThroughout = (constraint: ClockConstraint): boolean =>
    !condition.some((conjunction) => isSatisfiable([...conjunction, opposite(constraint)]));
  const hull = merge([], condition.flat().filter(holdsThroughout));
  return both([hull], complement(condition)).length === 0 ? hull : undefined;
}

/** The same for conjunctions with the same constraints. */
export function conjunctionKey(conjunction: Conjunction): string {
  return conjunction
    .map(({ plus, minus, bound, strict }) => `${plus}-${minus}${strict ? '<' : '≤'}${bound.toString()}`)
    .sort()
    .join();
}

/** Gathers conjunctions, each once, and stops a condition that multiplies out to too many. */
class Alternatives {
  readonly condition: Conjunction[] = [];
  private readonly seen = new Set<string>();

  add(conjunction: Conjunction): void {
    const key = conjunctionKey(conjunction);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (this.condition.push(conjunction) > MAX_ALTERNATIVES) {
      const message =
        `this condition comes to more separate ranges of clock values than the limit of ${MAX_ALTERNATIVES}; ` +
        'simplify it, or split it over several transitions';
      throw new ExpressionError('expression-limit', 0, message);
    }
  }
}

function opposite({ plus, minus, bound, strict }: ClockConstraint): ClockConstraint {
  return { plus: minus, minus: plus, bound: bound.neg(), strict: !strict };
}

function isTighter(a: ClockConstraint, b: ClockConstraint): boolean {
  return (a.bound.compare(b.bound) || Number(b.strict) - Number(a.strict)) < 0;
}

function merge(a: Conjunction, b: Conjunction): Conjunction {
  const merged = [...a];
  for (const constraint of b) {
    const rival = merged.findIndex(
      ({ plus, minus }) => plus === constraint.plus && minus === constraint.minus,
    );
    if (rival < 0) merged.push(constraint);
    else if (isTighter(constraint, merged[rival])) merged[rival] = constraint;
  }
  return merged;
}

/** A clock value `at + steps × ε`. Counting the steps makes a cycle of strict constraints rise for ever. */
interface Least {
  readonly at: Rational;
  readonly steps: number;
}

const START: Least = { at: ZERO, steps: 0 };

/**
 * Pushes each clock up from 0 as far as the constraints force it (Bellman-Ford). They can be met unless
 * that never settles, or moves the clock that is always 0.
 */
function isSatisfiable(conjunction: Conjunction): boolean {
  const least = new Map<number, Least>();
  for (let round = 0; round <= conjunction.length; round++) {
    let settled = true;
    for (const { plus, minus, bound, strict } of conjunction) {
      const [source, current] = [least.get(plus) ?? START, least.get(minus) ?? START];
      const forced = { at: source.at.sub(bound), steps: source.steps + Number(strict) };
      if ((forced.at.compare(current.at) || forced.steps - current.steps) <= 0) continue;
      if (minus === NO_CLOCK) return false;
      least.set(minus, forced);
      settled = false;
    }
    if (settled) return true;
  }
  return false;
}
