/**
 * Gives variables, constants, clocks and channels their cells and first values.
 *
 * A `meta` variable is kept in the state like any other. UPPAAL merges states that differ only in those, which gives
 * the same answers where they are scratch space, and elsewhere answers that depend on its order of search.
 */
import * as ir from '../../../model/expression/tree.js';
import { quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import { requireZeroReset } from '../../../model/expression/machine.js';
import type { Initialiser, Name, Typedef } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { type Context, define, failAt } from './context.js';
import { compile, constantOf } from './expressions.js';
import { type Resolved, resolveDeclared } from './resolve.js';
import { type Place, placeAt } from './terms.js';
import { countOf, describeType, isNumeric, someLeaf, type Type } from './types.js';

export interface Filler {
  readonly constant: boolean;
  /** The text that `fill` reports its faults in. */
  readonly source: Written;
  readonly fill: (address: number) => ir.Expression;
}

export function declareType(context: Context, typedef: Typedef): void {
  define(context, typedef, { kind: 'type', ...resolveDeclared(context, typedef) });
}

export function compileInitialiser(context: Context, type: Type, initialiser: Initialiser): Filler {
  const fail = failAt(context, initialiser.offset);
  const { source } = context;
  if (initialiser.kind !== 'list') {
    if (type.kind === 'clock') {
      requireZeroReset(constantOf(context, initialiser), initialiser.offset);
      return { constant: true, source, fill: ir.number };
    }
    const term = compile(context, initialiser);
    const copy = compileCopy(context, type, term, initialiser.offset);
    return { constant: term.constant, source, fill: (address) => copy(ir.number(address)) };
  }
  const { items } = initialiser;
  const parts =
    type.kind === 'array'
      ? new Array<Type>(countOf(type)).fill(type.element)
      : type.kind === 'struct'
        ? type.fields.map((field) => field.type)
        : fail('expression-type', `${describeType(type)} takes one value; remove the braces`);
  if (items.length !== parts.length) {
    fail(
      'expression-type',
      `this lists ${items.length} value(s) for ${describeType(type)}; give exactly ${parts.length}`,
    );
  }
  const fillers = parts.map((part, i) => compileInitialiser(context, part, items[i]));
  const fill = (start: number): ir.Expression => {
    let end = start;
    return {
      kind: 'sequence',
      parts: fillers.map((filler, i) => filler.fill((end += parts[i].size) - parts[i].size)),
    };
  };
  return { constant: fillers.every(({ constant }) => constant), source, fill };
}

/** Makes something that lasts for the whole play. `shown` is its name with that of its process. */
export function createLasting(
  context: Context,
  { name, offset }: Name,
  shown: string,
  { type, constant }: Resolved,
  filler: Filler | undefined,
): Place {
  const { layout } = context;
  const fail = failAt(context, offset);
  if (filler && !filler.constant) {
    fail(
      'bad-variable',
      `the first value of ${quoted(name)} must be known before the model runs; use only constants in it`,
    );
  }
  if (!filler && constant)
    fail('bad-variable', `the constant ${quoted(name)} has no value; give it one, with =`);
  if (!filler && someLeaf(type, (leaf) => isNumeric(leaf) && (leaf.min > 0 || leaf.max < 0))) {
    fail('bad-variable', `${quoted(name)} starts at 0, outside its range; give it a first value, with =`);
  }
  const inState = !constant && someLeaf(type, isNumeric);
  const start = layout.allocate(shown, type, fail, inState ? 'state' : 'statics');
  const fault = filler && layout.evaluator.value({ tree: filler.fill(start), source: filler.source });
  if (fault instanceof Fault) throw fault;
  return placeAt(start, type, { constant: !inState, writable: !constant, span: { start, size: type.size } });
}
