/** Claims that only hold or not, in words: a window of cost, and recurrence. */
import { formatNumber } from '../../math/format.js';
import type { Rational } from '../../math/rational.js';
import type { Objective } from '../../solve/claims.js';
import { type Finding, isViolated } from '../../solve/finding.js';

type Window = NonNullable<Objective['window']>;

/** As in `at least 2 and below 3`. */
function describeEnds({ low, high }: Window): string {
  const [least, most] = [low, high].map(({ value }) => formatNumber(value));
  if (low.value.equals(high.value)) return `exactly ${least}`;
  return `${low.strict ? 'above' : 'at least'} ${least} and ${high.strict ? 'below' : 'at most'} ${most}`;
}

/** `sides` are the findings on each bound alone. */
export function describeWindow(finding: Finding, window: Window, sides: readonly Finding[]): string {
  const goal = `every play cost ${describeEnds(window)}`;
  if (!isViolated(finding)) return `one strategy makes ${goal}`;
  if (!sides.every((side) => side.complete && !isViolated(side))) return `no strategy makes ${goal}`;
  return `no strategy makes ${goal}: the controller can keep the cost high enough, or low enough, but not both at once`;
}

export function describeRecurrence(finding: Finding, within: Rational): string {
  const band =
    within.sign === 0 ? 'of exactly 0' : `between ${formatNumber(within.neg())} and ${formatNumber(within)}`;
  const goal = `enters targets for ever, each time with a total cost ${band}`;
  return isViolated(finding)
    ? `no strategy ${goal}: sooner or later the total is out of range at a target, or no further target is reached`
    : `one strategy ${goal}`;
}
