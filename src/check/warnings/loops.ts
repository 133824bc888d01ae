/**
 * Loops that the environment can keep up for ever while no time passes.
 *
 * Its trap is the greatest set of configurations from which the next move stays in the set and takes no time:
 * either the environment has such a move, or the controller is in an urgent state and has no other.
 */
import type { Player } from '../../game/game.js';
import { resetClocks } from '../../game/zones.js';
import { intersection } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import { describeLoop } from '../../report/words/warnings.js';
import { components } from '../../solve/components.js';
import type { Parts } from './parts.js';
import { outside, type Survey, type Usage, type Warning } from './survey.js';

/** By state. */
type Trap = Map<number, readonly Zone[]>;

/** The edges that may be part of such a loop, the environment's first. A lap through a target is no trap. */
function instantEdges({ game, outgoing, isTaken, lapEnds }: Usage, state: number): number[] {
  const { urgent } = game.states[state];
  const usable = outgoing[state].filter((edge) => {
    const { player, to } = game.edges[edge];
    return (urgent || player === 'environment') && isTaken(edge) && !lapEnds.has(to);
  });
  if (!urgent) return usable;
  const of = (player: Player): number[] => usable.filter((edge) => game.edges[edge].player === player);
  return [...of('environment'), ...of('controller')];
}

/** Where an edge can be taken, and leads into the trap. */
function into({ game, moves }: Survey, trap: Trap, index: number): Zone[] {
  const edge = game.edges[index];
  const before = (trap.get(edge.to) ?? []).flatMap((zone) => zone.beforeReset(resetClocks(edge)) ?? []);
  return intersection(moves.takeable(index), before);
}

function heldIn(survey: Survey, trap: Trap, state: number): Zone[] {
  const { game, moves, timeLimit } = survey;
  const edges = instantEdges(survey, state);
  const own = edges.filter((edge) => game.edges[edge].player === 'environment');
  const held = own.flatMap((edge) => into(survey, trap, edge));
  if (game.states[state].owner === 'environment' || !game.states[state].urgent) return held;
  const escapes = moves.outgoing[state].flatMap((edge) =>
    game.edges[edge].player === 'controller'
      ? outside(moves.takeable(edge), into(survey, trap, edge), timeLimit)
      : moves.due(edge),
  );
  return [...held, ...outside(moves.movable(state), escapes, timeLimit)];
}

function findTrap(survey: Survey, component: readonly number[], successors: readonly number[][]): Trap {
  const trap: Trap = new Map(component.map((state) => [state, survey.occupied[state]]));
  const predecessors = new Map(component.map((state): [number, number[]] => [state, []]));
  for (const state of component) for (const next of successors[state]) predecessors.get(next)?.push(state);
  const waiting = new Set(component);
  for (const state of waiting) {
    survey.timeLimit.spend();
    waiting.delete(state);
    const [before, held] = [trap.get(state) ?? [], heldIn(survey, trap, state)];
    if (outside(before, held, survey.timeLimit).length === 0) continue;
    trap.set(state, intersection(before, held));
    for (const earlier of predecessors.get(state) ?? []) waiting.add(earlier);
  }
  return trap;
}

/** Moves about in the trap until a position repeats, and gives the edges in between. */
function findLap(survey: Survey, trap: Trap, start: number): number[] {
  const way: number[] = [];
  const visits = new Map<number, { zone: Zone; step: number }[]>();
  let [state, now] = [start, trap.get(start)?.at(0)];
  while (now) {
    survey.timeLimit.spend();
    const zone = now;
    const earlier = visits.get(state) ?? [];
    const same = earlier.find((visit) => visit.zone.includes(zone) && zone.includes(visit.zone));
    if (same) return way.slice(same.step);
    visits.set(state, [...earlier, { zone, step: way.length }]);
    const move = instantEdges(survey, state)
      .flatMap((index) => intersection([zone], into(survey, trap, index)).map((taken) => ({ index, taken })))
      .at(0);
    if (!move) break;
    const edge = survey.game.edges[move.index];
    way.push(move.index);
    [state, now] = [edge.to, move.taken.reset(resetClocks(edge))];
  }
  return [];
}

/** The components in which such edges form a cycle, whatever the clocks, and by state where those edges lead. */
export function instantCycles(usage: Usage): { cycles: number[][]; successors: number[][] } {
  const { states, edges } = usage.game;
  const successors = states.map((_, state) => instantEdges(usage, state).map((edge) => edges[edge].to));
  const cycles = components(states.length, (state) => successors[state]).filter(
    (component) => component.length > 1 || successors[component[0]].includes(component[0]),
  );
  return { cycles, successors };
}

export function* zeroTimeLoops(survey: Survey, parts: Parts): Generator<Warning> {
  const { game } = survey;
  const { cycles, successors } = instantCycles(survey);
  for (const component of cycles) {
    const trap = findTrap(survey, component, successors);
    const start = component.find((state) => trap.get(state)?.length);
    const lap = start === undefined ? [] : findLap(survey, trap, start);
    const own = lap.filter((edge) => game.edges[edge].player === 'environment');
    if (own.length === 0) continue;
    const written = (edge: number): number => parts.transitionsOf(game.edges[edge]).at(0) ?? 0;
    const blamed = own.reduce((a, b) => (written(b) < written(a) ? b : a));
    const turn = lap.indexOf(blamed);
    const subject = parts.model.transitions[written(blamed)];
    yield {
      code: 'zero-time-loop',
      subject,
      describe: () => describeLoop(survey, subject.name, [...lap.slice(turn), ...lap.slice(0, turn)]),
    };
  }
}
