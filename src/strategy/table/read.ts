/** Reads the `strategy` of a report back into tables, checking its form on the way. */
import type { Player } from '../../game/game.js';
import { ALL_TIME, type Interval } from '../../math/interval.js';
import { APPROACHED, ATTAINED, type Piece, type Piecewise } from '../../math/piecewise.js';
import type { Rational } from '../../math/rational.js';
import type { NetworkStep } from '../../results/play.js';
import type { StateName } from '../../results/strategy.js';
import type {
  ControllerStrategy,
  EnvironmentStrategy,
  Moment,
  Rule,
  Scaled,
} from '../../solve/one-clock/strategy/strategy.js';
import { Argument } from '../argument.js';

export interface ReadEdge {
  readonly transition: number | null;
  readonly step: NetworkStep;
  readonly name: string | undefined;
  readonly line: number;
  readonly by: Player;
  readonly to: number;
  readonly cost: Rational;
  readonly reset: boolean;
}

interface ReadState extends StateName {
  readonly owner: Player;
  readonly target: boolean;
  readonly rate: Rational;
  readonly value: Piecewise;
  /** The clock values with which plays from the start may enter it. */
  readonly entered: readonly Interval[];
  /** The `edge` of a rule or a reply is an index into these. */
  readonly edges: readonly ReadEdge[];
}

export interface ReadStrategy {
  readonly clock: string;
  readonly bound: Rational | undefined;
  readonly states: readonly ReadState[];
  readonly controller: ControllerStrategy;
  readonly environment: EnvironmentStrategy;
  /** The index of the state that has this `location` and these `variables`. */
  stateOf(name: Argument): number;
}

export function readName(name: Argument): StateName {
  const variables = name.field('variables').optional;
  const entries = variables?.keys().map((key): [string, string | boolean] => {
    const variable = variables.field(key);
    return [key, typeof variable.value === 'boolean' ? variable.value : variable.finite().toString()];
  });
  return {
    location: name.field('location').text(),
    variables: Object.fromEntries(entries ?? []),
    ...(name.field('forced').optional?.flag() && { forced: true }),
  };
}

/** What a transition is, in a model or in a network. */
export function readIdentity(edge: Argument): Pick<ReadEdge, 'transition' | 'step'> {
  const transition = edge.field('transition');
  const channel = edge.field('channel').optional?.text();
  const edges = edge
    .field('edges')
    .optional?.items()
    .map((part) => ({
      process: part.field('process').text(),
      from: part.field('from').text(),
      to: part.field('to').text(),
      line: part.field('line').count(),
    }));
  return {
    transition: transition.value === null ? null : transition.count(),
    step: { ...(edges && { edges }), ...(channel !== undefined && { channel }) },
  };
}

function keyOf({ location, variables, forced }: StateName): string {
  return JSON.stringify([location, forced, Object.entries(variables).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

export function stateFinder(names: readonly StateName[]): ReadStrategy['stateOf'] {
  const indices = new Map(names.map((name, index) => [keyOf(name), index]));
  return (argument) => {
    const name = readName(argument);
    const index = indices.get(keyOf(name));
    if (index !== undefined) return index;
    const known = names.find(({ location }) => location === name.location);
    if (!known) return argument.field('location').outOfRange('a location of the model');
    if (name.forced)
      argument.field('forced').outOfRange('left out, as the environment never has to move there');
    const example = JSON.stringify(known.variables);
    throw new RangeError(
      `${argument.path}.variables must be values that they can have there, such as ${example}`,
    );
  };
}

function readEnds<End>(
  range: Argument,
  readEnd: (end: Argument) => End,
): { from: End; fromClosed: boolean; to: End; toClosed: boolean } {
  return {
    from: readEnd(range.field('from')),
    fromClosed: range.field('fromClosed').flag(),
    to: readEnd(range.field('to')),
    toClosed: range.field('toClosed').flag(),
  };
}

function readInterval(range: Argument): Interval {
  return readEnds(range, (end) => end.exact());
}

function readPiece(piece: Argument): Piece {
  return {
    ...readInterval(piece),
    slope: piece.field('slope').finite(),
    offset: piece.field('offset').exact(),
    guarantee: piece.field('attained').optional?.flag() ? ATTAINED : APPROACHED,
  };
}

function readScaled(scaled: Argument): Scaled {
  return { base: scaled.field('base').exact(), perMargin: scaled.field('perMargin').finite() };
}

export function edgeOf(
  row: Argument,
  { edges }: { readonly edges: readonly Pick<ReadEdge, 'transition'>[] },
): number {
  const transition = row.field('transition');
  if (transition.value === null && edges.some((each) => each.transition === null)) {
    const choice = row.field('choice');
    return choice.count() < edges.length
      ? choice.count()
      : choice.outOfRange('an index into the transitions of its state');
  }
  const edge = edges.findIndex((each) => each.transition === transition.value);
  return edge >= 0 ? edge : transition.outOfRange('one of the transitions of its state');
}

function readRule(rule: Argument, state: ReadState): Rule {
  const until = rule.field('until').optional;
  return {
    ...readEnds(rule, readScaled),
    edge: edgeOf(rule, state),
    until: until && { slope: until.field('slope').finite(), offset: readScaled(until.field('offset')) },
    untilBudget: rule.field('untilBudget').optional?.exact(),
  };
}

function readMoment(moment: Argument): Moment {
  const kind = moment.field('kind').oneOf('now', 'at', 'before', 'after', 'late');
  const exact = (key: string): Rational => moment.field(key).exact();
  if (kind === 'now') return { kind };
  if (kind === 'at') return { kind, at: exact('at') };
  if (kind === 'late') return { kind, after: exact('after'), rest: exact('rest') };
  return { kind, at: exact('at'), room: exact('room'), pace: exact('pace') };
}

function readState(state: Argument, stateOf: ReadStrategy['stateOf']): ReadState {
  const readEdge = (edge: Argument): ReadEdge => ({
    ...readIdentity(edge),
    name: edge.field('name').optional?.text(),
    line: edge.field('line').count(),
    by: edge.field('by').oneOf('controller', 'environment'),
    to: stateOf(edge.field('to')),
    cost: edge.field('cost').finite(),
    reset: edge.field('reset').flag(),
  });
  return {
    ...readName(state),
    owner: state.field('owner').oneOf('controller', 'environment'),
    target: state.field('target').flag(),
    rate: state.field('rate').finite(),
    value: state.field('value').items().map(readPiece),
    entered: state.field('entered').optional?.items().map(readInterval) ?? [ALL_TIME],
    edges: state.field('transitions').items().map(readEdge),
  };
}

function readController(
  controller: Argument,
  written: readonly Argument[],
  states: readonly ReadState[],
): ControllerStrategy {
  const heads = controller.field('tables').items();
  const parts = written.map((state) => {
    const tables = state.field('tables');
    const items = tables.items();
    return items.length === heads.length ? items : tables.outOfRange(`as long as ${controller.path}.tables`);
  });
  const tables = heads.map((head, table) => {
    const margin = head.field('margin').optional;
    const rows = (state: number, key: string): Argument[] => parts[state][table].field(key).items();
    return {
      kind: head.field('kind').oneOf('finish', 'steady', 'optimal'),
      margin: margin && {
        most: margin.field('most').notNegative(),
        cost: margin.field('cost').notNegative(),
      },
      needs: states.map((_, index) => rows(index, 'needs').map(readPiece)),
      rules: states.map((state, index) => rows(index, 'rules').map((rule) => readRule(rule, state))),
    };
  });
  return {
    tables,
    epsilon: controller.field('epsilon').notNegative(),
    optimal: controller.field('optimal').flag(),
  };
}

/** Throws a `TypeError` or a `RangeError` that names the first part that is wrong. */
export function readStrategy(data: unknown): ReadStrategy {
  const strategy = new Argument(data, 'strategy');
  if (typeof data !== 'object' || data === null || !('controller' in data)) {
    strategy.wrongType('the "strategy" field of a report that was solved with the strategy option');
  }
  strategy.field('version').oneOf(1);
  const written = strategy.field('states').items();
  const stateOf = stateFinder(written.map(readName));
  const states = written.map((state) => readState(state, stateOf));
  const replies = written.map((state, index) =>
    state
      .field('replies')
      .items()
      .map((reply) => ({
        ...readInterval(reply),
        edge: edgeOf(reply, states[index]),
        moment: readMoment(reply.field('moment')),
      })),
  );
  return {
    clock: strategy.field('clock').text(),
    bound: strategy.field('bound').optional?.finite(),
    states,
    controller: readController(strategy.field('controller'), written, states),
    environment: { replies, epsilon: strategy.field('environment').field('epsilon').notNegative() },
    stateOf,
  };
}
