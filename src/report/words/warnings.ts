/** The warnings about a model's plays and about hollow passes, in the user's names. */
import { quoted } from '../../diagnostics/diagnostic.js';
import type { Game } from '../../game/game.js';
import { networkStep } from '../../game/network-step.js';
import { describeValuation, type Valuation } from '../../game/valuation.js';
import { Zones } from '../../game/zones.js';
import { formatInterval, formatNumber } from '../../math/format.js';
import { INFINITY, MINUS_INFINITY, Rational } from '../../math/rational.js';
import type { Bound, Zone } from '../../math/zone.js';
import type { Check } from '../../model/spec.js';
import type { UnforcedStep } from '../../results/play.js';
import type { NamedValues } from '../../results/report.js';
import { describeEdges, describeUnforced } from './network.js';

/** A game that was searched. Its constants are those that the check overrides. */
interface Scene {
  readonly game: Game;
  readonly zones: Zones;
  readonly constants: Valuation;
}

const STOPS_AT_EACH_END = 4;

function describeClocks({ game, scale }: Zones, zone: Zone): string[] {
  const numberOf = (bound: bigint): Rational => Rational.of(bound >> 1n, scale);
  const isClosed = (bound: Bound): boolean => bound !== undefined && (bound & 1n) === 1n;
  const range = (row: number, column: number, name: string): string => {
    const [below, above] = [zone.at(column, row), zone.at(row, column)];
    const from = below === undefined ? MINUS_INFINITY : numberOf(below).neg();
    const to = above === undefined ? INFINITY : numberOf(above);
    if (!from.isFinite) return `${name} ${isClosed(above) ? '<=' : '<'} ${to.toString()}`;
    return formatInterval({ from, fromClosed: isClosed(below), to, toClosed: isClosed(above) }, name);
  };
  const differences = zone
    .faces()
    .filter(({ row, column }) => row > 0 && column > 0)
    .map(({ row, column }) => [Math.min(row, column), Math.max(row, column)])
    .map(([a, b]) => {
      const [row, column] = zone.at(a, b) === undefined && zone.at(b, a) !== undefined ? [b, a] : [a, b];
      return range(row, column, `${game.clocks[row - 1]} - ${game.clocks[column - 1]}`);
    });
  return [...game.clocks.map((name, clock) => range(clock + 1, 0, name)), ...new Set(differences)];
}

/** As in ` with x > 2, left = 0`, or nothing. */
function describeCircumstances({ game, zones, constants }: Scene, state: number, zone?: Zone): string {
  const facts = [
    ...(zone ? describeClocks(zones, zone) : []),
    ...[game.states[state].variables, constants].filter(({ size }) => size > 0).map(describeValuation),
  ];
  return facts.length > 0 ? ` with ${facts.join(', ')}` : '';
}

/** The locations along some edges, of which there is at least one; in a network, what moves. The middle of a long way is left out. */
function describeWay({ states, edges }: Game, way: readonly number[]): string {
  const steps = way.map((edge) => edges[edge]);
  const isNetwork = steps.some(({ parts }) => parts);
  const stops = isNetwork
    ? steps.map((edge) => describeEdges(networkStep(edge)))
    : [edges[way[0]].from, ...steps.map(({ to }) => to)].map((at) => states[at].location);
  const hidden = stops.length - 2 * STOPS_AT_EACH_END;
  if (hidden > 1) stops.splice(STOPS_AT_EACH_END, hidden, `(${hidden} more)`);
  return stops.join(isNetwork ? '; ' : ' → ');
}

/** `zone` holds the clock values at the end of `way` with which the owner has no move. */
export function describeStuck(
  scene: Scene,
  state: number,
  way: readonly number[],
  zone: Zone | undefined,
  unforced: UnforcedStep | undefined,
): string {
  const { game } = scene;
  const { location, owner, parts } = game.states[state];
  const route = way.length > 0 ? `by ${describeWay(game, way)}` : 'right at its start';
  const place = `${quoted(location)}${describeCircumstances(scene, state, zone)}, ${route}`;
  if (unforced) {
    const remedy = unforced.cancelledBy
      ? "give the controller's edge a guard that is false at the deadline, or make it uncontrollable"
      : 'to force the step, give such a process an invariant with <=, or an urgent location';
    return `a play can stay in ${place}: ${describeUnforced(unforced)}. That costs inf; ${remedy}`;
  }
  const hasInterrupts = !parts && game.edges.some(({ from, player }) => from === state && player !== owner);
  const note = hasInterrupts ? ' (the environment never has to take an uncontrollable transition)' : '';
  return `a play can get stuck in ${place}: the ${owner} has no move there${note}, which costs inf; add a transition for this case, or keep plays out with a guard or an invariant`;
}

export function describeEndlessWait(scene: Scene, state: number): string {
  const { location, rate } = scene.game.states[state];
  return `the environment can wait in ${quoted(location)}${describeCircumstances(scene, state)} as long as it likes, at a rate of ${formatNumber(rate)}, so the worst case from there costs inf; bound the wait with an invariant, or make the location urgent`;
}

/** `lap` starts with an edge of the transition that is named. */
export function describeLoop(scene: Scene, name: string, lap: readonly number[]): string {
  const [way, { from }] = [describeWay(scene.game, lap), scene.game.edges[lap[0]]];
  return `the environment can repeat the transition ${quoted(name)} for ever while no time passes (${way}${describeCircumstances(scene, from)}), which costs inf; make each lap take time with a guard and a reset, or count the laps in a variable`;
}

function behind(count: number): string {
  if (count === 0) return '';
  return count === 1 ? ' or the location behind it' : ` or the ${count} locations behind it`;
}

/** `lost` counts the locations that no play reaches for want of it. `endsPlay` says that it leaves a target. */
export function describeDeadTransition(
  [name, from, to]: readonly [name: string, from: string, to: string],
  lost: number,
  { endsPlay, isNetwork, hasGuard }: Readonly<Record<'endsPlay' | 'isNetwork' | 'hasGuard', boolean>>,
): string {
  const effect = lost > 0 ? `, and no play reaches ${quoted(to)}${behind(lost - 1)}` : '';
  const cause = hasGuard
    ? 'meets its guard at a moment when it could be taken; compare the guard with the invariants at both ends and with the other transitions'
    : 'comes to a moment when it could be taken; look at the invariants at both ends and at the other transitions';
  const advice = endsPlay
    ? `a play ends on entering the target ${quoted(from)}; remove the transition, or "target"`
    : `no play in ${quoted(from)} ${cause}, ${isNetwork ? 'see that a partner is ready if it uses a channel, ' : ''}or remove it`;
  return `the transition ${quoted(name)} can never fire${effect}: ${advice}`;
}

export const describeUnreached = (name: string, lost: number): string =>
  `no play reaches ${quoted(name)}${behind(lost - 1)}: no transition leads there from a location that is reached; add one, start a check there with "from", or remove it`;

export const VACUOUS_COST =
  'this check passes only because the value is -inf: the controller can make the cost as low as it likes, so every limit is met; look for a loop that earns on each lap, or a negative rate with no bound on waiting';

function withConstants(constants: NamedValues): string {
  const setting = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  return setting.length > 0 ? `with ${setting.join(', ')}: ` : '';
}

export function describeStartAtTarget({ from, to }: Check, constants: NamedValues): string {
  const cause = from
    ? 'every start that "from" selects is already a target'
    : 'it starts in the initial configuration, which is already a target';
  const ends = to ? 'change "to" to where plays should end' : 'say with "to" where plays should end';
  return `${withConstants(constants)}this check passes only because ${cause}, so no move is ever made; ${ends}, or start them elsewhere with "from"`;
}

export const describeInstantLaps = (constants: NamedValues): string =>
  `${withConstants(constants)}this check passes only because the controller can go from target to target for ever while time stands still, which no real system can do; make each lap take time with a guard and a reset, or put instant-laps under "ignore" in the model`;

export function describeStoppedTime(isStuck: boolean, constants: NamedValues): string {
  const [way, remedy] = isStuck
    ? [
        'end where time cannot pass and nobody has a move',
        'give such a state a transition to take at its deadline',
      ]
    : ['make endless moves in a bounded time', 'make each loop take time with a guard and a reset'];
  return `${withConstants(constants)}this query is satisfied only because a play may ${way}, which stops time as no real system can; ${remedy}, or claim "safe: true" with "avoid" to see such a play`;
}

export const describeEndlessStay = (check: string, location: string): string =>
  `in the play that fails ${quoted(check)}, the environment stays in ${quoted(location)} for ever, since only a deadline makes it move; if it has to leave, give the location a "duration" or an invariant with <=, or make it urgent`;
