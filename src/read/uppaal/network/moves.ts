/** Which edges of a network's processes can be taken together in a state. */
import { ExpressionError } from '../../../diagnostics/fault.js';
import { ALWAYS, NEVER } from '../../../game/conditions.js';
import type { ClockCondition } from '../../../game/game.js';
import { remembered } from '../../../util/collections.js';
import { checkpoint } from '../../../util/time-limit.js';
import { Fault, faultOf, type Vector } from '../../expansion/system.js';
import type { Channel } from '../semantics/interface.js';
import type { Process, ProcessEdge, ProcessLocation } from './processes.js';
import type { SharedConditions } from './shared-conditions.js';

const MAX_RESPONSES = 10_000;

/** An edge whose guard some clock values meet. A guard that cannot be evaluated counts as met. */
export interface Offer {
  readonly process: Process;
  readonly edge: ProcessEdge;
  readonly guard: ClockCondition;
  readonly channel: Channel | undefined;
  readonly fault: Fault | undefined;
}

export interface Move {
  /** In the order of their updates: the sender, then the receivers as on the system line. */
  readonly offers: readonly Offer[];
  readonly guard: ClockCondition;
}

export const locationIn = (vector: Vector, { locations, slot }: Process): ProcessLocation =>
  locations[vector[slot]];

const isCommitted = (vector: Vector, process: Process): boolean =>
  locationIn(vector, process).written.kind === 'committed';

const receives = ({ edge, channel }: Offer): boolean => channel !== undefined && !edge.synchronisation?.sends;

export class Moves {
  private readonly hasUrgentChannels: boolean;

  constructor(
    private readonly processes: readonly Process[],
    private readonly conditions: SharedConditions,
  ) {
    this.hasUrgentChannels = processes.some(({ locations }) =>
      locations.some(({ edges }) => edges.some(({ synchronisation }) => synchronisation?.urgent)),
    );
  }

  offers(vector: Vector, onlyUrgent = false): Offer[] {
    const offers: Offer[] = [];
    for (const process of this.processes) {
      for (const edge of locationIn(vector, process).edges) {
        if (onlyUrgent && !edge.synchronisation?.urgent) continue;
        const condition = edge.guard.evaluate(vector);
        const guard = condition instanceof Fault ? ALWAYS : this.conditions.of(condition);
        if (guard === NEVER) continue;
        const named = edge.synchronisation?.channel(vector);
        const channel = named instanceof Fault ? undefined : named;
        offers.push({ process, edge, guard, channel, fault: faultOf(condition) ?? faultOf(named) });
      }
    }
    return offers;
  }

  /** Whether an urgent channel stops time. As in UPPAAL, guards alone decide it, and not the invariants ahead. */
  isPressing(vector: Vector): boolean {
    if (!this.hasUrgentChannels) return false;
    const offers = this.offers(vector, true);
    const isAnswered = ({ channel, process }: Offer): boolean =>
      offers.some((other) => receives(other) && other.channel === channel && other.process !== process);
    return offers.some(
      (offer) => offer.channel && !receives(offer) && (offer.channel.broadcast || isAnswered(offer)),
    );
  }

  /** While a process is in a committed location, only those that take a process out of one. */
  among(offers: readonly Offer[], vector: Vector): Move[] {
    const listeners = new Map<Channel | undefined, Offer[]>();
    for (const offer of offers)
      if (receives(offer)) remembered(listeners, offer.channel, () => []).push(offer);
    const moves = offers.flatMap((offer): Move[] => {
      const { channel, process, guard } = offer;
      if (!channel) return [{ offers: [offer], guard }];
      if (receives(offer)) return [];
      const receivers = (listeners.get(channel) ?? []).filter((other) => other.process !== process);
      if (channel.broadcast) return this.broadcasts(offer, receivers);
      return receivers.flatMap((receiver) =>
        this.joined({ offers: [offer], guard }, [receiver], receiver.guard),
      );
    });
    if (!this.processes.some((process) => isCommitted(vector, process))) return moves;
    return moves.filter((move) => move.offers.some(({ process }) => isCommitted(vector, process)));
  }

  /** A process joins in by any one of its edges, and stays out for just the clock values that meet none of them. */
  private broadcasts(sender: Offer, receivers: readonly Offer[]): Move[] {
    const { conditions } = this;
    let moves: Move[] = [{ offers: [sender], guard: sender.guard }];
    for (const process of new Set(receivers.map((receiver) => receiver.process))) {
      const own = receivers.filter((receiver) => receiver.process === process);
      const deaf = conditions.not(own.reduce((all, { guard }) => conditions.or(all, guard), NEVER));
      moves = moves.flatMap((move) => [
        ...own.flatMap((receiver) => this.joined(move, [receiver], receiver.guard)),
        ...this.joined(move, [], deaf),
      ]);
      if (moves.length > MAX_RESPONSES) {
        const message = `a broadcast can be received in more ways than the limit of ${MAX_RESPONSES}; give the receivers fewer edges to choose from`;
        throw new ExpressionError('expression-limit', 0, message);
      }
    }
    return moves;
  }

  private joined(move: Move, more: readonly Offer[], condition: ClockCondition): Move[] {
    checkpoint();
    const guard = this.conditions.and(move.guard, condition);
    return guard === NEVER ? [] : [{ offers: [...move.offers, ...more], guard }];
  }
}
