/** Plays the solvers' strategies against opponents, under rules that the product has no part in. */
import { startSetsOf } from '../../../src/game/regions.js';
import assert from 'node:assert/strict';
import { PricedSolver } from '../../../src/solve/priced/solver.js';
import { loadStrategy } from '../../../src/index.js';
import { sample } from '../../../src/math/interval.js';
import { ONE, Rational, ZERO } from '../../../src/math/rational.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { Arena } from '../../../src/solve/priced/arena.js';
import { LeastFixpoint } from '../../../src/solve/priced/fixpoint.js';
import { Predecessor } from '../../../src/solve/priced/predecessor.js';
import { BudgetSpace } from '../../../src/solve/priced/space.js';
import { isInBand, isKept, meets } from '../../reference/claims/claims.js';
import { CLOCKS } from '../../reference/claims/models.js';
import { after, movesOf, startAt, totalAt } from '../../reference/claims/rules.js';
import { compare, parse, show } from '../../reference/fraction.js';

/** A strategy may need very many moves, as where it earns a little on each lap. Such a play is not counted. */
const MOST_STEPS = 400;
const LAPS = 4;

const rational = ({ n, d }) => Rational.of(n, d);
const best = (moves, score) => moves.reduce((a, b) => (compare(score(b), score(a)) > 0 ? b : a));

/** Each picks one of some moves, given where each leads. */
const opponents = ({ pick }) => [
  (moves) => pick(moves),
  (moves) => best(moves.toReversed(), ({ delay }) => delay),
  (moves, outcome) => best(moves, (move) => outcome(move).paid),
];

/** `controller` proposes a move, and `environment` answers with that or its own. Nothing, if the play is too long. */
function playOut(model, controller, environment, isOver) {
  for (let here = startAt(model); here.steps < MOST_STEPS;) {
    if (isOver(here)) return here;
    const isOurs = model.locations[here.location].owner === 'controller';
    const plan = isOurs ? controller(here) : undefined;
    if (isOurs && !plan) return here;
    if (plan)
      assert.ok(model.transitions[plan.transition].player === 'controller' && after(model, here, plan));
    const move = environment(here, plan);
    if (!move) return here;
    if (move !== plan) {
      assert.equal(model.transitions[move.transition].player, 'environment');
      assert.ok(!plan || compare(move.delay, plan.delay) <= 0, 'an interrupt comes in time');
    }
    here = after(model, here, move);
    assert.ok(here, 'a move is allowed');
  }
  return undefined;
}

const playing = (model, player, taste) => (here, plan) => {
  const moves = [...movesOf(model, here, player, plan?.delay), ...(plan ? [plan] : [])];
  return moves.length > 0 ? taste(moves, (move) => after(model, here, move)) : undefined;
};

const inTarget = (model) => (here) => model.locations[here.location].target === true;

/** Returns the number of plays that ended. */
function against(model, controller, environments, accepts, isOver = inTarget(model)) {
  const ends = environments.flatMap((environment) => playOut(model, controller(), environment, isOver) ?? []);
  for (const end of ends) assert.ok(inTarget(model)(end) && accepts(end), 'the controller keeps its promise');
  return ends.length;
}

const environments = (model, chance) =>
  opponents(chance).map((taste) => playing(model, 'environment', taste));

/** One side of a strategy as `ptg solve` publishes it. */
function following(model, side, { start }) {
  let memory = side.start(start);
  return (here, plan) => {
    const clocks = Object.fromEntries(here.clocks.map((reading, clock) => [CLOCKS[clock], show(reading)]));
    const now = { location: `l${here.location}`, clocks, cost: show(here.paid) };
    const move = side.move(now, memory, plan && { controllerDelay: show(plan.delay) });
    if (!move) return plan;
    memory = move.memory;
    return { delay: parse(move.delay), transition: move.transition };
  };
}

/** The strategy must have been asked for with a bound. */
export function duelPublished(model, strategy, chance) {
  const { controller, environment } = loadStrategy(strategy);
  const finite = (promise) => (promise.endsWith('inf') ? strategy.bound : promise);
  const theirs = () => following(model, environment, strategy);
  let plays = 0;
  if (strategy.controller.promise !== 'inf') {
    plays += against(
      model,
      () => following(model, controller, strategy),
      [...environments(model, chance), ...(strategy.environment ? [theirs()] : [])],
      (end) => meets(totalAt(model, end), { 'at-most': finite(strategy.controller.promise) }),
    );
  }
  if (!strategy.environment || strategy.environment.promise === '-inf') return plays;
  const [random] = opponents(chance);
  const isOver = (here) => inTarget(model)(here) || here.steps > 20;
  for (let round = 0; round < 3; round++, plays++) {
    const end = playOut(model, playing(model, 'controller', random), theirs(), isOver);
    const promise = { 'at-least': finite(strategy.environment.promise) };
    assert.ok(
      !inTarget(model)(end) || meets(totalAt(model, end), promise),
      'the environment keeps its promise',
    );
  }
  return plays;
}

const stateOf = (game, { location }) => game.states.findIndex((state) => state.location === `l${location}`);

function byRules(game, rules, point, flow) {
  const rule = rules.find(({ when }) => when.contains(point));
  const delay = rule && parse(`${sample(rule.until.delays(point, flow))}`);
  return rule && { delay, transition: game.edges[rule.edge].transition };
}

/** The rules by which the controller can enter, again and again, what a recurrence says is won. */
function recurring({ game, starts }, recurrence) {
  const states = game.states.map((state) => ({ ...state, target: false }));
  const tick = () => undefined;
  const space = new BudgetSpace(new Arena({ ...game, states }, startSetsOf(game, starts), undefined, tick));
  const growth = new LeastFixpoint(
    space,
    (state) => (game.states[state].target ? recurrence.surely(state) : undefined),
    tick,
  );
  const [growing, predecessor] = [growth.run(), new Predecessor(space, growth.sets, tick)];
  return (here) => {
    const state = stateOf(game, here);
    const point = [...here.clocks.map(rational), rational(here.paid).neg()];
    const flow = [...here.clocks.map(() => ONE), game.states[state].rate.neg()];
    for (let turns = 1, isOver = false; turns < 5000; turns *= 2) {
      const rules = game.states[state].target ? [...predecessor.rules(state, [])] : growth.rules[state];
      const move = byRules(game, rules, point, flow);
      if (move || isOver) return move;
      for (let turn = 0; turn < turns; turn++) isOver = growing.next().done;
    }
    return undefined;
  };
}

/**
 * For a claim that has passed from the initial configuration: the rules of the solver for several clocks, which
 * takes every kind of claim. With one clock that is a second opinion too. Returns the number of plays that ended.
 */
export function duelRules(model, claim, task, chance, mostWork) {
  const { game, starts, claims } = task;
  const decisive = claims.find(({ implied, quantity }) => !implied && quantity !== 'reachable') ?? claims[0];
  const { quantity, limit, objective } = decisive;
  const analysis = new PricedSolver(game, new TimeLimit()).analysisFor(decisive, starts);
  const sign = objective.kind === 'gain' ? ONE.neg() : ONE;
  const budget = ['cost', 'time', 'steps'].includes(quantity) ? limit.mul(sign) : ZERO;
  const holds = (sets) => sets.some((set) => set.contains([...game.clocks.map(() => ZERO), budget]));
  while (!holds(analysis.surely(starts[0].state))) {
    assert.ok(holds(analysis.possibly(starts[0].state)), 'the solvers agree');
    if (analysis.work >= mostWork) return 0;
    analysis.refine();
  }
  if (claim.recurrent) {
    const controller = recurring(task, analysis);
    let entries = 0;
    const isOver = (here) => {
      if (here.steps === 0) entries = 0;
      return inTarget(model)(here) && (!isInBand(claim, here) || ++entries === LAPS);
    };
    return environments(model, chance).reduce(
      (plays, environment) =>
        plays +
        against(
          model,
          () => controller,
          [environment],
          (end) => isInBand(claim, end) && entries === LAPS,
          isOver,
        ),
      0,
    );
  }
  const controller = (here) => {
    const [state, time, paid] = [stateOf(game, here), rational(here.time), rational(here.paid).mul(sign)];
    const spent = { reachable: ZERO, steps: Rational.of(here.steps), time }[quantity] ?? paid;
    const point = [...here.clocks.map(rational), ...(objective.deadline ? [time] : []), budget.sub(spent)];
    return byRules(game, analysis.rules(state), point, analysis.flow(state));
  };
  return against(
    model,
    () => controller,
    environments(model, chance),
    (end) => isKept(model, claim, end),
  );
}
