/** Reads a several-clock `strategy` back into polyhedra. */
import { validateRules } from '../../../generated/strategy.js';
import { faceOf, Polyhedron } from '../../math/polyhedron.js';
import type { Rational } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type { ReportedInequality, RuleStrategy } from '../../results/rule-strategy.js';
import type { StateName } from '../../results/strategy.js';
import { Argument } from '../argument.js';
import {
  edgeOf,
  optionalValue,
  type ReadEdge,
  readEdge,
  readName,
  requireForm,
  type StateFinder,
  stateFinder,
} from '../stored.js';

/** The axes are the clocks, then the budget left. */
export interface ReadRule {
  readonly when: Polyhedron;
  readonly until: Polyhedron;
  /** An index into the state's `edges`. Undefined where the controller makes no move. */
  readonly edge: number | undefined;
}

interface ReadRuleState extends StateName {
  readonly rate: Rational;
  readonly finalCost: Rational | undefined;
  readonly edges: readonly (ReadEdge & { readonly resets: readonly string[] })[];
  readonly rules: readonly ReadRule[];
}

export interface ReadRules {
  readonly clocks: readonly string[];
  readonly start: number;
  readonly promise: Rational;
  /** Whether the rules keep safe, and so have no budget. */
  readonly isSafety: boolean;
  readonly tick: { readonly clock: string; readonly length: Rational } | undefined;
  readonly states: readonly ReadRuleState[];
  readonly stateOf: StateFinder;
}

function readCondition(
  condition: readonly ReportedInequality[],
  at: Argument,
  dimension: number,
): Polyhedron {
  const faces = condition.map(({ constant, clocks, budget, strict }, index) => {
    if (clocks.length !== dimension) at.field(index, 'clocks').outOfRange('as long as strategy.clocks');
    return faceOf(exactValue(constant), [...clocks, budget].map(exactValue), strict);
  });
  return Polyhedron.everything(dimension + 1).where(faces) ?? at.outOfRange('a condition that can hold');
}

/** Throws a `TypeError` or a `RangeError` that names the first part that is wrong. */
export function readRules(data: RuleStrategy): ReadRules {
  const strategy = new Argument(data, 'strategy');
  requireForm(strategy, validateRules);
  const clocks = [...data.clocks];
  const isSafety = Boolean(data.objective);
  const tick = data.tick
    ? { clock: data.tick.clock, length: strategy.field('tick', 'length').positive() }
    : undefined;
  if (tick && !clocks.includes(tick.clock)) strategy.field('tick', 'clock').notAmong(clocks);
  const stateOf = stateFinder(strategy.field('states'), data.states.length);
  const states = data.states.map((state, number): ReadRuleState => {
    const at = strategy.field('states', number);
    const edges = state.transitions.map((edge, index) => {
      const stray = edge.resets.findIndex((clock) => !clocks.includes(clock));
      if (stray >= 0) at.field('transitions', index, 'resets', stray).notAmong(clocks);
      return { ...readEdge(edge, at.field('transitions', index), stateOf), resets: [...edge.resets] };
    });
    const rules = state.rules.map((rule, row) => ({
      when: readCondition(rule.when, at.field('rules', row, 'when'), clocks.length),
      until: readCondition(rule.until, at.field('rules', row, 'until'), clocks.length),
      edge: isSafety && rule.idle ? undefined : edgeOf(rule, at.field('rules', row), edges),
    }));
    return {
      ...readName(at),
      rate: exactValue(state.rate),
      finalCost: optionalValue(state.finalCost),
      edges,
      rules,
    };
  });
  return {
    clocks,
    start: stateOf(strategy.field('start')),
    promise: exactValue(data.controller.promise),
    isSafety,
    tick,
    states,
    stateOf,
  };
}
