/** The `for` of a transition or a component. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { wholeEnd } from '../../model/expression/faults.js';
import { checkpoint } from '../../util/time-limit.js';
import type { Field } from '../document/field.js';
import type { Compiler } from '../expression/compiler.js';
import { parseLoop } from '../expression/parser.js';
import { Resolver } from '../expression/resolve.js';
import type { Loop } from '../expression/syntax.js';
import type { Names } from './names.js';

export interface Turn {
  /** It knows the loop's names. */
  readonly compiler: Compiler;
  readonly values: readonly { readonly name: string; readonly value: number }[];
}

/** One for each combination of values, the last varying fastest. Without a `for` there is one. After an error, nothing. */
export function turnsOf(
  field: Field | undefined,
  names: Names,
  compiler: Compiler,
  what: 'instances' | 'transitions',
): Turn[] | undefined {
  const { reading } = names;
  let turns: Turn[] = [{ compiler, values: [] }];
  const seen = new Set<string>();
  for (const item of field?.items ?? []) {
    const loop = item.text ? reading.attempt(item, () => parseLoop(item.text)) : undefined;
    if (!loop || !names.isFree(loop.name, 'loop value', item.at(loop.offset))) return undefined;
    const { name } = loop;
    if (seen.has(name))
      return reading.report(
        item.at(loop.offset),
        'bad-loop',
        `two loops here are over ${quoted(name)}; rename one`,
      );
    seen.add(name);
    const inner: Turn[] = [];
    for (const outer of turns) {
      const [first, last] = reading.attempt(item, () => fixedRange(item.text, loop, outer.compiler)) ?? [];
      if (first === undefined || last === undefined) return undefined;
      // The outer turn was counted already, and is replaced by these.
      if (!reading.allowance.take(what, Math.max(0, last - first + (seen.size > 1 ? 0 : 1)), () => item.at()))
        return undefined;
      for (let value = first; value <= last; value++) {
        checkpoint();
        inner.push({
          compiler: outer.compiler.with(name, { type: 'constant', sort: 'number', value }),
          values: [...outer.values, { name, value }],
        });
      }
    }
    turns = inner;
  }
  return turns;
}

function fixedRange(text: string, { range }: Loop, compiler: Compiler): number[] {
  const resolver = new Resolver(text, compiler.scope, compiler.context);
  const { from, to } = resolver.range(range);
  if (resolver.members.reads === 0) return [from, to].map((end) => wholeEnd(compiler.run(end), range.offset));
  const message =
    'the range of a "for" cannot depend on a variable; loop over all the values, and narrow them with a guard';
  throw new ExpressionError('bad-loop', range.offset, message);
}
