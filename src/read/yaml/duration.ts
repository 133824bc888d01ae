/** A location's `duration`: an invariant on the clock `stay`, and a guard for its owner's transitions. */
import * as ir from '../../model/expression/tree.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { ALWAYS } from '../../game/conditions.js';
import { type Comparison, NO_CLOCK } from '../../game/game.js';
import { Field } from '../document/field.js';
import type { Compiler } from '../expression/compiler.js';
import { NOT_FINITE } from '../expression/resolve.js';
import { asNumber } from '../expression/terms.js';

export const STAY = 'stay';

export interface Stay {
  readonly invariant: ir.Condition;
  readonly guard: ir.Condition | undefined;
}

/** `clock` is the index of `stay`. A location that could never be left, or never entered, is an error if a play gets there. */
export function readDuration(text: string, clock: number, compiler: Compiler): Stay {
  const [least, most] = compiler.resolve(text, (resolver, tree): [ir.Expression, ir.Expression?] => {
    if (
      tree.kind === 'range' &&
      tree.to.kind === 'name' &&
      NOT_FINITE.test(tree.to.name) &&
      !compiler.scope.lookup(tree.to.name)
    )
      return [asNumber(resolver.term(tree.from))];
    const term = resolver.term(tree);
    return term.type === 'range' ? [term.from, term.to] : [asNumber(term), asNumber(term)];
  });
  const stay = (comparison: Comparison, bound: ir.Expression): ir.Condition => ({
    kind: 'clocks',
    plus: ir.number(clock),
    minus: ir.number(NO_CLOCK),
    comparison,
    bound,
  });
  const guard = least.kind === 'number' && least.value === 0 ? undefined : stay('>=', least);
  if (!most) return { invariant: { kind: 'known', clocks: ALWAYS }, guard };

  const isFixed = least.kind === 'number' && most.kind === 'number';
  const problem = isFixed
    ? `this is ${[...new Set([least, most].map(({ value }) => value.toString()))].join('..')}, but a duration`
    : 'a duration';
  const message = `${problem} cannot be negative, or end before it begins; write the least time first and the most last, as in 1..3`;
  const fault = { kind: 'fault', fault: new ExpressionError('bad-duration', 0, message) } as const;
  const isSound = ir.compare(ir.apply(least, 'max', ir.number(0), 0), '<=', most);
  if (isFixed) return { invariant: stay('<=', compiler.run(isSound) === 0 ? fault : most), guard };
  return {
    invariant: stay('<=', { kind: 'choice', branches: [{ when: isSound, value: most }], otherwise: fault }),
    guard,
  };
}

/** Both conditions, where each may be missing. The second is looked at only where the first holds. */
export function conjoined(
  own: ir.Label<ir.Condition> | undefined,
  added: ir.Label<ir.Condition> | undefined,
): ir.Label<ir.Condition> | undefined {
  if (!own || !added) return own ?? added;
  return {
    source: own.source,
    tree: { kind: 'logic', operator: '&&', operands: [own.tree, { kind: 'borrowed', label: added }] },
  };
}

export const usesDuration = (field: Field): boolean =>
  field.get('locations')?.entries.some(([, location]) => location.get('duration')) ?? false;
