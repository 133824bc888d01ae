import type { CostPoint } from '../../game/game.js';
import { type Rational, ZERO } from '../../math/rational.js';
import { Fault, type Vector } from '../expansion/system.js';
import type { CornerDefinition, Formula } from './definition.js';
import type { Evaluator } from './evaluator.js';

export const NO_FINAL_COST: readonly CostPoint[] = [{ at: ZERO, cost: ZERO }];

/** The first of the points' clock values that is negative, or does not rise. */
export function misplacedCorner(
  formulas: readonly Formula<Rational>[],
  values: readonly Rational[],
): Fault | undefined {
  const index = values.findIndex((at, i) => (i > 0 ? at.compare(values[i - 1]) <= 0 : at.sign < 0));
  if (index < 0) return undefined;
  const message =
    index > 0
      ? `this point, at ${values[index].toString()}, does not come after the one at ${values[index - 1].toString()}; list the points by rising clock value, each once`
      : 'a clock is never negative; start the points at 0 or later';
  return new Fault(formulas[index].source, 0, 'bad-final-cost', message);
}

export function finalCostOf(
  corners: readonly CornerDefinition[],
  evaluator: Evaluator,
  vector: Vector,
): readonly CostPoint[] | Fault {
  if (corners.length === 0) return NO_FINAL_COST;
  const points: CostPoint[] = [];
  for (const corner of corners) {
    const [at, cost] = [evaluator.number(corner.at, vector), evaluator.number(corner.cost, vector)];
    if (at instanceof Fault) return at;
    if (cost instanceof Fault) return cost;
    points.push({ at, cost });
  }
  const formulas = corners.flatMap(({ at }) => at ?? []);
  return (
    misplacedCorner(
      formulas,
      points.map(({ at }) => at),
    ) ?? points
  );
}
