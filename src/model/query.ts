import type { Written } from '../diagnostics/diagnostic.js';
import type { Selector } from './spec.js';

/** A query that asks whether the controller can force some states. */
export interface Goal {
  /** Whether it also asks how fast. */
  readonly isTimed: boolean;
  /** A state condition. */
  readonly to: Written;
  /** A state condition that has to hold until then. */
  readonly keep: Written | undefined;
  /** The query's own bound on time, as it was written. */
  readonly deadline: string | undefined;
}

/** A question that came with a model. */
export interface Query {
  readonly formula: Written;
  /** What it asks, or why no check can ask that. */
  readonly meaning: Goal | { readonly reason: string };
}

/** The states where a condition holds. */
export function statesWhere(where: Written): Selector {
  return [{ locations: [{ text: '*', at: () => where.at() }], where }];
}

/** The conditions for a check's `to` and `avoid`. */
export function conditionsOf({ to, keep }: Goal): { to: Written; avoid: Written | undefined } {
  return { to, avoid: keep && negationOf(keep) };
}

function negationOf(condition: Written): Written {
  const opening = '!(';
  return {
    text: `${opening}${condition.text})`,
    at: (offset = 0) => condition.at(Math.min(Math.max(0, offset - opening.length), condition.text.length)),
  };
}
