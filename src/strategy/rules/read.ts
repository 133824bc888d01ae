/** Reads a several-clock `strategy` back into polyhedra, checking its form on the way. */
import { faceOf, Polyhedron } from '../../math/polyhedron.js';
import type { Rational } from '../../math/rational.js';
import type { RuleStrategy } from '../../results/rule-strategy.js';
import type { StateName } from '../../results/strategy.js';
import { Argument } from '../argument.js';
import { edgeOf, type ReadEdge, readIdentity, readName, stateFinder } from '../table/read.js';

interface RuleEdge extends Omit<ReadEdge, 'by' | 'reset'> {
  readonly resets: readonly string[];
}

/** The axes are the clocks, then the budget left. */
export interface ReadRule {
  readonly when: Polyhedron;
  readonly until: Polyhedron;
  /** An index into the state's `edges`. */
  readonly edge: number;
}

interface ReadRuleState extends StateName {
  readonly rate: Rational;
  readonly finalCost: Rational | undefined;
  readonly edges: readonly RuleEdge[];
  readonly rules: readonly ReadRule[];
}

export interface ReadRules {
  readonly clocks: readonly string[];
  readonly start: number;
  readonly promise: Rational;
  readonly states: readonly ReadRuleState[];
  stateOf(name: Argument): number;
}

export function isRuleStrategy(data: unknown): data is RuleStrategy {
  return typeof data === 'object' && data !== null && 'kind' in data && data.kind === 'rules';
}

function readCondition(condition: Argument, clocks: number): Polyhedron {
  const faces = condition.items().map((inequality) => {
    const written = inequality.field('clocks');
    if (written.items().length !== clocks) written.outOfRange('as long as strategy.clocks');
    const factors = [...written.items(), inequality.field('budget')].map((factor) => factor.finite());
    return faceOf(inequality.field('constant').finite(), factors, inequality.field('strict').flag());
  });
  return Polyhedron.everything(clocks + 1).where(faces) ?? condition.outOfRange('a condition that can hold');
}

function readState(
  state: Argument,
  { clocks, stateOf }: Pick<ReadRules, 'clocks' | 'stateOf'>,
): ReadRuleState {
  const readEdge = (edge: Argument): RuleEdge => ({
    ...readIdentity(edge),
    name: edge.field('name').optional?.text(),
    line: edge.field('line').count(),
    to: stateOf(edge.field('to')),
    cost: edge.field('cost').finite(),
    resets: edge
      .field('resets')
      .items()
      .map((clock) => clock.oneOf(...clocks)),
  });
  const edges = state.field('transitions').items().map(readEdge);
  const readRule = (rule: Argument): ReadRule => ({
    when: readCondition(rule.field('when'), clocks.length),
    until: readCondition(rule.field('until'), clocks.length),
    edge: edgeOf(rule, { edges }),
  });
  return {
    ...readName(state),
    rate: state.field('rate').finite(),
    finalCost: state.field('finalCost').optional?.finite(),
    edges,
    rules: state.field('rules').items().map(readRule),
  };
}

/** Throws a `TypeError` or a `RangeError` that names the first part that is wrong. */
export function readRules(data: RuleStrategy): ReadRules {
  const strategy = new Argument(data, 'strategy');
  strategy.field('version').oneOf(1);
  const clocks = strategy
    .field('clocks')
    .items()
    .map((clock) => clock.text());
  const written = strategy.field('states').items();
  const stateOf = stateFinder(written.map(readName));
  return {
    clocks,
    start: stateOf(strategy.field('start')),
    promise: strategy.field('controller').field('promise').exact(),
    states: written.map((state) => readState(state, { clocks, stateOf })),
    stateOf,
  };
}
