import { formatNumber } from '../../math/format.js';
import { writtenClaims } from '../../model/claims.js';
import { type Check, describeSelector, type Selector } from '../../model/spec.js';
import type { Claim } from '../../solve/claim.js';

/** As in `at most`. */
export function describeRelation({ quantity, relation }: Pick<Claim, 'quantity' | 'relation'>): string {
  return quantity === 'recurrent' ? 'within' : relation.replace('-', ' ');
}

export function describeClaim(claim: Claim): string {
  const { quantity, limit, unit, query } = claim;
  if (quantity === 'reachable') return 'a target is reachable';
  if (quantity === 'safe') return quantity;
  if (quantity === 'never' || quantity === 'possible') return `${quantity}: ${claim.selected}`;
  if (query && quantity === 'query') return query.expect ? query.text : `${query.text} is not satisfied`;
  const amount = formatNumber(limit);
  // In a name, a fraction reads better without its approximation.
  return `${query ? `${query.text} is` : quantity} ${describeRelation(claim)} ${claim.written ?? (amount.includes('/') ? limit.toString() : amount)}${unit ?? ''}`;
}

const clause = (word: string, selector: Selector | undefined): string[] =>
  selector ? [`${word} ${describeSelector(selector)}`] : [];

/** A check without a name goes by what it claims: `cost at most 5 and steps below 4, from idle`. */
export function nameOf(check: Check): string {
  const { name, from, to, avoid } = check;
  return (
    name ??
    [
      writtenClaims(check).map(describeClaim).join(' and '),
      ...clause('from', from),
      ...clause('to', to),
      ...clause('avoiding', avoid),
    ].join(', ')
  );
}
