/** A check, taken apart into claims. */
import { ONE, ZERO } from '../math/rational.js';
import { type Claim, isStrict, type Objective, reachability, SIDES, type Threshold } from '../solve/claim.js';
import { type Query, QUERY_GAMES } from './query.js';
import { type Bound, type Check, describeSelector, onOneLine, type Relation } from './spec.js';

/** A limit that allows not even zero steps is left to the `steps` claim, which then fails everywhere. */
export function stepsAllowed(bound: Bound): bigint {
  const most = isStrict(bound) ? bound.limit.ceil().sub(ONE) : bound.limit.floor();
  return most.max(ZERO).numerator;
}

const thresholdOf = (bound: Bound): Threshold => ({ value: bound.limit, strict: isStrict(bound) });

function claimOf(
  quantity: Claim['quantity'],
  { relation, limit, written }: Bound,
  objective: Objective,
): Claim {
  return { quantity, relation, limit, written, objective };
}

function outcomeClaim(quantity: Claim['quantity'], objective: Objective, more: Partial<Claim> = {}): Claim {
  return { ...reachability(), quantity, objective, ...more };
}

function queryClaims({ formula, asked, expect }: Query, bounds: readonly Bound[]): Claim[] {
  const { form, limits = [] } = 'form' in asked ? asked : {};
  const query = { text: onOneLine(formula), form, expect, hasLimits: limits.length > 0 };
  if (!query.form) return [outcomeClaim('query', { kind: 'reach' }, { query })];
  const { kind, solo, negated = false } = QUERY_GAMES[query.form];
  if (kind === 'sup' || kind === 'inf')
    return bounds.map((bound) => ({ ...claimOf('value', bound, { kind }), query }));
  return [outcomeClaim('query', { kind }, { query, isSolo: solo, negated: negated === expect })];
}

/** The claims one to one with the bounds in the spec, as names and the comparison of specs need them. */
export function writtenClaims(check: Check): Claim[] {
  const { reachable, cost, time, steps, value, recurrent, regression, safe, never, possible, query } = check;
  if (query) return queryClaims(query, value);
  const selector = never ?? possible ?? check.avoid;
  const selected = selector && describeSelector(selector, true);
  if (safe) return [outcomeClaim('safe', { kind: 'safe' }, { selected })];
  if (never) return [outcomeClaim('never', { kind: 'reach' }, { isSolo: true, negated: true, selected })];
  if (possible) return [outcomeClaim('possible', { kind: 'reach' }, { isSolo: true, selected })];
  // One strategy has to meet `cost`, `time` and `steps` together, so each is solved within those after it.
  const withinSteps = steps && stepsAllowed(steps);
  const horizon = { withinSteps, deadline: time && thresholdOf(time) };
  return [
    ...(reachable ? [reachability()] : []),
    ...cost.map((bound) =>
      claimOf('cost', bound, { kind: SIDES[bound.relation][0] === 'upper' ? 'cost' : 'gain', ...horizon }),
    ),
    ...(time ? [claimOf('time', time, { kind: 'time', withinSteps })] : []),
    ...(steps ? [claimOf('steps', steps, { kind: 'steps' })] : []),
    ...value.map((bound) => claimOf('value', bound, { kind: 'cost' })),
    ...(recurrent ? [claimOf('recurrent', recurrent, { kind: 'recurrent', within: recurrent.limit })] : []),
    ...(regression
      ? [{ ...claimOf('regression', regression, { kind: 'cost' }), unit: regression.unit }]
      : []),
  ];
}

/** Each side alone is necessary and gives a figure to show. Only the `window` claim is sufficient. */
function windowClaims(low: Claim, high: Claim): Claim[] {
  const side = (claim: Claim, closed: Relation, kind: 'cost' | 'gain'): Claim => ({
    ...claim,
    relation: claim.relation === 'exactly' ? closed : claim.relation,
    objective: { ...claim.objective, kind },
    implied: true,
  });
  return [
    side(low, 'at-least', 'gain'),
    side(high, 'at-most', 'cost'),
    claimOf('window', high, {
      ...high.objective,
      kind: 'window',
      low: thresholdOf(low),
      high: thresholdOf(high),
    }),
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
