/**
 * A network as a system to expand. Its vectors are the program's.
 *
 * The rules are those of UPPAAL Tiga. Every state is the controller's, and the environment's steps are interrupts,
 * which win ties and never have to be taken. The exception is a forced move, which Tiga adds to each process before
 * composing (its manual, 3.1): where a process can wait no longer, takes part in an enabled step of the environment
 * and has no controllable edge enabled, that step is due.
 */
import { ExpressionError } from '../../../diagnostics/fault.js';
import { ALWAYS, IMPOSSIBLE, NEVER } from '../../../game/conditions.js';
import type { ClockCondition, Valuation, Waiver } from '../../../game/game.js';
import { ZERO } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import {
  Fault,
  faultOf,
  type Picks,
  type Situation,
  type Step,
  type System,
  type Vector,
} from '../../expansion/system.js';
import { NO_FINAL_COST } from '../../states/final-cost.js';
import type { Effects } from '../semantics/interface.js';
import { locationIn, type Move, Moves, type Offer } from './moves.js';
import type { Composition, Process } from './processes.js';
import { SharedConditions } from './shared-conditions.js';

/** A game needs a clock, so a model without one is given this one, which nothing reads. */
const SPARE_CLOCK = 'time';

export interface Ends {
  readonly to?: Picks | undefined;
  readonly avoid?: Picks | undefined;
  readonly recurrent?: boolean | undefined;
}

/** What a process's deadline means in one state. */
interface Deadline {
  /** The clock values at which it forces any step of the environment that the process takes part in. */
  readonly due: ClockCondition;
  readonly waivers: readonly Waiver[];
}

export class NetworkSystem implements System {
  readonly clocks: readonly string[];
  readonly allStates = undefined;
  readonly recurrent: boolean;
  readonly initial: Vector;
  private readonly processes: readonly Process[];
  private readonly conditions = new SharedConditions();
  private readonly moves: Moves;

  constructor(
    private readonly composition: Composition,
    private readonly ends: Ends = {},
  ) {
    const { program, processes } = composition;
    this.clocks = program.clocks.length > 0 ? program.clocks : [SPARE_CLOCK];
    this.recurrent = ends.recurrent ?? false;
    this.initial = program.initial;
    this.processes = processes;
    this.moves = new Moves(processes, this.conditions);
  }

  situation(vector: Vector): Situation {
    const { processes, ends } = this;
    const locations = processes.map((process) => locationIn(vector, process));
    let [allowed, rate] = [ALWAYS, ZERO];
    let fault: Fault | undefined;
    for (const location of locations) {
      const invariant = location.invariant(vector);
      if (invariant instanceof Fault) {
        fault ??= invariant;
      } else {
        allowed = this.conditions.and(allowed, this.conditions.ofConjunction(invariant.clocks));
        rate = rate.add(invariant.rate);
      }
    }
    const chosen = ends.to?.(vector);
    const avoided = chosen !== true && ends.avoid?.(vector);
    const hurried = locations.find(({ written }) => written.kind !== 'normal');
    const moved = locations.find(
      (_, index) => vector[processes[index].slot] !== processes[index].template.initial,
    );
    return {
      location: locations.map(({ name }) => name).join(', '),
      parts: locations.map(({ part }) => part),
      owner: 'controller',
      rate,
      urgent: hurried !== undefined || this.moves.isPressing(vector),
      invariant: allowed.at(0) ?? IMPOSSIBLE,
      target: chosen === true,
      avoided: avoided === true,
      finalCost: NO_FINAL_COST,
      origin: (hurried ?? moved ?? locations[0]).written.place,
      fault: fault ?? faultOf(chosen) ?? faultOf(avoided),
    };
  }

  steps(vector: Vector): Step[] {
    try {
      const offers = this.moves.offers(vector);
      return this.withDeadlines(this.moves.among(offers, vector), offers, vector);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const step = this.standstill(vector);
      return [{ ...step, fault: new Fault({ at: () => step.origin }, 0, error.code, error.message) }];
    }
  }

  variables(vector: Vector): Valuation {
    return this.composition.program.valuation(vector);
  }

  compare(_entry: number, a: number, b: number): number {
    return a - b;
  }

  private step({ offers, guard }: Move, vector: Vector): Step {
    const { vector: to, resets, cost, fault } = this.perform(offers, vector);
    const [{ edge, channel }] = offers;
    return {
      to: fault ? undefined : to,
      player: offers.every((offer) => offer.edge.written.controllable) ? 'controller' : 'environment',
      guard,
      resets: this.conditions.resets(resets),
      cost,
      transition: null,
      name: undefined,
      origin: edge.written.place,
      parts: offers.map((offer) => offer.edge.part),
      ...(channel && { channel: channel.name }),
      fault,
    };
  }

  private perform(offers: readonly Offer[], vector: Vector): Effects & { readonly fault: Fault | undefined } {
    const effects: Effects = { vector: [...vector], resets: [], cost: ZERO };
    let fault: Fault | undefined;
    for (const { process, edge, fault: unreadable } of offers) {
      fault ??= unreadable ?? edge.update(effects);
      effects.vector[process.slot] = edge.written.to;
    }
    return { ...effects, fault };
  }

  private standstill(vector: Vector): Step {
    return {
      to: undefined,
      player: 'controller',
      guard: ALWAYS,
      resets: this.conditions.resets([]),
      cost: ZERO,
      transition: null,
      name: undefined,
      origin: this.situation(vector).origin,
      fault: undefined,
    };
  }

  /** The steps of the moves, each with the clock values at which it is due. */
  private withDeadlines(moves: readonly Move[], offers: readonly Offer[], vector: Vector): Step[] {
    const { conditions } = this;
    const known = new Map<Process, Deadline>();
    return moves.map((move): Step => {
      const step = this.step(move, vector);
      if (step.player === 'controller') return step;
      const deadlines = move.offers.map(({ process }) =>
        remembered(known, process, () => this.deadline(process, offers, vector)),
      );
      const reached = deadlines.reduce((all, deadline) => conditions.or(all, deadline.due), NEVER);
      const due = reached === NEVER ? NEVER : conditions.and(reached, this.enabled(step));
      const timed = due === NEVER ? step : { ...step, due };
      if (deadlines.every(({ waivers }) => waivers.length === 0)) return timed;
      const parts = move.offers.map(({ edge }, index) => ({
        ...edge.part,
        waivers: deadlines[index].waivers,
      }));
      return { ...timed, parts };
    });
  }

  private deadline(process: Process, offers: readonly Offer[], vector: Vector): Deadline {
    const { conditions } = this;
    const isUrgent = locationIn(vector, process).written.kind !== 'normal';
    let due = isUrgent ? ALWAYS : conditions.deadline(this.invariant(vector, process));
    const waivers: Waiver[] = [];
    for (const offer of offers) {
      if (due === NEVER) break;
      if (offer.process !== process || !offer.edge.written.controllable) continue;
      const enabled = this.enabledAlone(offer, vector);
      const clocks = conditions.and(due, enabled);
      if (clocks === NEVER) continue;
      waivers.push({ edge: offer.edge.part, clocks });
      due = conditions.and(due, conditions.not(enabled));
    }
    return { due, waivers };
  }

  /** As the process sees it before it is composed: no partner is asked for, and a sender's update is not known. */
  private enabledAlone(offer: Offer, vector: Vector): ClockCondition {
    const { conditions } = this;
    const { vector: to, resets, fault } = this.perform([offer], vector);
    if (fault) return offer.guard;
    return conditions.and(
      offer.guard,
      conditions.before(conditions.resets(resets), this.invariant(to, offer.process)),
    );
  }

  private enabled({ guard, resets, to }: Step): ClockCondition {
    const { conditions, processes } = this;
    if (!to) return guard;
    const arrival = processes.reduce(
      (all, process) => conditions.and(all, this.invariant(to, process)),
      ALWAYS,
    );
    return conditions.and(guard, conditions.before(resets, arrival));
  }

  /** A fault is left for `situation` to report. */
  private invariant(vector: Vector, process: Process): ClockCondition {
    const invariant = locationIn(vector, process).invariant(vector);
    return invariant instanceof Fault ? ALWAYS : this.conditions.ofConjunction(invariant.clocks);
  }
}
