/**
 * Reads values off winning sets. These lie over the clocks and the budget and are closed upwards in the budget,
 * so the value at a start is the least budget above it, and the faces without the budget say where it is finite.
 */
import { clockForm, describeForm, formOf, valuesOf } from '../game/clock-sets.js';
import type { Region } from '../game/regions.js';
import { APPROACHED, ATTAINED, UNDER } from '../math/piecewise.js';
import { type Face, Polyhedron } from '../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, type Rational } from '../math/rational.js';
import { covers, intersection, subtract } from '../math/union.js';
import type { Extreme } from './finding.js';

export type Part = Region<Polyhedron>;
export type Winning = (state: number) => readonly Polyhedron[];
export type Peak = Omit<Extreme<Part>, 'side'>;

const hasBudget = ({ terms }: Face): boolean => terms.at(-1) !== 0n;

function withBudgetFaces({ dimension, faces }: Polyhedron, strict: boolean): Polyhedron | [] {
  const changed = faces.map((face) => (hasBudget(face) ? { ...face, strict } : face));
  return Polyhedron.everything(dimension).where(changed) ?? [];
}

/** The clock values that win with this budget. Any budget at all is within `inf`. */
export function wonWith(sets: readonly Polyhedron[], budget: Rational): Polyhedron[] {
  if (budget.isFinite) return sets.flatMap((set) => set.fix(set.dimension - 1, budget) ?? []);
  return sets.filter(({ faces }) => budget.sign > 0 || !faces.some(hasBudget)).map((set) => set.project());
}

/** The clock values where the value is under the limit or, unless `strict`, equal to it. */
export function valueUnder(
  sets: readonly Polyhedron[],
  limit: Rational,
  strict: boolean,
  clocks: number,
): Polyhedron[] {
  if (limit.equals(INFINITY) && !strict) return [Polyhedron.everything(clocks)];
  if (limit.equals(MINUS_INFINITY) && strict) return [];
  return wonWith(
    sets.flatMap((set) => withBudgetFaces(set, strict)),
    limit,
  );
}

/** The budget nears `value` in `graph` without getting there, so a clock grows or an open face is neared. */
function approach(state: number, graph: Polyhedron, value: Rational, names: readonly string[]): Peak {
  const clocks = graph.project();
  const peak = { value, guarantee: APPROACHED, region: { state, clocks } } as const;
  if (!value.isFinite) {
    const drives = (clock: number): boolean =>
      graph.faces.some((face) => hasBudget(face) && face.terms[clock + 1] !== 0n);
    const moving = names.find((_, clock) => drives(clock) && !clocks.range(clock).most.isFinite);
    return { ...peak, towards: INFINITY, moving };
  }
  const closure = Polyhedron.everything(graph.dimension).where(
    graph.faces.map((face) => ({ ...face, strict: false })),
  );
  const limits = closure?.fix(clocks.dimension, value) ?? clocks;
  const neared = clocks.faces.find((face) => !limits.where([face]));
  const form = neared ? formOf(neared) : clockForm(0, clocks.dimension);
  return { ...peak, towards: valuesOf(form, limits).from, moving: describeForm(form, names) };
}

function reached(state: number, clocks: Polyhedron, value: Rational): Peak {
  return { value, guarantee: APPROACHED, region: { state, clocks }, towards: undefined };
}

/** `strict` says that the sets are those where every play stays under the budget. */
export function highestIn(
  { state, clocks }: Part,
  sets: readonly Polyhedron[],
  strict: boolean,
  names: readonly string[],
): Peak {
  const lost = subtract([clocks], wonWith(sets, INFINITY)).at(0);
  if (lost) return reached(state, lost, INFINITY);
  const under = subtract(
    [clocks.extended()],
    sets.flatMap((set) => withBudgetFaces(set, false)),
  ).map((graph) => ({ graph, value: graph.range(names.length).most }));
  if (under.length === 0) return reached(state, clocks, MINUS_INFINITY);
  const { graph, value } = under.reduce((top, next) => (next.value.compare(top.value) > 0 ? next : top));
  const worst = subtract([clocks], valueUnder(sets, value, true, names.length));
  if (worst.length === 0) return approach(state, graph, value, names);
  const missed = subtract(worst, wonWith(sets, value)).at(0);
  if (missed) return { ...reached(state, missed, value), guarantee: strict ? ATTAINED : APPROACHED };
  return { ...reached(state, worst[0], value), guarantee: strict ? UNDER : ATTAINED };
}

export function lowestIn(
  { state, clocks }: Part,
  sets: readonly Polyhedron[],
  names: readonly string[],
): Peak {
  const over = intersection([clocks.extended()], sets).map((graph) => ({
    graph,
    value: graph.range(names.length).least,
  }));
  if (over.length === 0) return reached(state, clocks, INFINITY);
  const { graph, value } = over.reduce((top, next) => (next.value.compare(top.value) < 0 ? next : top));
  const worst = intersection([clocks], valueUnder(sets, value, false, names.length)).at(0);
  if (!worst) return approach(state, graph, value, names);
  return {
    ...reached(state, worst, value),
    guarantee: covers(wonWith(sets, value), worst) ? ATTAINED : APPROACHED,
  };
}
