/** Names, elements of arrays, fields of structs, and the members of processes. */
import * as ir from '../../../model/expression/tree.js';
import { quoted } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import { listNames, suggestion } from '../../../diagnostics/names.js';
import type { Expression, Name } from '../syntax/tree.js';
import { type Context, type Entity, failAt, type Process } from './context.js';
import { compile, compileNumber, constantOf } from './expressions.js';
import { describeTerm, known, literal, type Place, type Term, varying } from './terms.js';
import type { Type } from './types.js';
import { FLOATING, unread, UNREAD, unsupported } from './unread.js';

export class MissingProcess extends Fault {}

export function lookUp(context: Context, { name, offset }: Name): Entity {
  const entity = context.names.find(name);
  if (entity?.kind === 'invalid') throw entity.fault;
  if (entity) return entity;
  const fail = failAt(context, offset);
  if (name === 'deadlock')
    fail('unsupported', '"deadlock" is not supported in a model; ask for it in a query or a check');
  const owner = [...(context.processes ?? [])].find(
    ([, { names, locations }]) => names.has(name) || locations.includes(name),
  );
  const remedy = owner
    ? `name its process too, as in ${owner[0]}.${name}`
    : (suggestion(name, context.names.all()) ?? 'declare it before it is used');
  return fail('unknown-name', `unknown name ${quoted(name)}; ${remedy}`);
}

/** If this names one of UPPAAL's functions or constants of doubles: a stand-in for its value. */
export function floating(context: Context, { name, offset }: Name): Term | undefined {
  if (context.names.find(name) || !FLOATING.test(name)) return undefined;
  const message = `${quoted(name)} is not supported here, where the answer could depend on it; write this without it`;
  return unread(context, unsupported(context, offset, message));
}

export function compileName(context: Context, name: Name): Term {
  if (name.name === 'deadlock' && context.processes && !context.names.find(name.name))
    return { kind: 'condition', constant: false, tree: { kind: 'deadlock' } };
  return floating(context, name) ?? valueOf(context, lookUp(context, name), name);
}

/** What a call names, which in a condition may belong to a process. */
export function calleeOf(context: Context, call: ir.Of<Expression, 'call'>): Entity {
  if (!call.owner) return lookUp(context, call);
  const process = processNamed(context, call.owner);
  if (process) return entityOfProcess(context, process, call);
  const message = `only a check can call the function of a process; declare ${quoted(call.name)} globally, and call it by that name`;
  return failAt(context, call.offset)('expression-type', message);
}

function valueOf(context: Context, entity: Entity, { name, offset }: Name): Term {
  const fail = failAt(context, offset);
  switch (entity.kind) {
    case 'place':
    case 'number':
      return entity;
    case 'cost':
    case 'hint':
      if (context.inHint) return { ...literal(0), constant: false };
      if (entity.kind === 'cost') return unread(context, unsupported(context, offset, UNREAD.cost));
      return fail(
        'unsupported',
        `reading ${quoted(name)} is not supported, since it only guides Cora's search; give a variable of your own another name`,
      );
    case 'type':
      return fail('expression-type', `${quoted(name)} is a type; write a value here`);
    default:
      return fail('expression-type', `${quoted(name)} is a function; call it, as in ${name}()`);
  }
}

/** The part of `whole` that starts a known number of cells in. */
function partOf(whole: Place, type: Type, shift: number): Place {
  const base = known(whole);
  if (base === undefined) return { ...whole, type, tree: ir.apply(whole.tree, '+', ir.number(shift), 0) };
  const start = base + shift;
  return { ...whole, type, tree: ir.number(start), span: whole.span && { start, size: type.size } };
}

export function compileIndex(context: Context, tree: ir.Of<Expression, 'index'>): Place {
  const array = compile(context, tree.array);
  if (array.kind !== 'place' || array.type.kind !== 'array') {
    const message = `this is ${describeTerm(array)}, not an array; remove the index`;
    return failAt(context, tree.offset)('expression-type', message);
  }
  const { element, min, max } = array.type;
  const index = compileNumber(context, tree.index);
  const value = known(index);
  if (value !== undefined && value >= min && value <= max)
    return partOf(array, element, (value - min) * element.size);
  const range = { min, max, size: element.size, offset: tree.index.offset };
  const address: ir.Expression = { kind: 'element', array: array.tree, index: index.tree, ...range };
  return { ...array, type: element, tree: address, constant: array.constant && index.constant };
}

export function compileMember(context: Context, { owner, member }: ir.Of<Expression, 'member'>): Term {
  const process = processNamed(context, owner);
  if (process) return memberOfProcess(context, process, member);
  const struct = compile(context, owner);
  const fail = failAt(context, member.offset);
  if (struct.kind !== 'place' || struct.type.kind !== 'struct') {
    return fail(
      'expression-type',
      `${describeTerm(struct)} has no fields; remove ${quoted(`.${member.name}`)}`,
    );
  }
  let shift = 0;
  for (const { name, type } of struct.type.fields) {
    if (name === member.name) return partOf(struct, type, shift);
    shift += type.size;
  }
  const fields = struct.type.fields.map(({ name }) => name);
  const remedy = suggestion(member.name, fields) ?? `the fields are ${listNames(fields)}`;
  return fail('unknown-name', `unknown field ${quoted(member.name)}; ${remedy}`);
}

function processNamed(context: Context, tree: Expression): Process | undefined {
  const { processes, names } = context;
  if (!processes || (tree.kind !== 'name' && tree.kind !== 'call')) return undefined;
  if (names.find(tree.name) && !processes.has(tree.name)) return undefined;
  const values = tree.kind === 'call' ? tree.operands.map((one) => constantOf(context, one)) : [];
  const name = values.length > 0 ? `${tree.name}(${values.join()})` : tree.name;
  const process = processes.get(name);
  if (process) return process;
  const remedy =
    suggestion(name, processes.keys()) ?? `the processes are ${listNames([...processes.keys()])}`;
  const message = `unknown process ${quoted(name)}; ${remedy}`;
  throw new MissingProcess(context.source, tree.offset, 'unknown-name', message);
}

function memberOfProcess(context: Context, process: Process, member: Name): Term {
  const { slot, locations } = process;
  const location = locations.indexOf(member.name);
  if (location < 0) return valueOf(context, entityOfProcess(context, process, member), member);
  context.usage.reads.add({ start: slot, size: 1 });
  return varying(ir.compare(ir.load(ir.number(slot)), '==', ir.number(location)));
}

function entityOfProcess(context: Context, { locations, names }: Process, member: Name): Entity {
  const entity = names.get(member.name);
  if (entity) return entity;
  const members = [...locations, ...names.keys()];
  const remedy = suggestion(member.name, members) ?? `it has ${listNames(members)}`;
  const message = `this process has no location or variable ${quoted(member.name)}; ${remedy}`;
  return failAt(context, member.offset)('unknown-name', message);
}
