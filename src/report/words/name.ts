import { formatNumber } from '../../math/format.js';
import { writtenClaims } from '../../model/claims.js';
import type { Check, Selector, SelectorPart } from '../../model/spec.js';
import type { Claim } from '../../solve/claim.js';

/** As in `at most`. */
export function describeRelation({ quantity, relation }: Pick<Claim, 'quantity' | 'relation'>): string {
  return quantity === 'recurrent' ? 'within' : relation.replace('-', ' ');
}

export function describeClaim(claim: Claim): string {
  const { quantity, limit, unit } = claim;
  if (quantity === 'reachable') return 'a target is reachable';
  if (quantity === 'safe' || quantity === 'never' || quantity === 'possible') return quantity;
  if (claim.query && quantity === 'query') return claim.query.text;
  const amount = formatNumber(limit);
  // In a name, a fraction reads better without its approximation.
  return `${quantity} ${describeRelation(claim)} ${claim.written ?? (amount.includes('/') ? limit.toString() : amount)}${unit ?? ''}`;
}

function describePart({ locations, where }: SelectorPart): string {
  const names = locations.map(({ text }) => (text === '*' ? 'any location' : text)).join(' or ');
  return where ? `${names} where ${where.text.trim().replace(/\s+/g, ' ')}` : names;
}

function describeSelector(word: string, selector: Selector | undefined): string[] {
  return selector ? [`${word} ${selector.map(describePart).join(' or ')}`] : [];
}

/** A check without a name goes by what it claims: `cost at most 5 and steps below 4, from idle`. */
export function nameOf(check: Check): string {
  const { name, from, to, avoid } = check;
  return (
    name ??
    [
      writtenClaims(check).map(describeClaim).join(' and '),
      ...describeSelector('from', from),
      ...describeSelector('to', to),
      ...describeSelector('avoiding', avoid),
    ].join(', ')
  );
}
