import { ExpressionError, Fault, faultOf } from '../../diagnostics/fault.js';
import { ConditionTable } from '../../game/condition-table.js';
import { ALWAYS, NEVER } from '../../game/conditions.js';
import type { ClockCondition } from '../../game/game.js';
import type { Names, Stay, Step } from '../../game/lazy/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { ZERO } from '../../math/rational.js';
import type { Player } from '../../results/play.js';
import { namesDeadlock } from '../expression/tree.js';
import { NO_RESETS, type Quantity } from '../model.js';
import type { Scenario } from '../scenario.js';
import type { Test } from '../steps/clock-bounds.js';
import { Semantics } from '../steps/semantics.js';
import type { Picks } from './select.js';

/**
 * A model's states and steps, with the ends that a check gives its plays.
 *
 * A condition on clocks may come true in the middle of a wait. It becomes the guard of a marker: an edge to a copy of
 * the state, which one more entry of the vector tells apart. The environment has the markers that lose, and it wins ties,
 * so no wait gets past one. Both players have the marker that wins, so that neither can put the end off.
 */

/** The last entry of a vector. */
const [PLAYING, NOTED, REACHED, AVOIDED] = [0, 1, 2, 3];

/** The selectors of a `Scenario`, and its quantity, once they have been read. */
export interface Conditions extends Partial<
  Readonly<Record<'to' | 'avoid' | 'seek' | 'after' | 'often', Picks>>
> {
  readonly measured?: Quantity | undefined;
}

/** What the conditions come to in one state. */
interface Outlook {
  readonly goal: ClockCondition;
  /** Outside the goal. */
  readonly hazard: ClockCondition;
  /** Whether the play ends on arrival, one way or the other. */
  readonly isFinal: boolean;
  /** That of `after` or `often`. */
  readonly notable: ClockCondition;
  readonly fault: Fault | undefined;
}

export class Ends {
  readonly hasPhase: boolean;
  readonly endsByMarker: boolean;
  private readonly namesDeadlock: boolean;
  /** Whether the only markers are those of `seek`. */
  private readonly isOnlySeeking: boolean;
  private readonly table: ConditionTable;

  constructor(
    private readonly semantics: Semantics,
    private readonly conditions: Conditions,
    private readonly scenario: Scenario,
  ) {
    const { to, avoid, seek, after, measured } = conditions;
    const goal = seek ?? to ?? avoid;
    this.table = semantics.evaluator.conditions;
    this.hasPhase = this.tests.length > 0 || after !== undefined || measured !== undefined;
    this.endsByMarker = !scenario.recurrent && (measured !== undefined || Boolean(goal?.timed.length));
    this.namesDeadlock = this.tests.some(({ label }) => namesDeadlock(label.tree));
    this.isOnlySeeking = !this.namesDeadlock && !this.hasTimedHazard && !after;
  }

  /** What the check compares the clocks with. */
  get tests(): Test[] {
    const { to, avoid, seek, after, often } = this.conditions;
    return [to, avoid, seek, after, often].flatMap(
      (picks) => picks?.timed.map((label) => ({ label, isNegated: picks !== seek })) ?? [],
    );
  }

  /** Whether the environment has markers that lose. */
  get hasTimedHazard(): boolean {
    const { to, avoid, seek } = this.conditions;
    return [avoid, seek && to].some((picks) => picks?.timed.length);
  }

  /** From one of the model's own vectors. */
  started(vector: Vector): Vector {
    return this.hasPhase ? [...vector, PLAYING] : vector;
  }

  stay(vector: Vector): Stay {
    const { conditions, scenario, table } = this;
    const own = this.semantics.stay(vector);
    const { to, avoid, seek, after, often } = conditions;
    if (!to && !avoid && !seek && !after && !often) return own;
    const phase = this.phaseOf(vector);
    if (phase >= REACHED) {
      const measured =
        conditions.measured && this.semantics.evaluator.value(conditions.measured.value, vector);
      return {
        ...own,
        urgent: true,
        target: phase === REACHED,
        avoided: phase === AVOIDED,
        fault: faultOf(measured),
      };
    }
    const { goal, hazard, isFinal, notable, fault } = this.outlook(vector, own);
    const isOverByMarker = isFinal && this.endsByMarker;
    let rests: ClockCondition | undefined;
    if (after && phase === PLAYING) rests = NEVER;
    if (often) rests = table.not(this.ahead(own, table.not(notable)));
    return {
      owner: scenario.solo || isOverByMarker ? 'controller' : own.owner,
      rate: own.rate,
      urgent: own.urgent || isOverByMarker,
      invariant: own.invariant,
      target: goal === ALWAYS && !this.endsByMarker,
      avoided: hazard === ALWAYS,
      finalCost: own.finalCost,
      rests,
      fault: own.fault ?? fault,
    };
  }

  steps(vector: Vector): readonly Step[] {
    const { semantics, scenario, table } = this;
    const { after, often } = this.conditions;
    const own = semantics.steps(vector, scenario.solo);
    if (!this.hasPhase && !often) return own;
    if (this.isOnlySeeking && this.conditions.seek?.at(vector) === NEVER) return own;

    const stay = semantics.stay(vector);
    const { goal, hazard, isFinal, notable } = this.outlook(vector, stay, own);
    const isNoted = this.phaseOf(vector) === NOTED;
    let steps = isFinal && this.endsByMarker ? [] : own;
    const markers: Step[] = [];
    const mark = (player: Player, guard: ClockCondition, phase: number): void => {
      if (guard !== NEVER)
        markers.push(markerOf(player, guard, vector.with(-1, phase), semantics.names(vector)));
    };

    if (this.endsByMarker && goal !== NEVER) {
      mark('controller', goal, REACHED);
      if (!scenario.solo) mark('environment', goal, REACHED);
      steps = steps.flatMap((step) =>
        step.player === 'controller' ? step : this.within(step, table.not(goal)),
      );
    }
    // In its own location the environment cannot wait past its last chance. Endless plays have a solver that knows this.
    const isBound = stay.owner === 'environment' && !scenario.solo && !scenario.endless && !isFinal;
    if (this.hasPhase)
      mark('environment', isBound ? table.and(hazard, table.not(this.deadlock(stay, own))) : hazard, AVOIDED);

    if (after) {
      if (isNoted) steps = steps.map(progressing);
      else mark('controller', notable, NOTED);
    } else if (often && isNoted) {
      steps = steps.map((step) => ({ ...progressing(step), to: step.to?.with(-1, PLAYING) }));
    } else if (often) {
      steps = steps.flatMap((step) => [
        ...this.within(step, notable).map(progressing),
        ...this.within(step, table.not(notable)),
      ]);
      if (notable !== ALWAYS) mark('controller', notable, NOTED);
    }
    return markers.length > 0 ? [...markers, ...steps] : steps;
  }

  private phaseOf(vector: Vector): number {
    return this.hasPhase ? (vector[vector.length - 1] as number) : PLAYING;
  }

  /** `to` replaces the model's targets, and wins over `avoid`. A target of the model's own does not. */
  private outlook(vector: Vector, stay: Stay, steps?: readonly Step[]): Outlook {
    const { semantics, table } = this;
    const { to, avoid, seek, after, often, measured } = this.conditions;
    let fault: Fault | undefined;
    const read = (picks: Picks | undefined): ClockCondition => {
      const picked = picks?.at(vector) ?? NEVER;
      fault ??= faultOf(picked);
      return picked instanceof Fault ? NEVER : picked;
    };
    try {
      if (this.namesDeadlock)
        semantics.evaluator.deadlock = this.deadlock(stay, steps ?? semantics.steps(vector, true));
      const target = to ? read(to) : stay.target ? ALWAYS : NEVER;
      const isSpared = (to && target === ALWAYS) || (after && this.phaseOf(vector) === PLAYING);
      const avoided = isSpared ? NEVER : read(avoid);
      if (this.scenario.recurrent) {
        const goal = avoided === ALWAYS ? NEVER : target;
        return { goal, hazard: avoided, isFinal: false, notable: NEVER, fault };
      }
      const hazard = seek ? table.or(target, avoided) : avoided;
      const goal = seek ? read(seek) : to ? target : table.and(target, table.not(avoided));
      const isFinal = !measured && (target === ALWAYS || hazard === ALWAYS || goal === ALWAYS);
      const notable = read(after ?? often);
      return { goal, hazard: table.and(hazard, table.not(goal)), isFinal, notable, fault };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const { origin } = semantics.names(vector);
      return {
        goal: NEVER,
        hazard: NEVER,
        isFinal: false,
        notable: NEVER,
        fault: Fault.from(error, { at: () => origin }),
      };
    } finally {
      semantics.evaluator.deadlock = NEVER;
    }
  }

  /** Where no step is possible, now or after any wait. */
  private deadlock(stay: Stay, steps: readonly Step[]): ClockCondition {
    const { table } = this;
    let stuck = table.single(stay.invariant);
    for (const step of steps) {
      if (stuck === NEVER) break;
      stuck = table.and(stuck, table.not(this.ahead(stay, this.semantics.takeable(step))));
    }
    return stuck;
  }

  /** Where a condition holds, now or after a wait. */
  private ahead({ urgent, invariant }: Stay, condition: ClockCondition): ClockCondition {
    const { table } = this;
    return urgent || condition === ALWAYS
      ? condition
      : table.past(table.and(table.single(invariant), condition));
  }

  private within(step: Step, condition: ClockCondition): Step[] {
    const guard = this.table.and(step.guard, condition);
    return guard === NEVER ? [] : [{ ...step, guard, due: step.due && this.table.and(step.due, condition) }];
  }
}

const progressing = (step: Step): Step => ({ ...step, progress: true });

function markerOf(player: Player, guard: ClockCondition, to: Vector, { origin }: Names): Step {
  const nothing = { resets: NO_RESETS, cost: ZERO, transition: null, name: undefined, fault: undefined };
  return { ...nothing, to, player, guard, origin, marker: true };
}
