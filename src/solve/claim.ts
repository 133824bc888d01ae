/** A claim: one bound on one quantity, which can be decided from one solved game. */
import type { Weighting } from '../game/weights.js';
import { INFINITY, type Rational } from '../math/rational.js';
import type { Measure, Relation } from '../results/report.js';

/** A limit, which the quantity may not equal if it is strict. */
export interface Threshold {
  readonly value: Rational;
  readonly strict: boolean;
}

/** A play that takes more transitions or more time than this is lost. */
export interface Horizon {
  readonly withinSteps?: bigint | undefined;
  readonly deadline?: Threshold | undefined;
}

/** What to solve a game for. */
export type Objective = Horizon &
  (
    | /** Reach a target, and pay as little as possible under these weights. */ { readonly kind: Weighting }
      /** Reach a target with a total cost between the two. */
    | { readonly kind: 'window'; readonly low: Threshold; readonly high: Threshold }
    /** Enter targets for ever, each time with the total cost this near to 0. */
    | { readonly kind: 'recurrent'; readonly within: Rational }
    /** Never lose, get stuck or stop time. */
    | { readonly kind: 'safe' }
    /** Never lose, or take edges that are progress again and again. A play may stop time, or end where nothing can happen. */
    | { readonly kind: 'keep' | 'repeat' }
    /** Find how large or how small the game's measure gets. */
    | { readonly kind: 'sup' | 'inf' }
  );

/** The claims that only hold or not. */
const FIGURELESS = ['reachable', 'window', 'safe', 'never', 'possible', 'query'] as const;
type Figureless = (typeof FIGURELESS)[number];

export const isFigureless = (quantity: Claim['quantity']): quantity is Figureless =>
  FIGURELESS.some((each) => each === quantity);

export interface Claim {
  readonly quantity: Measure['quantity'] | Figureless;
  readonly relation: Relation;
  readonly limit: Rational;
  /** The limit with its unit of time, if it was written with one. */
  readonly written?: string | undefined;
  readonly objective: Objective;
  readonly unit?: Measure['unit'];
  /** It follows from another claim of its check: it can fail the check, but a pass need not wait for it. */
  readonly implied?: true;
  /** It holds where the objective cannot be met. */
  readonly negated?: boolean;
  /** One player takes every step, so one play shows that the objective can be met. */
  readonly isSolo?: boolean;
  /** In words: what `never` or `possible` selects, or what `safe` avoids. */
  readonly selected?: string | undefined;
  readonly query?: ClaimedQuery;
}

export interface ClaimedQuery {
  readonly text: string;
  readonly form: QueryForm | undefined;
  /** Whether it is claimed to be satisfied. */
  readonly expect: boolean;
  /** Whether it is a `control_t*` with limits. They make a deadline only where they are constants. */
  readonly hasLimits: boolean;
}

/** The kinds of UPPAAL's queries. Those with `control` are games. */
export type QueryForm =
  'E<>' | 'A[]' | 'E[]' | 'A<>' | '-->' | 'control A<>' | 'control A[]' | 'control A[] A<>' | 'sup' | 'inf';

/** Whether a limit is a ceiling or a floor. */
export type Side = 'upper' | 'lower';

export const SIDES: Readonly<Record<Relation, readonly Side[]>> = {
  'at-most': ['upper'],
  below: ['upper'],
  'at-least': ['lower'],
  above: ['lower'],
  exactly: ['upper', 'lower'],
};

export const isStrict = ({ relation }: Pick<Claim, 'relation'>): boolean =>
  relation === 'below' || relation === 'above';

export const isRegression = ({ quantity }: Claim): boolean => quantity === 'regression';

/** Whether one strategy has to meet the limit, so that coming ever closer to it is not enough. */
export const needsStrategy = ({ quantity }: Claim): boolean =>
  quantity === 'cost' || quantity === 'time' || quantity === 'steps';

/** Whether the claim only holds or not at each start, and has no figure. */
export const isYesOrNo = ({ quantity, objective: { kind } }: Claim): boolean =>
  isFigureless(quantity) || kind === 'recurrent';

export const weightingOf = ({ kind }: Objective): Weighting => {
  if (kind === 'window' || kind === 'recurrent') return 'cost';
  return kind === 'steps' || kind === 'time' || kind === 'cost' || kind === 'gain' ? kind : 'reach';
};

/** A game of gains is negated before it is solved. This turns an amount of the claim's into the solver's, and back. */
export const oriented = ({ objective }: Claim, amount: Rational): Rational =>
  objective.kind === 'gain' ? amount.neg() : amount;

export function reachability({ withinSteps, deadline }: Horizon = {}): Claim {
  const objective: Objective = { kind: 'reach', withinSteps, deadline };
  return { quantity: 'reachable', relation: 'below', limit: INFINITY, objective };
}
