/** What a model means: the state that a vector stands for, and the steps that leave it. */
import { ExpressionError, Fault, faultOf } from '../../diagnostics/fault.js';
import { ALWAYS, IMPOSSIBLE, NEVER } from '../../game/conditions.js';
import type { ClockCondition, EdgePart, StatePart, Waiver } from '../../game/game.js';
import type { Names, Stay, Step } from '../../game/lazy/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { ZERO } from '../../math/rational.js';
import { remembered } from '../../util/collections.js';
import { Evaluator } from '../expression/evaluator.js';
import { type Effects, noEffects } from '../expression/machine.js';
import { isVariable } from '../expression/memory.js';
import {
  type Component,
  type Location,
  locationName,
  type Model,
  NO_RESETS,
  type Transition,
  turnName,
} from '../model.js';
import { finalCostOf, NO_FINAL_COST } from './final-cost.js';
import { type Enabled, type Joint, locationIn, Synchroniser } from './synchronise.js';

/** What a component's deadline means in one state. */
interface Deadline {
  /** The clock values at which it forces any step of the environment that the component takes part in. */
  readonly due: ClockCondition;
  readonly waivers: readonly Waiver[];
}

const NO_DEADLINE: Deadline = { due: NEVER, waivers: [] };

/** What some transitions do. After a fault that leaves the variables unknown, there is no `to`. */
type Outcome = Pick<Step, 'to' | 'resets' | 'cost' | 'fault'>;

export class Semantics {
  readonly evaluator: Evaluator;
  /** Where the states are just the locations, the game has them all and all their steps, reachable or not. */
  readonly allStates: readonly Vector[] | undefined;
  private readonly synchroniser: Synchroniser;
  private readonly stateParts = new Map<Location, StatePart>();
  private readonly edgeParts = new Map<Transition, EdgePart>();

  constructor(readonly model: Model) {
    const isPlain = !model.isNetwork && !model.memory.state.cells.some(isVariable);
    this.evaluator = new Evaluator(model.memory);
    this.allStates = isPlain ? model.components[0].locations.map((_, index) => [index]) : undefined;
    this.synchroniser = new Synchroniser(model, this.evaluator, isPlain);
  }

  /** With the model's own targets, and nothing to avoid. */
  stay(vector: Vector): Stay {
    const { model, evaluator } = this;
    let [allowed, rate] = [ALWAYS, ZERO];
    let fault: Fault | undefined;
    let [isHurried, isEnvironments] = [false, false];
    for (const component of model.components) {
      const location = locationIn(vector, component);
      isHurried ||= location.urgency !== undefined;
      isEnvironments ||= location.leaver === 'environment';
      if (!location.invariant && !location.rate) continue;
      const invariant = evaluator.invariant(location.invariant, vector);
      const own = evaluator.weight(location.rate, vector);
      if (!(invariant instanceof Fault)) allowed = evaluator.conditions.and(allowed, invariant);
      if (!(own instanceof Fault)) rate = rate.add(own);
      // The rate of a state that cannot be entered may well be undefined.
      if (invariant !== NEVER) fault ??= faultOf(invariant) ?? faultOf(own);
    }
    const first = locationIn(vector, model.components[0]);
    const finalCost = finalCostOf(first.finalCost, evaluator, vector);
    const reached = model.target ? evaluator.condition(model.target, vector) : NEVER;
    return {
      owner: isEnvironments ? 'environment' : 'controller',
      rate,
      urgent: isHurried || this.synchroniser.isPressing(vector),
      invariant: allowed.at(0) ?? IMPOSSIBLE,
      target: first.target || reached === ALWAYS,
      avoided: false,
      finalCost: finalCost instanceof Fault ? NO_FINAL_COST : finalCost,
      fault: fault ?? faultOf(finalCost) ?? faultOf(reached),
    };
  }

  names(vector: Vector): Names {
    const { model } = this;
    const { components, memory, isNetwork } = model;
    const locations = components.map((each) => locationIn(vector, each));
    if (!isNetwork) return { location: locations[0].name, origin: locations[0].place };
    const moved = components.findIndex(({ slot }) => vector[slot] !== memory.state.values[slot]);
    return {
      location: components.map((each, index) => locationName(model, each, locations[index])).join(', '),
      parts: components.map((each, index) => this.statePart(each, locations[index])),
      origin: (locations.find(({ urgency }) => urgency) ?? locations[Math.max(0, moved)]).place,
    };
  }

  /** With `solo`, all of them are the controller's. */
  steps(vector: Vector, solo = false): Step[] {
    try {
      const enabled = this.synchroniser.enabled(vector);
      let deadlines: Map<Component, Deadline> | undefined;
      const deadlineOf = (component: Component): Deadline =>
        remembered((deadlines ??= new Map()), component, () => this.deadline(component, enabled, vector));
      return this.synchroniser.joints(enabled, vector).map((joint) => {
        const step = this.step(joint, vector, solo);
        return step.parts && step.player === 'environment' ? this.forced(step, joint, deadlineOf) : step;
      });
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      // No one label is at fault, so the state is.
      const { origin } = this.names(vector);
      const fault = Fault.from(error, { at: () => origin });
      const nothing = { to: undefined, resets: [], cost: ZERO, transition: null, name: undefined };
      return [{ ...nothing, player: 'controller', guard: ALWAYS, origin, fault }];
    }
  }

  /** Where a step's guard holds, and afterwards the invariants of these components. */
  takeable(
    { guard, resets, to }: Pick<Step, 'guard' | 'resets' | 'to'>,
    components = this.model.components,
  ): ClockCondition {
    const { conditions } = this.evaluator;
    if (!to) return guard;
    const arrival = components.reduce((all, each) => conditions.and(all, this.invariant(to, each)), ALWAYS);
    return conditions.and(guard, conditions.before(resets, arrival));
  }

  private step({ parts, guard }: Joint, vector: Vector, solo: boolean): Step {
    const { to, resets, cost, fault } = this.perform(parts, vector);
    const { transition, channel } = parts[0];
    const isTheirs = parts.some((part) => part.transition.player === 'environment');
    const { isNetwork } = this.model;
    return {
      to,
      player: isTheirs && !solo ? 'environment' : 'controller',
      by: isTheirs && solo ? 'environment' : undefined,
      guard,
      resets,
      cost,
      transition: isNetwork ? null : transition.index,
      name: turnName(transition),
      origin: transition.place,
      fault,
      parts: isNetwork ? parts.map((part) => this.edgePart(part)) : undefined,
      channel: channel?.name,
    };
  }

  /** A step of the environment in a network, with what the deadlines of its components mean for it. */
  private forced(step: Step, { parts }: Joint, deadlineOf: (component: Component) => Deadline): Step {
    const { conditions } = this.evaluator;
    const deadlines = parts.map(({ component }) => deadlineOf(component));
    const pressed = deadlines.reduce((all, deadline) => conditions.or(all, deadline.due), NEVER);
    const due = pressed === NEVER ? NEVER : conditions.and(pressed, this.takeable(step));
    return {
      ...step,
      parts: step.parts?.map((part, position) => {
        const { waivers } = deadlines[position];
        return waivers.length > 0 ? { ...part, waivers } : part;
      }),
      due: due === NEVER ? undefined : due,
    };
  }

  private perform(parts: readonly Enabled[], vector: Vector): Outcome {
    const { evaluator } = this;
    const effects: Effects = noEffects(vector.slice());
    let fatal: Fault | undefined;
    for (const { component, transition, fault: unreadable } of parts) {
      const cost = transition.cost && evaluator.weight(transition.cost, vector);
      if (cost && !(cost instanceof Fault)) effects.cost = effects.cost.add(cost);
      fatal ??= unreadable;
      effects.fault ??= fatal ?? faultOf(cost);
      for (const label of transition.update)
        fatal ??= faultOf(evaluator.value(label, effects.vector, effects));
      effects.fault ??= fatal;
      effects.vector[component.slot] = transition.to;
    }
    const { conditions } = evaluator;
    let resets = effects.resets.length === 0 ? NO_RESETS : conditions.resets(effects.resets);
    for (const { transition } of parts) resets = conditions.bothResets(resets, transition.resets);
    return { to: fatal ? undefined : effects.vector, resets, cost: effects.cost, fault: effects.fault };
  }

  /**
   * Where a component can wait no longer, the environment's steps that it takes part in are due. In Tiga, which adds
   * forced moves to each process before composing (its manual, 3.1), an enabled transition of the controller waives
   * that. It is judged as the component sees it alone: no partner is asked for.
   */
  private deadline(component: Component, enabled: readonly Enabled[], vector: Vector): Deadline {
    const { conditions } = this.evaluator;
    const { leaver, urgency } = locationIn(vector, component);
    if (leaver !== 'environment-at-deadline' && leaver !== 'either-at-deadline') return NO_DEADLINE;
    let due = urgency ? ALWAYS : conditions.deadline(this.invariant(vector, component));
    const waivers: Waiver[] = [];
    for (const rival of leaver === 'either-at-deadline' ? enabled : []) {
      if (due === NEVER) break;
      if (rival.component !== component || rival.transition.player !== 'controller') continue;
      const takeable = this.takeable({ ...this.perform([rival], vector), guard: rival.guard }, [component]);
      const clocks = conditions.and(due, takeable);
      if (clocks === NEVER) continue;
      waivers.push({ edge: this.edgePart(rival), clocks });
      due = conditions.and(due, conditions.not(takeable));
    }
    return { due, waivers };
  }

  /** A fault is left for `stay` to report. */
  private invariant(vector: Vector, component: Component): ClockCondition {
    const invariant = this.evaluator.invariant(locationIn(vector, component).invariant, vector);
    return invariant instanceof Fault ? ALWAYS : invariant;
  }

  private statePart({ name: process }: Component, location: Location): StatePart {
    return remembered(this.stateParts, location, () => ({
      process,
      location: location.name,
      origin: location.place,
    }));
  }

  private edgePart({ component: { name: process, locations }, transition }: Enabled): EdgePart {
    const { from, to, index, place: origin } = transition;
    return remembered(this.edgeParts, transition, () => ({
      process,
      from: locations[from].name,
      to: locations[to].name,
      name: turnName(transition),
      transition: index,
      origin,
    }));
  }
}
