/** The controller's several-clock strategy, for a person to follow. */
import { polyhedronOf } from '../../../game/polyhedra.js';
import { type Face, opposite, Polyhedron } from '../../../math/polyhedron.js';
import type { RuleStrategy } from '../../../results/rule-strategy.js';
import { type ReadRule, readRules, type ReadRules } from '../../../strategy/rules/read.js';
import { driftOf, passingTime } from '../../../strategy/rules/use.js';
import { counted, readableNumber } from '../../common/phrases.js';
import { describeFaces } from '../../words/regions.js';
import { listStates } from '../state-list.js';
import { type Account, budgetLine, describeAction } from './words.js';

const MOST_ROWS_FOR_A_STATE = 50;

const SAFETY_PROMISES = {
  safe: 'no play enters what the check avoids, gets stuck or stops time',
  keep: "no play breaks the query's condition",
};

function describePromise({
  controller: { promise, basis, epsilon },
  bound,
  objective,
}: RuleStrategy): string {
  if (objective) return SAFETY_PROMISES[objective];
  if (promise === 'inf') return 'none, because the value is inf';
  const plus = epsilon === '0' ? '' : ` plus ${readableNumber(epsilon)}`;
  const remarks = {
    value:
      (plus && `, the value${plus}`) +
      (bound === null ? '' : ' (--bound counts only where the value is -inf or unknown)'),
    upper: `, the best upper bound found${plus}${bound === null ? '' : ' (no way was found to keep to --bound)'}`,
    bound: bound === null ? ' (--bound states any other)' : '',
  };
  return `every play reaches a target at a cost of at most ${readableNumber(promise)}${remarks[basis]}`;
}

/** The budget is named first, so that it gets the factor 1. */
function describeCondition(faces: readonly Face[], clocks: readonly string[]): string {
  const turned = faces.map(({ terms, strict }) => ({
    terms: [terms[0], ...terms.slice(-1), ...terms.slice(1, -1)],
    strict,
  }));
  return describeFaces(turned, [clocks.includes('budget') ? 'the budget' : 'budget', ...clocks]);
}

const notImpliedBy = (known: Polyhedron | undefined, faces: readonly Face[]): Face[] =>
  faces.filter((face) => !known || known.where([opposite(face)]));

function describeRule(strategy: ReadRules, state: number, { when, until, edge }: ReadRule): string {
  const { clocks } = strategy;
  const direction = passingTime(clocks.length, strategy.states[state].rate);
  const drift = (face: Face): number => driftOf(face, direction).sign;
  // What holds on entering and cannot cease to need not be awaited, nor what then follows from the rest.
  const lasting = Polyhedron.everything(when.dimension).where(when.faces.filter((face) => drift(face) >= 0));
  let awaited = notImpliedBy(
    when,
    until.faces.filter((face) => drift(face) > 0),
  );
  for (const face of awaited) {
    const others = awaited.filter((other) => other !== face);
    if (notImpliedBy(lasting?.where(others), [face]).length === 0) awaited = others;
  }
  // With no first moment to move, it matters which is the last.
  const shown = awaited.some(({ strict }) => strict)
    ? [...awaited, ...until.faces.filter((face) => drift(face) < 0)]
    : awaited;
  const condition = notImpliedBy(polyhedronOf([], clocks.length)?.extended(), when.faces);
  const wait = shown.length > 0 ? describeCondition(shown, clocks) : '';
  const action = edge === undefined ? 'make no move' : describeAction(strategy, state, edge, wait);
  return `${condition.length > 0 ? `when ${describeCondition(condition, clocks)}` : 'always'}: ${action}`;
}

function stateLines(strategy: ReadRules, state: number): string[] {
  const { rules } = strategy.states[state];
  const lines = rules.slice(0, MOST_ROWS_FOR_A_STATE).map((rule) => describeRule(strategy, state, rule));
  const rest = rules.length - lines.length;
  return rest > 0 ? [...lines, `${counted(rest, 'more row')}; --format json has them all`] : lines;
}

function ruleLines(strategy: ReadRules): string[] {
  const listed = strategy.states.flatMap(({ location, variables, rules }, state) =>
    rules.length === 0 ? [] : { location, variables, lines: stateLines(strategy, state) },
  );
  if (listed.length === 0) return ['It has no move to make.'];
  const { isSafety, tick, promise } = strategy;
  const order = 'On entering a location, follow the first row that fits, and move as soon as it allows.';
  const notes = isSafety
    ? [order]
    : [
        budgetLine(readableNumber(promise.toString())),
        order,
        'The budget also changes while you wait, at the rate of the location.',
      ];
  if (tick)
    notes.unshift(
      `Keep one more clock, ${tick.clock}: start it at 0, and reset it at any transition, whoever moves, once it has reached ${tick.length.toString()}.`,
    );
  return [...notes, ...listStates(listed)];
}

export function ruleAccount(data: RuleStrategy): Account {
  const strategy = readRules(data);
  const lines = data.controller.promise === 'inf' && !strategy.isSafety ? [] : ruleLines(strategy);
  return {
    player: 'controller',
    start: strategy.states[strategy.start],
    promise: describePromise(data),
    lines,
  };
}
