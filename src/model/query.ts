import type { Written } from '../diagnostics/diagnostic.js';
import type { QueryForm } from '../solve/claim.js';
import type { Scenario } from './scenario.js';
import type { Selector } from './spec.js';

/** The states where a condition holds. */
export function statesWhere(where: Written): Selector {
  return [{ locations: [{ text: '*', at: () => where.at() }], where }];
}

export function negationOf(condition: Written): Written {
  const opening = '!(';
  return {
    text: `${opening}${condition.text})`,
    at: (offset = 0) => condition.at(Math.min(Math.max(0, offset - opening.length), condition.text.length)),
  };
}

/** What a query asks, as conditions in the model's language. */
export interface Asked {
  readonly form: QueryForm;
  /** What the player is to reach. `A[]` is satisfied where that cannot be done. For `sup` and `inf`, where to measure. */
  readonly to?: Written | undefined;
  /** What it is to keep out of. `A<>` and `-->` are satisfied where that cannot be done. */
  readonly avoid?: Written | undefined;
  /** The left side of `-->`. */
  readonly after?: Written;
  /** What is to hold again and again. */
  readonly often?: Written;
  /** The expressions of `sup` or `inf`. */
  readonly measured?: readonly Written[];
  /** For `control_t*`: its u and g, as far as they are given. */
  readonly limits?: readonly Written[] | undefined;
}

/** One of UPPAAL's queries, from a model, a query file or a check. */
export interface Query {
  readonly formula: Written;
  /** Or why it cannot be checked. */
  readonly asked: Asked | { readonly reason: string };
  /** Whether it is claimed to be satisfied. */
  readonly expect: boolean;
}

/** By form: the game that decides it, and whether the query is satisfied just where that is lost. */
export const QUERY_GAMES: Readonly<
  Record<QueryForm, { kind: 'reach' | 'keep' | 'repeat' | 'sup' | 'inf'; solo: boolean; negated?: true }>
> = {
  'E<>': { kind: 'reach', solo: true },
  'A[]': { kind: 'reach', solo: true, negated: true },
  'E[]': { kind: 'keep', solo: true },
  'A<>': { kind: 'keep', solo: true, negated: true },
  '-->': { kind: 'repeat', solo: true, negated: true },
  'control A<>': { kind: 'reach', solo: false },
  'control A[]': { kind: 'keep', solo: false },
  'control A[] A<>': { kind: 'repeat', solo: false },
  sup: { kind: 'sup', solo: true },
  inf: { kind: 'inf', solo: true },
};

export function scenarioOfQuery({ form, to, avoid, after, often, measured }: Asked): Scenario {
  const { kind, solo } = QUERY_GAMES[form];
  const goal = to && statesWhere(to);
  return {
    isQuery: true,
    solo,
    endless: kind === 'keep' || kind === 'repeat',
    ...(solo ? { seek: goal && { key: 'query', selector: goal } } : { to: goal }),
    avoid: avoid && statesWhere(avoid),
    after: after && statesWhere(after),
    often: often && statesWhere(often),
    measured: measured?.[0],
  };
}
