/** What a target charges on arrival. */
import { Fault } from '../../diagnostics/fault.js';
import type { CostPoint } from '../../game/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { ZERO } from '../../math/rational.js';
import type { Evaluator } from '../expression/evaluator.js';
import type { Corner } from '../model.js';

export const NO_FINAL_COST: readonly CostPoint[] = [{ at: ZERO, cost: ZERO }];

/** The points must rise in clock value, from 0 or later. */
export function finalCostOf(
  corners: readonly Corner[],
  evaluator: Evaluator,
  vector: Vector,
): readonly CostPoint[] | Fault {
  if (corners.length === 0) return NO_FINAL_COST;
  const points: CostPoint[] = [];
  for (const corner of corners) {
    const [at, cost] = [evaluator.weight(corner.at, vector), evaluator.weight(corner.cost, vector)];
    if (at instanceof Fault) return at;
    if (cost instanceof Fault) return cost;
    const last = points.at(-1)?.at;
    if (corner.at && (last ? at.compare(last) <= 0 : at.sign < 0)) {
      const message = last
        ? `this point, at ${at.toString()}, does not come after the one at ${last.toString()}; list the points by rising clock value, each once`
        : 'a clock is never negative; start the points at 0 or later';
      return new Fault(corner.at.source, 0, 'bad-final-cost', message);
    }
    points.push({ at, cost });
  }
  return points;
}
