/** A model's region graph, by the rules in docs/models.md, docs/networks.md and docs/uppaal.md. */
import { type Comparison, type Point, regions } from './points.js';
import { type Edge, LARGEST, type Model, times } from './random-model.js';

export type Condition =
  | Comparison
  | { process: number; location: number }
  | { n: number }
  | { all: Condition[] }
  | { any: Condition[] }
  | { not: Condition }
  | 'deadlock';

/** A configuration, with its readings in `1 / UNIT`. */
export interface Start {
  at: number[];
  n: number;
  readings: number[];
}

interface Place {
  at: number[];
  n: number;
  point: Point;
}

export interface Step {
  to: Node;
  isHostile: boolean;
  /** The environment's, where the controller may make it move. */
  isForced: boolean;
}

export interface Node extends Place {
  /** A flat game's location that is the environment's. */
  isHostile: boolean;
  /** Whether some wait above 0 stays in this region. */
  canLinger: boolean;
  /** Worked out when first asked for. */
  exits?: { steps: Step[]; later: Node | undefined };
}

export interface Options {
  /** A clock after the model's that nothing resets: it ticks, or counts up to so much. */
  extra?: 'ticks' | number;
  /** By clock, where `LARGEST` is too little. */
  ceilings?: Record<number, number>;
}

type Part = Edge & { p: number };

export function regionGraph({ family, clocks, pairs, processes }: Model, { extra, ceilings }: Options = {}) {
  const space = regions(
    [
      ...times(clocks, (clock) => ceilings?.[clock] ?? LARGEST),
      ...(extra === undefined ? [] : [extra === 'ticks' ? 1 : extra]),
    ],
    pairs,
    extra === 'ticks',
  );
  const everyone = [...processes.keys()];
  const parts = processes.map(({ edges }, p) => edges.map((edge): Part => ({ ...edge, p })));
  const here = ({ at }: Place, p: number) => processes[p].locations[at[p]];
  const meets = ({ point, n }: Place, all: Comparison[]) => all.every((each) => space.meets(point, each, n));
  const isValid = (place: Place) => everyone.every((p) => meets(place, here(place, p).invariant));
  const offers = (place: Place, p: number) =>
    parts[p].filter(
      ({ from, needs = place.n, guard }) => from === place.at[p] && needs === place.n && meets(place, guard),
    );
  const after = (place: Place, step: Part[]): Place =>
    step.reduce(
      ({ at, n, point }, { p, to, sets = n, resets }) => ({
        at: at.with(p, to),
        n: sets,
        point: resets.reduce((sofar, { clock, value }) => space.set(sofar, clock, value), point),
      }),
      place,
    );

  /** Those who could take part in a step as far as their guards go, the sender first. */
  function matches(place: Place): Part[][] {
    const offered = everyone.map((p) => offers(place, p));
    return offered.flat().flatMap((sender) => {
      if (!sender.channel) return [[sender]];
      if (!sender.sends) return [];
      const listeners = offered
        .map((own) =>
          own.filter(({ p, channel, sends }) => p !== sender.p && channel === sender.channel && !sends),
        )
        .filter((own) => own.length > 0);
      if (sender.channel !== 'all') return listeners.flat().map((other) => [sender, other]);
      return listeners.reduce<Part[][]>(
        (ways, own) => ways.flatMap((way) => own.map((other) => [...way, other])),
        [[sender]],
      );
    });
  }

  const hasUrgentChannel = parts.flat().some(({ channel }) => channel === 'now');
  const isUrgent = (place: Place) =>
    everyone.some((p) => here(place, p).haste) ||
    (hasUrgentChannel && matches(place).some(([{ channel }]) => channel === 'now'));

  function isDue(place: Place, p: number) {
    const { haste, invariant, isHostile } = here(place, p);
    const stopsTime =
      haste !== undefined ||
      invariant.some((bound) => bound.sign === '<=' && meets(place, [{ ...bound, sign: '==' }]));
    if (family !== 'uppaal') return stopsTime && isHostile;
    const cancels = (part: Part) =>
      !part.isHostile && meets(after(place, [part]), processes[p].locations[part.to].invariant);
    return stopsTime && !offers(place, p).some(cancels);
  }

  const nodes = new Map<string, Node>();
  function nodeAt(place: Place): Node {
    const { at, n, point } = place;
    const key = `${at.join('')}${n} ${point.readings.join()} ${point.gaps.join()}`;
    if (!nodes.has(key)) {
      const isHostile = family === 'flat' && here(place, 0).isHostile;
      nodes.set(key, { at, n, point, isHostile, canLinger: space.isOpen(point) && !isUrgent(place) });
    }
    return nodes.get(key);
  }

  function exitsOf(node: Node) {
    const committed = everyone.filter((p) => here(node, p).haste === 'committed');
    const steps = matches(node).flatMap((step): Step[] => {
      const next = after(node, step);
      if (!isValid(next) || (committed.length > 0 && !step.some(({ p }) => committed.includes(p)))) return [];
      const isHostile = family === 'uppaal' ? step.some((part) => part.isHostile) : step[0].isHostile;
      return [{ to: nodeAt(next), isHostile, isForced: isHostile && step.some(({ p }) => isDue(node, p)) }];
    });
    const later = { at: node.at, n: node.n, point: space.later(node.point) };
    return { steps, later: !isUrgent(node) && isValid(later) ? nodeAt(later) : undefined };
  }

  const exits = (node: Node) => (node.exits ??= exitsOf(node));

  /** Whether waiting leads to another region, or round to this one, that has a step. */
  function hasLaterStep(node: Node) {
    const seen = new Set<Node>();
    for (let next = exits(node).later; next && !seen.has(next); next = exits(next).later) {
      if (exits(next).steps.length > 0) return true;
      seen.add(next);
    }
    return false;
  }

  function holds(node: Node, condition: Condition): boolean {
    if (condition === 'deadlock') return exits(node).steps.length === 0 && !hasLaterStep(node);
    if ('all' in condition) return condition.all.every((each) => holds(node, each));
    if ('any' in condition) return condition.any.some((each) => holds(node, each));
    if ('not' in condition) return !holds(node, condition.not);
    if ('process' in condition) return node.at[condition.process] === condition.location;
    return 'n' in condition ? node.n === condition.n : meets(node, [condition]);
  }

  /** Nothing, if it breaks an invariant. */
  function nodeOf({ at, n, readings }: Start) {
    const place = { at, n, point: space.of(readings) };
    return isValid(place) ? nodeAt(place) : undefined;
  }

  /** All that steps and waits lead to, without going on from where `ends` holds. */
  function reachable(starts: Node[], ends: (node: Node) => boolean = () => false) {
    const found = new Set(starts);
    for (const node of found) {
      if (ends(node)) continue;
      const { steps, later } = exits(node);
      for (const { to } of steps) found.add(to);
      if (later) found.add(later);
    }
    return [...found];
  }

  return { nodeOf, exits, hasLaterStep, holds, reachable };
}

export type Graph = ReturnType<typeof regionGraph>;
