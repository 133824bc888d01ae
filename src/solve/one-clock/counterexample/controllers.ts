/** The ways in which the controller does its best in a counterexample. */
import { compareStarts, contains, intersect, isEmpty, neatest } from '../../../math/interval.js';
import { APPROACHED, ATTAINED, lineAt, type Piece } from '../../../math/piecewise.js';
import { INFINITY, type Rational, ZERO } from '../../../math/rational.js';
import { ensure } from '../../../util/self-check.js';
import type { Arena, Node } from '../arena.js';
import { clocksOver, clocksWithin } from '../ceiling.js';
import { type ControllerMemory, controllerMove, promiseAt } from '../strategy/run.js';
import type { ControllerStrategy } from '../strategy/strategy.js';
import { type Controller, type Outlook, shareOf } from './costly.js';
import { detour, type Field, pieceHere, type Position, valueHere } from './course.js';
import type { History } from './history.js';
import { ahead, type Pick, prospectsOf, TOLERANCE, type Values } from './prospects.js';

interface Turn {
  readonly node: Node;
  readonly here: Position;
  readonly field: Field;
}

/** Its promise is made at its first turn. */
export function byStrategy(strategyFrom: (state: number) => ControllerStrategy, values: Values): Controller {
  let begun: { strategy: ControllerStrategy; promise: Rational } | undefined;
  let memory: ControllerMemory | undefined;
  return ({ node, here, paid }) => {
    if (!begun) {
      const strategy = strategyFrom(here.state);
      begun = { strategy, promise: paid.add(promiseAt(strategy, pieceHere(values, here), here.x)) };
    }
    const budget = begun.promise.sub(paid);
    const turn = controllerMove(begun.strategy, node.rate, here.state, here.x, { ...memory, budget });
    ensure(turn !== undefined, 'a strategy has a move while it is within its promise');
    memory = turn.memory;
    const moment = here.x.add(turn.move.delay);
    const move = node.moves.find(
      ({ edge, when, byEnvironment }) => edge === turn.move.edge && !byEnvironment && contains(when, moment),
    );
    ensure(move !== undefined, 'a strategy picks a move that is allowed');
    return { move, moment };
  };
}

/** A pick that keeps to a finite `value`, or to `slack` above it where it is not attained, given the values `after` it. */
function keepingTo({ node, here, field }: Turn, value: Piece, slack: Rational, after: Values): Pick {
  const exact = lineAt(value, here.x);
  const ceiling = {
    limit: value.guarantee === APPROACHED ? exact.add(slack) : exact,
    accepts: ATTAINED,
  } as const;
  const moments = ahead(node, here.x);
  const prospects = prospectsOf(node, here.x, node.moves, moments, after);
  const threat = prospects
    .flatMap((prospect) => (prospect.move.byEnvironment && clocksOver(prospect, ceiling)) || [])
    .sort(compareStarts)
    .at(0);
  const safe = threat ? { ...moments, to: threat.from, toClosed: !threat.fromClosed } : moments;
  const best = prospects
    .flatMap((prospect) => {
      const within = !prospect.move.byEnvironment && clocksWithin(prospect, ceiling);
      return within ? { move: prospect.move, when: intersect(within, safe) } : [];
    })
    .filter(({ when }) => !isEmpty(when))
    .sort(
      (a, b) => detour(field, node, a.move) - detour(field, node, b.move) || compareStarts(a.when, b.when),
    )
    .at(0);
  ensure(best !== undefined, 'some move keeps to the value');
  return { move: best.move, moment: contains(best.when, here.x) ? here.x : neatest(best.when) };
}

/** Takes the fewest steps. `counting` is the arena in which each costs 1, and `steps` holds its values. */
export function byFewestSteps(counting: Arena, steps: Values): Controller {
  return ({ node, here, field }) => {
    const twin = counting[here.state];
    const { move, moment } = keepingTo({ node: twin, here, field }, pieceHere(steps, here), ZERO, steps);
    return { move: node.moves[twin.moves.indexOf(move)], moment };
  };
}

/** Plays by the values with no more steps than it needs, so that it does not idle in a loop that is free. */
export function byIterates(history: History, allowed: bigint): Controller {
  let approaches = 0;
  return (course) => {
    const { here, made } = course;
    const needed = history.fewestSteps(here, allowed - BigInt(made));
    const value = pieceHere(history.within(needed), here);
    const slack = value.guarantee === APPROACHED ? TOLERANCE.mul(shareOf(approaches++)) : ZERO;
    return keepingTo(course, value, slack, history.within(needed - 1n));
  };
}

/** While the environment can still run up any cost, no move is better than another, so `hurrying` picks it. */
export function onceFinite(outlook: Outlook, hurrying: Controller, saving: Controller): Controller {
  return (course) =>
    valueHere(outlook(course.made), course.here).equals(INFINITY) ? hurrying(course) : saving(course);
}
