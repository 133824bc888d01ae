/** Clock conditions as a model would write them, for any number of clocks. */
import { type ClockCondition, type ClockConstraint, type Conjunction, NO_CLOCK } from '../../game/game.js';
import { formatExact } from '../../math/format.js';

function isOpposite(a: ClockConstraint, b: ClockConstraint): boolean {
  return !a.strict && !b.strict && a.plus === b.minus && a.minus === b.plus && a.bound.equals(b.bound.neg());
}

export function describeConjunction(clocks: readonly string[], conjunction: Conjunction): string {
  const parts = conjunction.flatMap((constraint) => {
    const { plus, minus, bound, strict } = constraint;
    if (plus === minus) return bound.sign >= (strict ? 1 : 0) ? [] : 'false';
    const isEquation = conjunction.some((other) => isOpposite(constraint, other));
    if (isEquation && (plus === NO_CLOCK || (minus !== NO_CLOCK && plus > minus))) return [];
    if (plus === NO_CLOCK) return `${clocks[minus]} ${strict ? '>' : '>='} ${formatExact(bound.neg())}`;
    const term = minus === NO_CLOCK ? clocks[plus] : `${clocks[plus]} - ${clocks[minus]}`;
    return `${term} ${isEquation ? '==' : strict ? '<' : '<='} ${formatExact(bound)}`;
  });
  return [...new Set(parts)].join(' && ');
}

/** Empty if it always holds. */
export function describeCondition(clocks: readonly string[], condition: ClockCondition): string {
  const options = condition.map((conjunction) => describeConjunction(clocks, conjunction));
  return options.includes('') ? '' : options.join(' || ') || 'false';
}
