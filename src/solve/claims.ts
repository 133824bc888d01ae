/** A check, taken apart into claims that can each be decided from one solved game. */
import type { Weighting } from '../game/weights.js';
import { INFINITY, ONE, type Rational, ZERO } from '../math/rational.js';
import type { Bound, Check, Relation } from '../model/spec.js';
import type { Measure } from '../results/report.js';

/** A limit, which the quantity may not equal if it is strict. */
export interface Threshold {
  readonly value: Rational;
  readonly strict: boolean;
}

/** What to solve a game for. */
export interface Objective {
  readonly weighting: Weighting;
  /** A play that takes more transitions is lost. */
  readonly withinSteps: bigint | undefined;
  /** A play that takes more time is lost. */
  readonly deadline?: Threshold;
  /** Of a `window` claim: a play is won if its total cost lies between these. */
  readonly window?: { readonly low: Threshold; readonly high: Threshold };
  /** Of a `recurrent` claim: plays go on through targets, and the total must be this near to 0 at each. */
  readonly recurrent?: Rational;
}

export interface Claim extends Bound {
  /** `reachable`, `window` and `recurrent` only hold or not, at each start. */
  readonly quantity: Measure['quantity'] | 'reachable' | 'window';
  readonly objective: Objective;
  readonly unit?: Measure['unit'];
  /** It follows from another claim of its check: it can fail the check, but a pass need not wait for it. */
  readonly implied?: true;
}

/** Whether a limit is a ceiling or a floor. */
export type Side = 'upper' | 'lower';

export const SIDES: Readonly<Record<Relation, readonly Side[]>> = {
  'at-most': ['upper'],
  below: ['upper'],
  'at-least': ['lower'],
  above: ['lower'],
  exactly: ['upper', 'lower'],
};

export function isStrict({ relation }: Bound): boolean {
  return relation === 'below' || relation === 'above';
}

/** Whether one strategy has to meet the limit, so that coming ever closer to it is not enough. */
export function needsStrategy({ quantity }: Claim): boolean {
  return quantity === 'cost' || quantity === 'time' || quantity === 'steps';
}

export function reachability(withinSteps?: bigint): Claim {
  const objective: Objective = { weighting: 'nothing', withinSteps };
  return { quantity: 'reachable', relation: 'below', limit: INFINITY, objective };
}

/** A limit that allows not even zero steps is left to the `steps` claim, which then fails everywhere. */
export function stepsAllowed(bound: Bound): bigint {
  const most = isStrict(bound) ? bound.limit.ceil().sub(ONE) : bound.limit.floor();
  return most.max(ZERO).numerator;
}

const thresholdOf = (bound: Bound): Threshold => ({ value: bound.limit, strict: isStrict(bound) });

function claimOf(quantity: Claim['quantity'], { relation, limit }: Bound, objective: Objective): Claim {
  return { quantity, relation, limit, objective };
}

/** The claims one to one with the bounds in the spec, as names and the comparison of specs need them. */
export function writtenClaims({
  reachable,
  cost,
  time,
  steps,
  value,
  recurrent,
  regression,
}: Check): Claim[] {
  const plain = (weighting: Weighting): Objective => ({ weighting, withinSteps: undefined });
  // One strategy has to meet `cost`, `time` and `steps` together, so each is solved within those after it.
  const withinSteps = steps && stepsAllowed(steps);
  const priced = (weighting: Weighting): Objective => ({
    weighting,
    withinSteps,
    ...(time && { deadline: thresholdOf(time) }),
  });
  return [
    ...(reachable ? [reachability()] : []),
    ...cost.map((bound) =>
      claimOf('cost', bound, priced(SIDES[bound.relation][0] === 'upper' ? 'cost' : 'gain')),
    ),
    ...(time ? [claimOf('time', time, { weighting: 'time', withinSteps })] : []),
    ...(steps ? [claimOf('steps', steps, plain('steps'))] : []),
    ...value.map((bound) => claimOf('value', bound, plain('cost'))),
    ...(recurrent ? [claimOf('recurrent', recurrent, { ...plain('cost'), recurrent: recurrent.limit })] : []),
    ...(regression ? [{ ...claimOf('regression', regression, plain('cost')), unit: regression.unit }] : []),
  ];
}

/** Each side alone is necessary and gives a figure to show. Only the `window` claim is sufficient. */
function windowClaims(low: Claim, high: Claim): Claim[] {
  const side = (claim: Claim, closed: Relation, weighting: Weighting): Claim => ({
    ...claim,
    relation: claim.relation === 'exactly' ? closed : claim.relation,
    objective: { ...claim.objective, weighting },
    implied: true,
  });
  const window = { low: thresholdOf(low), high: thresholdOf(high) };
  return [
    side(low, 'at-least', 'gain'),
    side(high, 'at-most', 'cost'),
    claimOf('window', high, { ...high.objective, window }),
  ];
}

/** The claims to decide. */
export function claimsOf(check: Check): Claim[] {
  const written = writtenClaims(check);
  const [low, high] = (['lower', 'upper'] as const).map((side) =>
    written.find(({ quantity, relation }) => quantity === 'cost' && SIDES[relation].includes(side)),
  );
  if (!low || !high) return written;
  return written.flatMap((claim) => (claim === high ? windowClaims(low, high) : claim === low ? [] : claim));
}
