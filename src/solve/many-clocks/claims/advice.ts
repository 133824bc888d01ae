/** What to try when refining has not decided a claim. */
import { formatExact } from '../../../math/format.js';
import type { Claim } from '../../claims.js';
import type { Finding } from '../../finding.js';
import type { Traits } from '../traits.js';

/** The bound that the work so far already proves, in the spec's words. */
function provedBound({ claim, lower, upper }: Finding): string | undefined {
  if (claim.relation === 'exactly') return undefined;
  const isCeiling = claim.relation === 'at-most' || claim.relation === 'below';
  const known = isCeiling ? upper : lower;
  if (!known.isFinite) return undefined;
  return `any limit ${isCeiling ? 'over' : 'under'} ${formatExact(known)} would pass`;
}

/** The table "When an answer is guaranteed" in docs/specs.md. Its row for one clock is the other solver's. */
function isSureToEnd({ quantity, objective }: Claim, traits: Traits): boolean {
  if (objective.withinSteps !== undefined || ['reachable', 'time', 'steps'].includes(quantity)) return true;
  if (quantity === 'recurrent') return false;
  if (!traits.hasCycle) return true;
  if (quantity === 'window' || objective.weighting === 'gain' || traits.hasNegativeWeight) return false;
  return !traits.hasEnvironment || !traits.mayHaveFreeCycle;
}

/** There is none for a claim that is sure to end, given time. */
export function adviceOn(finding: Finding, traits: Traits): string | undefined {
  if (isSureToEnd(finding.claim, traits)) return undefined;
  const { quantity } = finding.claim;
  const warning = 'the search for this kind of claim may never end';
  if (quantity === 'recurrent') return `${warning}: a wider \`within\` might help`;
  const remedies = [
    quantity === 'window' ? 'a wider range might help' : provedBound(finding),
    quantity === 'value'
      ? '`cost` with a bound on `steps` always ends'
      : 'with a bound on `steps` it always ends',
  ];
  return `${warning}: ${remedies.filter(Boolean).join(', and ')}`;
}
