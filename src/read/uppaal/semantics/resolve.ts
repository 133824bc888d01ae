/** Works out written types: their names, ranges and array sizes. */
import { quoted } from '../../../diagnostics/diagnostic.js';
import type { Declared, Dimension, Type as WrittenType } from '../syntax/tree.js';
import { type Context, failAt } from './context.js';
import { constantOf } from './expressions.js';
import { MAX_CELLS } from './layout.js';
import { lookUp } from './places.js';
import { BOOL, countOf, INT, INT32, integers, isNumeric, type Range, type Type } from './types.js';

export interface Resolved {
  readonly type: Type;
  readonly constant: boolean;
}

export function resolveDeclared(
  context: Context,
  declared: Pick<Declared, 'type' | 'dimensions' | 'offset'>,
): Resolved {
  const { type: base, constant } = resolveType(context, declared.type);
  const type = declared.dimensions.reduceRight<Type>((element, dimension) => {
    const { min, max } = indicesOf(context, dimension);
    return { kind: 'array', element, min, max, size: element.size * countOf({ min, max }) };
  }, base);
  if (type.size > MAX_CELLS) {
    failAt(context, declared.offset)(
      'too-large',
      `this holds more values than the limit of ${MAX_CELLS}; make it smaller`,
    );
  }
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
      return { kind: 'struct', fields, size: fields.reduce((total, { type }) => total + type.size, 0) };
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
