/**
 * Finds the rules that a play can come to use, by following all plays at once as polyhedra over the clocks and
 * the budget left. Taking too much for possible only keeps a rule too many.
 */
import { clockForm } from '../../game/clock-sets.js';
import { type Conjunction, type Edge, type Game, outgoingEdges } from '../../game/game.js';
import { polyhedronOf } from '../../game/polyhedra.js';
import { heightAt, integersOf } from '../../math/face.js';
import { type Face, faceOf, Polyhedron } from '../../math/polyhedron.js';
import { ONE, Rational, ZERO } from '../../math/rational.js';
import { addTo, subtract } from '../../math/union.js';
import type { Rule } from '../../solve/priced/predecessor.js';
import { inTime, type TimeLimit } from '../../util/time-limit.js';

export type Rules = (state: number) => readonly Rule<Polyhedron>[];

/** Past this many sets the search is given up, and every rule is kept. */
const MOST_SETS = 20_000;

export function passingTime(clocks: number, rate: Rational): Rational[] {
  return [...Array.from({ length: clocks }, () => ONE), rate.neg()];
}

/** Positive if going in the direction leads into the face, negative if out of it. */
export function driftOf(face: Face, direction: readonly Rational[]): Rational {
  return heightAt(face, direction).sub(Rational.of(face.terms[0]));
}

const reversed = ({ terms }: Face): Face => ({ terms: terms.map((term) => -term), strict: false });

function fixing(axis: number, value: Rational, dimension: number): Face[] {
  const atLeast = faceOf(value.neg(), clockForm(axis, dimension), false);
  return [atLeast, reversed(atLeast)];
}

/** The faces of all points from which going in the direction leads into the set. */
const behind = (set: Polyhedron, direction: readonly Rational[]): Face[] =>
  set.facesBehind(integersOf([ZERO, ...direction]));

function swept(set: Polyhedron, direction: readonly Rational[]): Polyhedron | undefined {
  return Polyhedron.everything(set.dimension).where(
    behind(
      set,
      direction.map((step) => step.neg()),
    ),
  );
}

function afterEdge(set: Polyhedron, { resets, cost }: Edge): Polyhedron | undefined {
  const { dimension } = set;
  const paid = set.faces.map(({ terms, strict }) => {
    const [constant, ...factors] = terms.map((term) => Rational.of(term));
    return faceOf(constant.add(factors[dimension - 1].mul(cost)), factors, strict);
  });
  // No clock is negative, so turning one back passes through 0.
  return resets.reduce(
    (rest, clock) =>
      rest &&
      swept(
        rest,
        clockForm(clock, dimension).map((step) => step.neg()),
      )?.where(fixing(clock, ZERO, dimension)),
    Polyhedron.everything(dimension).where(paid),
  );
}

/** Where a wait for `until` ends: at its first moment, if it is sure to have one. */
function endsOfWait(set: Polyhedron, until: Polyhedron, flow: readonly Rational[]): Polyhedron[] {
  const entries = until.faces.filter((face) => driftOf(face, flow).sign > 0);
  const waited = set.minus(until).flatMap((early) => swept(early, flow)?.intersect(until) ?? []);
  const firsts = entries.some(({ strict }) => strict)
    ? waited
    : waited.flatMap((late) => entries.flatMap((entry) => late.where([reversed(entry)]) ?? []));
  return [set.intersect(until) ?? [], firsts].flat();
}

function followPlays(
  game: Game,
  start: number,
  promise: Rational,
  rules: Rules,
  timeLimit: TimeLimit,
): Set<Rule<Polyhedron>> | undefined {
  const clocks = game.clocks.length;
  const outgoing = outgoingEdges(game);
  const where = (set: Polyhedron | undefined, condition: Conjunction): Polyhedron | undefined =>
    set && polyhedronOf(condition, clocks)?.extended().intersect(set);
  const used = new Set<Rule<Polyhedron>>();
  const seen = game.states.map((): Polyhedron[] => []);
  const queue: [state: number, set: Polyhedron][] = [];
  const enter = (state: number, points: Polyhedron | undefined): void => {
    const set = where(points, game.states[state].invariant);
    if (set && !game.states[state].target && addTo(seen[state], set)) queue.push([state, set]);
  };
  const letEnvironmentMove = (state: number, moments: Polyhedron | undefined): void => {
    for (const edge of outgoing[state].map((index) => game.edges[index])) {
      if (edge.player !== 'environment') continue;
      for (const set of edge.guard.flatMap((guard) => where(moments, guard) ?? []))
        enter(edge.to, afterEdge(set, edge));
    }
  };

  const origin = [...game.clocks.map(() => ZERO), promise];
  enter(
    start,
    Polyhedron.everything(clocks + 1).where(origin.flatMap((value, axis) => fixing(axis, value, clocks + 1))),
  );
  for (const [state, set] of queue) {
    timeLimit.spend();
    if (queue.length > MOST_SETS) return undefined;
    const { owner, rate, urgent, invariant } = game.states[state];
    const flow = passingTime(clocks, rate);
    if (owner === 'environment') letEnvironmentMove(state, urgent ? set : where(swept(set, flow), invariant));
    let rest: readonly Polyhedron[] = [set];
    for (const rule of rules(state)) {
      const edge = game.edges[rule.edge];
      for (const part of rest.flatMap((each) => each.intersect(rule.when) ?? [])) {
        timeLimit.spend();
        used.add(rule);
        for (const end of endsOfWait(part, rule.until, flow)) {
          enter(edge.to, afterEdge(end, edge));
          letEnvironmentMove(state, swept(part, flow)?.where(behind(end, flow)));
        }
      }
      rest = subtract(rest, [rule.when]);
      if (rest.length === 0) break;
    }
  }
  return used;
}

/** The same rules, without those that no play from the start with this promise needs. */
export function neededRules(
  game: Game,
  start: number,
  promise: Rational,
  rules: Rules,
  timeLimit: TimeLimit,
): Rules {
  const used = inTime(() => followPlays(game, start, promise, rules, timeLimit));
  return used ? (state) => rules(state).filter((rule) => used.has(rule)) : rules;
}
