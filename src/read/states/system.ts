/** A YAML or JSON model as a system to expand, for one setting of its constants and one choice of targets. */
import { ALWAYS } from '../../game/conditions.js';
import type { Valuation } from '../../game/game.js';
import { ZERO } from '../../math/rational.js';
import { checkpoint } from '../../util/time-limit.js';
import {
  Fault,
  faultOf,
  type Picks,
  type Situation,
  type Step,
  type System,
  type Vector,
} from '../expansion/system.js';
import type { Definition, TransitionDefinition } from './definition.js';
import type { Evaluator } from './evaluator.js';
import { finalCostOf, NO_FINAL_COST } from './final-cost.js';

export class ModelSystem implements System {
  readonly clocks: readonly string[];
  readonly allStates: readonly Vector[] | undefined;
  private readonly outgoing: TransitionDefinition[][];

  constructor(
    private readonly definition: Definition,
    private readonly evaluator: Evaluator,
    private readonly to: Picks | undefined,
    private readonly avoid: Picks | undefined,
    readonly recurrent: boolean,
  ) {
    const { clocks, variables, locations, transitions } = definition;
    this.clocks = clocks;
    this.allStates = variables.length === 0 ? locations.map((_, index) => [index]) : undefined;
    this.outgoing = locations.map(() => []);
    for (const transition of transitions) {
      checkpoint();
      this.outgoing[transition.from].push(transition);
    }
  }

  situation(vector: Vector): Situation {
    const { evaluator } = this;
    const location = this.definition.locations[vector[0]];
    const chosen = this.to?.(vector);
    const avoided = chosen !== true && this.avoid?.(vector);
    const invariant = evaluator.invariant(location.invariant, vector);
    const rate = evaluator.number(location.rate, vector);
    const finalCost = finalCostOf(location.finalCost, evaluator, vector);
    return {
      location: location.name,
      owner: location.owner ?? 'controller',
      rate: rate instanceof Fault ? ZERO : rate,
      urgent: location.urgent,
      invariant: invariant instanceof Fault ? ALWAYS[0] : invariant,
      target: this.to ? chosen === true : location.target && avoided !== true,
      avoided: avoided === true,
      finalCost: finalCost instanceof Fault ? NO_FINAL_COST : finalCost,
      origin: location.place,
      fault: faultOf(invariant) ?? faultOf(rate) ?? faultOf(finalCost) ?? faultOf(chosen) ?? faultOf(avoided),
    };
  }

  steps(vector: Vector): Step[] {
    const { evaluator } = this;
    const { owner } = this.definition.locations[vector[0]];
    const steps: Step[] = [];
    if (!owner) return steps;
    for (const transition of this.outgoing[vector[0]]) {
      const guard = evaluator.condition(transition.guard, vector);
      const isOpen = guard instanceof Fault || guard.length > 0;
      if (!isOpen && !this.allStates) continue;
      const cost = evaluator.number(transition.cost, vector);
      let fault = faultOf(guard) ?? faultOf(cost);
      let to = guard instanceof Fault ? undefined : vector.slice();
      if (to) to[0] = transition.to;
      for (const assignment of transition.update) {
        const problem = to && evaluator.assign(assignment, to);
        fault ??= problem;
        if (problem && problem.code !== 'out-of-range') to = undefined;
      }
      steps.push({
        to,
        player: transition.uncontrollable ? 'environment' : owner,
        guard: guard instanceof Fault ? ALWAYS : guard,
        resets: transition.resets,
        cost: cost instanceof Fault ? ZERO : cost,
        transition: transition.index,
        name: transition.name,
        origin: transition.place,
        fault,
      });
    }
    return steps;
  }

  variables(vector: Vector): Valuation {
    return this.evaluator.variables(vector);
  }

  compare(entry: number, a: number, b: number): number {
    return this.evaluator.compare(entry, a, b);
  }
}
