/** Piecewise affine functions of several clocks, as convex cells. Cells may overlap where they agree. */
import type { Form } from '../game/clock-sets.js';
import { type Face, faceOf, type Polyhedron } from '../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, Rational, ZERO } from '../math/rational.js';

/** An infinite one has no slope. */
export interface Affine {
  readonly constant: Rational;
  readonly factors: Form;
}

export interface Cell {
  readonly clocks: Polyhedron;
  readonly value: Affine;
}

export function level(constant: Rational, dimension: number): Affine {
  return { constant, factors: Array.from({ length: dimension }, () => ZERO) };
}

export function scaled({ constant, factors }: Affine, by: Rational): Affine {
  return { constant: constant.mul(by), factors: factors.map((factor) => factor.mul(by)) };
}

/** An infinity minus itself is 0. */
export function difference(a: Affine, b: Affine): Affine {
  const constant = a.constant.equals(b.constant) ? ZERO : a.constant.sub(b.constant);
  if (!a.constant.isFinite || !b.constant.isFinite) return level(constant, a.factors.length);
  return { constant, factors: a.factors.map((factor, axis) => factor.sub(b.factors[axis])) };
}

export function valueAt({ constant, factors }: Affine, point: readonly Rational[]): Rational {
  return factors.reduce((sum, factor, axis) => sum.add(factor.mul(point[axis])), constant);
}

/** The part of a set where a function has the sign. */
export function whereSign(
  set: Polyhedron,
  { constant, factors }: Affine,
  sign: -1 | 0 | 1,
): Polyhedron | undefined {
  if (!constant.isFinite) return constant.sign === sign ? set : undefined;
  const face = (direction: number): Face => {
    const signed = scaled({ constant, factors }, Rational.of(direction));
    return faceOf(signed.constant, signed.factors, sign !== 0);
  };
  return set.where(sign === 0 ? [face(1), face(-1)] : [face(sign)]);
}

/** The least budget of one polyhedron is the highest of the faces that bound the budget. */
function floorOf(winning: Polyhedron, starts: Polyhedron): Cell[] {
  const { dimension } = starts;
  const domain = winning.intersect(starts.extended())?.project();
  if (!domain) return [];
  const floors = winning.faces
    .filter(({ terms }) => terms[dimension + 1] > 0n)
    .map(({ terms }): Affine => {
      const [constant, ...factors] = terms
        .slice(0, -1)
        .map((term) => Rational.of(-term, terms[dimension + 1]));
      return { constant, factors };
    });
  if (floors.length === 0) return [{ clocks: domain, value: level(MINUS_INFINITY, dimension) }];
  return floors.flatMap((value) => {
    const leads = floors.map((other) => difference(value, other));
    const clocks = domain.where(leads.map(({ constant, factors }) => faceOf(constant, factors, false)));
    return clocks ? { clocks, value } : [];
  });
}

/** At each start, the infimum of the budgets in a union that is closed upwards in its last axis; `inf` if there is none. */
export function leastBudgets(union: readonly Polyhedron[], starts: Polyhedron): Cell[] {
  let cells: Cell[] = [{ clocks: starts, value: level(INFINITY, starts.dimension) }];
  for (const rival of union.flatMap((winning) => floorOf(winning, starts))) {
    cells = cells.flatMap((cell) => {
      const shared = cell.clocks.intersect(rival.clocks);
      const lower = shared && whereSign(shared, difference(cell.value, rival.value), 1);
      if (!lower) return cell;
      const kept = cell.clocks.minus(lower).map((clocks) => ({ clocks, value: cell.value }));
      return [...kept, { clocks: lower, value: rival.value }];
    });
  }
  return cells;
}
