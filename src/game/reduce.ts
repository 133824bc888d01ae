/** The same game on fewer clocks: one that nothing reads is dropped, and those that are always equal become one. */
import { type Rational, ZERO } from '../math/rational.js';
import { remembered } from '../util/collections.js';
import { clockTests } from './forced.js';
import { type ClockConstraint, type Conjunction, type Game, NO_CLOCK } from './game.js';

export interface Reduction {
  /** The clocks that stay, in order. There is at least one. */
  readonly kept: readonly number[];
  /** For each clock that is read: the position in `kept` of the one that stands for it. */
  readonly images: ReadonlyMap<number, number>;
}

const NEVER: Conjunction = [{ plus: 0, minus: NO_CLOCK, bound: ZERO, strict: true }];

function clocksRead({ clocks, states, edges }: Game): number[] {
  const read = new Set<number>();
  const note = (conjunction: Conjunction): void => {
    for (const { plus, minus } of conjunction) read.add(plus).add(minus);
  };
  for (const { invariant } of states) note(invariant);
  for (const edge of edges) clockTests(edge).forEach(note);
  return [...clocks.keys()].filter((clock) => read.has(clock));
}

export function reductionOf(game: Game, startEqual: (a: number, b: number) => boolean): Reduction {
  const resetTogether = (a: number, b: number): boolean =>
    game.edges.every(({ resets }) => resets.includes(a) === resets.includes(b));
  const kept: number[] = [];
  const images = new Map<number, number>();
  for (const clock of clocksRead(game)) {
    const twin = kept.findIndex((other) => resetTogether(other, clock) && startEqual(other, clock));
    images.set(clock, twin >= 0 ? twin : kept.push(clock) - 1);
  }
  return { kept: kept.length > 0 ? kept : [0], images };
}

/** States and edges keep their indices. */
export function reduceGame(game: Game, { kept, images }: Reduction): Game {
  const imageOf = (clock: number): number => images.get(clock) ?? NO_CLOCK;
  const isConstant = ({ plus, minus }: ClockConstraint): boolean => plus === minus;
  const rename = (conjunction: Conjunction): Conjunction => {
    const renamed = conjunction.map((old) => ({
      ...old,
      plus: imageOf(old.plus),
      minus: imageOf(old.minus),
    }));
    const holds = renamed.filter(isConstant).every(({ bound, strict }) => bound.sign >= (strict ? 1 : 0));
    return holds ? renamed.filter((constraint) => !isConstant(constraint)) : NEVER;
  };
  // What was shared stays shared, so that it is worked on only once.
  const known = new Map<Conjunction, Conjunction>();
  const reduce = (conjunction: Conjunction): Conjunction =>
    remembered(known, conjunction, () => rename(conjunction));
  return {
    ...game,
    clocks: kept.map((clock) => game.clocks[clock]),
    states: game.states.map((state) => ({ ...state, invariant: reduce(state.invariant) })),
    edges: game.edges.map((edge) => ({
      ...edge,
      guard: edge.guard.map(reduce),
      ...(edge.due && { due: edge.due.map(reduce) }),
      resets: kept.flatMap((clock, position) => (edge.resets.includes(clock) ? position : [])),
    })),
    clockBounds: () => {
      const { scale, diagonals, at } = game.clockBounds();
      const merged = (state: number): (Rational | undefined)[] => {
        const [own, bounds] = [at(state), kept.map((): Rational | undefined => undefined)];
        for (const [clock, image] of images)
          bounds[image] = own[clock]?.max(bounds[image] ?? ZERO) ?? bounds[image];
        return bounds;
      };
      const renamed = diagonals.map((old) => ({
        ...old,
        plus: imageOf(old.plus),
        minus: imageOf(old.minus),
      }));
      return { scale, diagonals: renamed.filter((diagonal) => !isConstant(diagonal)), at: merged };
    },
  };
}
