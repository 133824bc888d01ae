/**
 * Works out written types, and gives variables, constants, clocks and channels their cells and first values.
 *
 * A `meta` variable is kept in the state like any other. UPPAAL merges states that differ only in those, which gives
 * the same answers where they are scratch space, and elsewhere answers that depend on its order of search.
 */
import * as ir from '../../../model/expression/tree.js';
import { quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import type { Declared, Dimension, Initialiser, Name, Type as WrittenType, Typedef } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { OTHER_START } from './clocks.js';
import { type Context, define, failAt, MAX_CELLS } from './context.js';
import { compileFor, compileNumber, constantOf } from './expressions.js';
import { lookUp } from './places.js';
import { known, type Place, placeAt } from './terms.js';
import {
  BOOL,
  countOf,
  describeType,
  INT,
  INT32,
  integers,
  isNumeric,
  type Range,
  someLeaf,
  structOf,
  type Type,
} from './types.js';
import { apart } from './unread.js';

export interface Filler {
  readonly constant: boolean;
  /** The text that `fill` reports its faults in. */
  readonly source: Written;
  readonly fill: (address: number) => ir.Expression;
}

export function declareType(context: Context, typedef: Typedef): void {
  define(context, typedef, { kind: 'type', ...resolveDeclared(context, typedef) });
}

export function startsAtZero(context: Context, initialiser: Initialiser | null): boolean {
  if (initialiser?.kind === 'list') return initialiser.items.every((item) => startsAtZero(context, item));
  return !initialiser || known(apart(context, (inner) => compileNumber(inner, initialiser))[0]) === 0;
}

export function compileInitialiser(context: Context, type: Type, initialiser: Initialiser): Filler {
  const fail = failAt(context, initialiser.offset);
  const { source } = context;
  if (initialiser.kind !== 'list') {
    if (type.kind === 'clock') {
      if (!startsAtZero(context, initialiser)) fail('unsupported', OTHER_START);
      return { constant: true, source, fill: ir.number };
    }
    const term = compileFor(context, type, initialiser);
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
    if (context.usage.unread) throw context.usage.unread;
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

export interface Resolved {
  readonly type: Type;
  readonly constant: boolean;
}

export function resolveDeclared(
  context: Context,
  declared: Pick<Declared, 'type' | 'dimensions' | 'offset'>,
): Resolved {
  const tooLarge = (): never =>
    failAt(context, declared.offset)(
      'too-large',
      `this holds more values than the limit of ${MAX_CELLS}; make it smaller`,
    );
  const { type: base, constant } = resolveType(context, declared.type);
  const type = declared.dimensions.reduceRight<Type>((element, dimension) => {
    const { min, max } = indicesOf(context, dimension);
    if (countOf({ min, max }) > MAX_CELLS) tooLarge();
    return { kind: 'array', element, min, max, size: element.size * countOf({ min, max }) };
  }, base);
  if (type.size > MAX_CELLS) tooLarge();
  return { type, constant };
}

/** The values that a select, a quantifier or a loop runs through. */
export function rangeOf(context: Context, written: WrittenType): Range {
  const { type } = resolveType(context, written);
  if (isNumeric(type) && type !== INT && type !== INT32) return type;
  return failAt(context, written.offset)(
    'expression-type',
    'this type has no range to run through; write one, as in int[0, 3]',
  );
}

export function resolveType(context: Context, written: WrittenType): Resolved {
  const fail = failAt(context, written.offset);
  const { qualifiers } = written;
  const constant = qualifiers.includes('const');
  const [urgent, broadcast] = [qualifiers.includes('urgent'), qualifiers.includes('broadcast')];
  const channel = (type: Type): Type => {
    if (!urgent && !broadcast) return type;
    if (type.kind !== 'chan')
      return fail('expression-type', 'only a channel can be urgent or broadcast; remove the word');
    return { ...type, urgent: urgent || type.urgent, broadcast: broadcast || type.broadcast };
  };
  if (written.kind !== 'named') return { type: channel(plainType(context, written, constant)), constant };
  const entity = lookUp(context, written);
  if (entity.kind !== 'type')
    return fail('expression-type', `${quoted(written.name)} is not a type; name a typedef here`);
  return { type: channel(entity.type), constant: constant || entity.constant };
}

function plainType(
  context: Context,
  written: Exclude<WrittenType, { kind: 'named' }>,
  constant: boolean,
): Type {
  const fail = failAt(context, written.offset);
  switch (written.kind) {
    case 'int': {
      // UPPAAL gives the default range to variables only.
      if (!written.range) return constant ? INT32 : INT;
      const [min, max] = [constantOf(context, written.range.low), constantOf(context, written.range.high)];
      if (min > max)
        fail('bad-variable', `the range ${min}..${max} is empty; make its end at least its start`);
      return integers(min, max);
    }
    case 'scalar': {
      const size = constantOf(context, written.size);
      if (size < 1) fail('bad-variable', `this scalar set has the size ${size}; make it at least 1`);
      return integers(0, size - 1);
    }
    case 'double':
    case 'hybrid':
    case 'string':
      return { kind: 'unread', size: 0, what: written.kind };
    case 'bool':
      return BOOL;
    case 'clock':
      return { kind: 'clock', size: 1 };
    case 'chan':
      return { kind: 'chan', size: 1, urgent: false, broadcast: false };
    case 'void':
      return fail('expression-type', 'only the result of a function can be void; write another type');
    case 'struct': {
      const fields = written.fields.map((field, i) => {
        if (written.fields.findIndex(({ name }) => name === field.name) < i) {
          failAt(context, field.offset)(
            'bad-name',
            `there are two fields called ${quoted(field.name)}; rename one`,
          );
        }
        return { name: field.name, type: resolveDeclared(context, field).type };
      });
      return structOf(fields);
    }
  }
}

function indicesOf(context: Context, dimension: Dimension): Range {
  if (dimension.kind === 'type') return rangeOf(context, dimension.type);
  const { size } = dimension;
  if (size.kind === 'name' && context.names.find(size.name)?.kind === 'type') {
    return rangeOf(context, { kind: 'named', name: size.name, offset: size.offset, qualifiers: [] });
  }
  const length = constantOf(context, size);
  if (length < 1)
    failAt(context, size.offset)('bad-variable', `this array has the size ${length}; make it at least 1`);
  return { min: 0, max: length - 1 };
}
