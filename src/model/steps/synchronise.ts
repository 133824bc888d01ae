/** Which transitions of a model's components can be taken together in a state. */
import { ExpressionError, Fault, faultOf } from '../../diagnostics/fault.js';
import { ALWAYS, NEVER } from '../../game/conditions.js';
import type { ClockCondition } from '../../game/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import type { Evaluator } from '../expression/evaluator.js';
import {
  type Channel,
  type Component,
  type Location,
  type Model,
  outgoingOf,
  type Transition,
} from '../model.js';

const MAX_RESPONSES = 10_000;

/** A transition whose guard some clock values meet. A guard that cannot be evaluated counts as met. */
export interface Enabled {
  readonly component: Component;
  readonly transition: Transition;
  readonly guard: ClockCondition;
  readonly channel: Channel | undefined;
  readonly fault: Fault | undefined;
}

/** Transitions that are taken as one step. */
export interface Joint {
  /** In the order of their updates: the sender, then the receivers in the order of the components. */
  readonly parts: readonly Enabled[];
  readonly guard: ClockCondition;
}

export const locationIn = (vector: Vector, { locations, slot }: Component): Location =>
  locations[vector[slot] as number];

const receives = ({ transition, channel }: Enabled): boolean =>
  channel !== undefined && !transition.synchronisation?.sends;

export class Synchroniser {
  /** By component and location. */
  private readonly outgoing: readonly (readonly Transition[])[][];
  private readonly hasUrgentChannels: boolean;

  /** With `keepsAll`, a transition counts as enabled even if its guard is false. */
  constructor(
    private readonly model: Model,
    private readonly evaluator: Evaluator,
    private readonly keepsAll: boolean,
  ) {
    this.outgoing = model.components.map(outgoingOf);
    this.hasUrgentChannels = model.channels.some(({ urgent }) => urgent);
  }

  enabled(vector: Vector, onlyUrgent = false): Enabled[] {
    const { model, evaluator } = this;
    const found: Enabled[] = [];
    model.components.forEach((component, index) => {
      for (const transition of this.outgoing[index][vector[component.slot] as number]) {
        const { synchronisation } = transition;
        if (onlyUrgent && !synchronisation?.urgent) continue;
        const condition = evaluator.condition(transition.guard, vector);
        const guard = condition instanceof Fault ? ALWAYS : condition;
        if (guard === NEVER && !this.keepsAll) continue;
        const named = synchronisation && evaluator.value(synchronisation.channel, vector);
        const channel = typeof named === 'number' ? model.channels[named] : undefined;
        found.push({ component, transition, guard, channel, fault: faultOf(condition) ?? faultOf(named) });
      }
    });
    return found;
  }

  /** Whether an urgent channel stops time. As in UPPAAL, guards alone decide it, and not the invariants ahead. */
  isPressing(vector: Vector): boolean {
    if (!this.hasUrgentChannels) return false;
    const enabled = this.enabled(vector, true);
    const isAnswered = ({ channel, component }: Enabled): boolean =>
      enabled.some((other) => receives(other) && other.channel === channel && other.component !== component);
    return enabled.some((one) => one.channel && !receives(one) && (one.channel.broadcast || isAnswered(one)));
  }

  /** While a component is in a committed location, only those that take a component out of one. */
  joints(enabled: readonly Enabled[], vector: Vector): Joint[] {
    const joints: Joint[] = [];
    let listeners: Map<Channel | undefined, Enabled[]> | undefined;
    for (const sender of enabled) {
      const { channel, component, guard } = sender;
      const alone = { parts: [sender], guard };
      if (!channel) joints.push(alone);
      if (!channel || receives(sender)) continue;
      listeners ??= listenersAmong(enabled);
      const receivers = (listeners.get(channel) ?? []).filter((other) => other.component !== component);
      if (channel.broadcast) joints.push(...this.broadcasts(alone, receivers));
      else for (const receiver of receivers) joints.push(...this.joined(alone, [receiver], receiver.guard));
    }
    const isCommitted = (component: Component): boolean =>
      locationIn(vector, component).urgency === 'committed';
    if (!this.model.components.some(isCommitted)) return joints;
    return joints.filter(({ parts }) => parts.some(({ component }) => isCommitted(component)));
  }

  /** A component joins in by any one of its transitions, and stays out for just the clock values that meet none. */
  private broadcasts(sent: Joint, receivers: readonly Enabled[]): Joint[] {
    const { conditions } = this.evaluator;
    let joints = [sent];
    for (const component of new Set(receivers.map((receiver) => receiver.component))) {
      const own = receivers.filter((receiver) => receiver.component === component);
      const deaf = conditions.not(own.reduce((all, { guard }) => conditions.or(all, guard), NEVER));
      joints = joints.flatMap((joint) => [
        ...own.flatMap((receiver) => this.joined(joint, [receiver], receiver.guard)),
        ...this.joined(joint, [], deaf),
      ]);
      if (joints.length > MAX_RESPONSES) {
        const message = `a broadcast can be received in more ways than the limit of ${MAX_RESPONSES}; give the receivers fewer edges to choose from`;
        throw new ExpressionError('expression-limit', 0, message);
      }
    }
    return joints;
  }

  private joined(joint: Joint, more: readonly Enabled[], condition: ClockCondition): Joint[] {
    checkpoint();
    const guard = this.evaluator.conditions.and(joint.guard, condition);
    return guard === NEVER ? [] : [{ parts: [...joint.parts, ...more], guard }];
  }
}

function listenersAmong(enabled: readonly Enabled[]): Map<Channel | undefined, Enabled[]> {
  const listeners = new Map<Channel | undefined, Enabled[]>();
  for (const one of enabled) if (receives(one)) remembered(listeners, one.channel, () => []).push(one);
  return listeners;
}
