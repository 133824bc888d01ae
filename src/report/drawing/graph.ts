/** Folds a game's states into its locations, and keeps as many as a picture has room for. */
import {
  type ClockCondition,
  type ClockConstraint,
  type Conjunction,
  type Edge,
  type Game,
  NO_CLOCK,
  type State,
} from '../../game/game.js';
import type { Instance } from '../../game/lazy/game.js';
import { networkStep, stepKey } from '../../game/network-step.js';
import { formatExact } from '../../math/format.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Graph, GraphLocation, GraphTransition } from '../../results/drawing.js';
import type { ReportedPlay } from '../../results/play.js';
import { groupBy, indexBy } from '../../util/collections.js';
import type { TimeLimit } from '../../util/time-limit.js';

function isOpposite(a: ClockConstraint, b: ClockConstraint): boolean {
  return !a.strict && !b.strict && a.plus === b.minus && a.minus === b.plus && a.bound.equals(b.bound.neg());
}

export function describeConjunction(clocks: readonly string[], conjunction: Conjunction): string {
  const parts = conjunction.flatMap((constraint) => {
    const { plus, minus, bound, strict } = constraint;
    if (plus === minus) return bound.sign >= (strict ? 1 : 0) ? [] : 'false';
    const isEquation = conjunction.some((other) => isOpposite(constraint, other));
    if (isEquation && (plus === NO_CLOCK || (minus !== NO_CLOCK && plus > minus))) return [];
    if (plus === NO_CLOCK) return `${clocks[minus]} ${strict ? '>' : '>='} ${formatExact(bound.neg())}`;
    const term = minus === NO_CLOCK ? clocks[plus] : `${clocks[plus]} - ${clocks[minus]}`;
    return `${term} ${isEquation ? '==' : strict ? '<' : '<='} ${formatExact(bound)}`;
  });
  return [...new Set(parts)].join(' && ');
}

/** Empty if it always holds. */
export function describeCondition(clocks: readonly string[], condition: ClockCondition): string {
  const options = condition.map((conjunction) => describeConjunction(clocks, conjunction));
  return options.includes('') ? '' : options.join(' || ') || 'false';
}

interface Outline {
  /** By name, the line of each location. */
  readonly lines: ReadonlyMap<string, number>;
  readonly links: readonly { readonly from: string; readonly to: string }[];
}

function outlineOf({ locations, transitions }: ModelFile, { states, edges }: Game): Outline {
  if (states.some(({ parts }) => parts)) {
    return {
      lines: new Map(states.map(({ location, origin }) => [location, origin.line])),
      links: edges.map(({ from, to }) => ({ from: states[from].location, to: states[to].location })),
    };
  }
  return {
    lines: new Map(locations.map(({ name, place }) => [name, place.line])),
    links: transitions.map(({ from, to }) => ({ from: locations[from].name, to: locations[to].name })),
  };
}

const MOST_LOCATIONS = 24;
const MOST_TRANSITIONS = 48;

/** The text that all items share, or null. */
function shared<Item>(
  items: readonly Item[],
  timeLimit: TimeLimit,
  textOf: (item: Item) => string,
): string | null {
  if (items.length === 0) return null;
  const first = textOf(items[0]);
  return items.every((item) => (timeLimit.spend(), textOf(item) === first)) ? first : null;
}

/** The seeds, then what they lead to, breadth first. A model that fits is kept whole. */
function neighbourhood({ lines, links }: Outline, seeds: readonly string[]): Set<string> {
  if (lines.size <= MOST_LOCATIONS) return new Set(lines.keys());
  const outgoing = indexBy(links, ({ from }) => from);
  const kept = new Set([...new Set(seeds)].slice(0, MOST_LOCATIONS));
  for (const name of kept) {
    for (const { to } of outgoing.get(name) ?? []) if (kept.size < MOST_LOCATIONS) kept.add(to);
  }
  return kept;
}

/** The same for the edges that one arrow stands for. */
function arrowOf({ states }: Game, edge: Edge): string {
  return `${states[edge.from].location} ${stepKey({ transition: edge.transition, ...networkStep(edge) })}`;
}

/** Those of the play come first, then one way into each location, so that the picture hangs together. */
function chooseTransitions(game: Game, edges: readonly Edge[], play: ReportedPlay | undefined): Set<Edge> {
  const played = new Set(play?.steps.map((step) => `${step.location} ${stepKey(step)}`));
  const entries = indexBy(edges, ({ to }) => game.states[to].location);
  const ranked = [
    ...edges.filter((edge) => played.has(arrowOf(game, edge))),
    ...[...entries.values()].map(([first]) => first),
    ...edges,
  ];
  return new Set([...new Set(ranked)].slice(0, MOST_TRANSITIONS));
}

/** Throws `OutOfTime` when the budget is spent. A transition that no state can take is not drawn. */
export function graphOf(
  model: ModelFile,
  { game, starts }: Pick<Instance, 'game' | 'starts'>,
  play: ReportedPlay | undefined,
  timeLimit: TimeLimit,
): Graph {
  const nameOf = (state: number): string => game.states[state].location;
  const startNames = new Set(starts.map(({ state }) => nameOf(state)));
  const visited = play ? [...play.steps, play.last].map(({ location }) => location) : [];
  const outline = outlineOf(model, game);
  const kept = neighbourhood(outline, [...visited, ...startNames]);
  timeLimit.spend();
  const statesOf = indexBy(game.states, ({ location }) => location);
  // A marker leads to a copy of its state, which only says how the play ends there.
  const copies = new Set(game.edges.flatMap(({ marker, to }) => (marker ? game.states[to] : [])));
  const arrows = groupBy(
    game.edges.filter(({ marker }) => !marker),
    (edge) => (
      timeLimit.spend(),
      edge.parts ? arrowOf(game, edge) : `${nameOf(edge.from)} ${edge.transition}`
    ),
  );
  arrows.sort(([a], [b]) => (a.transition ?? 0) - (b.transition ?? 0));
  const samples = arrows.map(([first]) => first);
  const inside = samples.filter(({ from, to }) => kept.has(nameOf(from)) && kept.has(nameOf(to)));
  const chosen = chooseTransitions(game, inside, play);
  const omitted = samples.filter((edge) => !chosen.has(edge));

  const location = (name: string, line: number, states: readonly State[]): GraphLocation => ({
    name,
    line,
    owner: states.at(0)?.owner ?? null,
    start: startNames.has(name),
    target: states.some(({ target }) => target),
    avoided: states.some(({ avoided }) => avoided),
    urgent: states.some((state) => state.urgent && !copies.has(state)),
    rate: shared(states, timeLimit, ({ rate }) => rate.toString()),
    invariant: shared(states, timeLimit, ({ invariant }) => describeConjunction(game.clocks, invariant)),
    hidden: omitted.filter(({ from, to }) => nameOf(from) === name || nameOf(to) === name).length,
  });
  const transition = (edges: readonly Edge[]): GraphTransition => {
    const [{ transition, name, origin, from, to, player, resets }] = edges;
    return {
      transition,
      ...(name !== undefined && { name }),
      line: origin.line,
      ...networkStep(edges[0]),
      from: nameOf(from),
      to: nameOf(to),
      by: player,
      guard: shared(edges, timeLimit, ({ guard }) => describeCondition(game.clocks, guard)),
      cost: shared(edges, timeLimit, ({ cost }) => cost.toString()),
      resets: resets.map((clock) => game.clocks[clock]),
    };
  };
  return {
    locations: [...outline.lines]
      .filter(([name]) => kept.has(name))
      .map(([name, line]) => location(name, line, statesOf.get(name) ?? [])),
    transitions: arrows.filter(([first]) => chosen.has(first)).map(transition),
    omittedLocations: outline.lines.size - kept.size,
    omittedTransitions: omitted.length,
  };
}
