/** Configurations and ways through a model, in the user's names. */
import { quoted } from '../../diagnostics/diagnostic.js';
import type { Game } from '../../game/game.js';
import { networkStep } from '../../game/network-step.js';
import { describeValuation } from '../../game/valuation.js';
import { Zones } from '../../game/zones.js';
import { formatInterval } from '../../math/format.js';
import { INFINITY, MINUS_INFINITY, Rational } from '../../math/rational.js';
import type { Bound, Zone } from '../../math/zone.js';
import type { TransitionPart } from '../../model/model-file.js';
import { describeEdges } from '../../report/words/network.js';
import type { Survey } from './survey.js';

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

/** As in ` with x > 2, left = 0`, or nothing. Constants are those that the check overrides. */
export function describeCircumstances(
  { game, zones, constants }: Survey,
  state: number,
  zone?: Zone,
): string {
  const facts = [
    ...(zone ? describeClocks(zones, zone) : []),
    ...[game.states[state].variables, constants].filter(({ size }) => size > 0).map(describeValuation),
  ];
  return facts.length > 0 ? ` with ${facts.join(', ')}` : '';
}

/** The locations along some edges, of which there is at least one; in a network, what moves. The middle of a long way is left out. */
export function describeWay({ states, edges }: Game, way: readonly number[]): string {
  const steps = way.map((edge) => edges[edge]);
  const isNetwork = steps.some(({ parts }) => parts);
  const stops = isNetwork
    ? steps.map((edge) => describeEdges(networkStep(edge)))
    : [edges[way[0]].from, ...steps.map(({ to }) => to)].map((at) => states[at].location);
  const hidden = stops.length - 2 * STOPS_AT_EACH_END;
  if (hidden > 1) stops.splice(STOPS_AT_EACH_END, hidden, `(${hidden} more)`);
  return stops.join(isNetwork ? '; ' : ' → ');
}

export const describeTransition = ({ name }: TransitionPart): string => `the transition ${quoted(name)}`;
