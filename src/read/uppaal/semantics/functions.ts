/** Functions and their statements. */
import * as ir from '../../../model/expression/tree.js';
import { Fault } from '../../../diagnostics/fault.js';
import type {
  Expression,
  External,
  FunctionDeclaration,
  Parameter,
  Statement,
  Variable,
} from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { type Context, define, failAt, type Formal, nested, type Routine, Usage } from './context.js';
import {
  compileInitialiser,
  createLasting,
  declareType,
  rangeOf,
  resolveDeclared,
  resolveType,
} from './declarations.js';
import { compile, compileFor, compileNumber } from './expressions.js';
import { literal, placeAt, store } from './terms.js';
import { describeType, INT32, integers, isData } from './types.js';
import { unlessUnread, unread, UNREAD, unsupported } from './unread.js';

type Result = Routine['result'];
type StatementOf<Kind> = Statement & { kind: Kind };

const block = (...statements: ir.Statement[]): ir.Statement => ({ kind: 'block', statements });
const perform = (expression: ir.Expression): ir.Statement => ({ kind: 'do', expression });
const NOTHING = perform(ir.number(0));

export function declareFunction(outer: Context, declaration: FunctionDeclaration): void {
  const { name, offset } = declaration;
  const fail = failAt(outer, offset);
  define(outer, declaration, { kind: 'unfinished' });
  const context = nested({ ...outer, usage: new Usage() });
  const type = declaration.result.kind === 'void' ? undefined : resolveType(outer, declaration.result).type;
  if (type && !isData(type))
    fail('expression-type', `a function cannot return ${describeType(type)}; return an index instead`);
  const result = type && { type, address: outer.layout.allocate(`${name}()`, type, fail) };
  const parameters = declaration.parameters.map((parameter, i) => declareParameter(context, parameter, i));
  const statements = compileStatement(context, declaration.body, result);
  if (context.usage.unread && context.usage.changeAt !== undefined) throw context.usage.unread;
  const body = {
    tree: result ? block(statements, { kind: 'no-result', name, offset }) : statements,
    source: outer.source,
  };
  outer.names.own.set(name, { kind: 'function', parameters, result, usage: context.usage, body, offset });
}

/** It is never called. It is taken to give a value that is passed over, and to assign all that it can. */
export function declareExternal(outer: Context, declaration: External): void {
  const { name, offset } = declaration;
  const context = nested({ ...outer, usage: new Usage() });
  const { usage, source, layout } = context;
  const parameters = declaration.parameters.map((parameter, i) => declareParameter(context, parameter, i));
  parameters.forEach(({ reference, constant, type }, i) => {
    if (reference && !constant && type.size > 0) usage.assignedParameters.add(i);
  });
  const body = { tree: perform(unread(context, unsupported(context, offset, UNREAD.external)).tree), source };
  const result = { type: INT32, address: layout.allocate(`${name}()`, INT32, failAt(outer, offset)) };
  define(outer, declaration, { kind: 'function', parameters, result, usage, body, offset });
}

function declareParameter(context: Context, parameter: Parameter, position: number): Formal {
  const { name, offset } = parameter;
  const { type, constant } = resolveDeclared(context, parameter);
  const reference = parameter.reference || !isData(type);
  const address = context.layout.allocate(name, reference ? INT32 : type, failAt(context, offset));
  const indirection = reference && { parameter: position, tree: ir.load(ir.number(address)) };
  define(context, parameter, placeAt(address, type, { writable: !constant, ...indirection }));
  return { name, type, reference, constant, address };
}

/** The expressions in order, for their effects. */
export function compileEffects(context: Context, written: readonly Expression[]): ir.Expression {
  const parts = written.map((expression) => {
    const term = unlessUnread(context, (inner) => compile(inner, expression)) ?? literal(0);
    if (term.kind !== 'condition' && term.kind !== 'clocks') return term.tree;
    const message =
      'this reads a clock and changes nothing; write x = 0 to reset it, or move this to the guard';
    return failAt(context, expression.offset)('bad-update', message);
  });
  return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
}

function compileStatement(context: Context, statement: Statement, result: Result): ir.Statement {
  // Later statements need what a declaration gives.
  if (statement.kind === 'variable') return declareLocal(context, statement);
  return unlessUnread(context, (inner) => compileAction(inner, statement, result)) ?? NOTHING;
}

function compileAction(
  context: Context,
  statement: Exclude<Statement, Variable>,
  result: Result,
): ir.Statement {
  switch (statement.kind) {
    case 'typedef':
      declareType(context, statement);
      return NOTHING;
    case 'assert': {
      const message = 'this assertion fails; mend the model, or remove it';
      const fault = new Fault(context.source, statement.offset, 'bad-expression', message);
      const test = compileNumber(context, statement.condition).tree;
      return { kind: 'if', test, then: NOTHING, otherwise: perform({ kind: 'fault', fault }) };
    }
    case 'expressions':
      return perform(compileEffects(context, statement.expressions));
    case 'block': {
      const inner = nested(context);
      const statements = statement.statements.map((one) => compileStatement(inner, one, result));
      return { kind: 'block', statements };
    }
    case 'if': {
      const test = compileNumber(context, statement.condition).tree;
      const [then, otherwise] = [statement.then, statement.otherwise].map((branch) =>
        branch ? compileStatement(nested(context), branch, result) : NOTHING,
      );
      return { kind: 'if', test, then, otherwise };
    }
    case 'while':
    case 'do':
    case 'for':
      return compileLoop(context, statement, result);
    case 'each':
      return compileEach(context, statement, result);
    case 'return':
      return compileReturn(context, statement, result);
  }
}

function declareLocal(context: Context, variable: Variable): ir.Statement {
  const fail = failAt(context, variable.offset);
  const resolved = resolveDeclared(context, variable);
  const { type, constant } = resolved;
  if (!isData(type))
    fail('bad-variable', 'a function cannot have clocks or channels of its own; declare this outside it');
  const filler = variable.initialiser ? compileInitialiser(context, type, variable.initialiser) : undefined;
  if (constant && (!filler || filler.constant)) {
    define(context, variable, createLasting(context, variable, variable.name, resolved, filler));
    return NOTHING;
  }
  const address = context.layout.allocate(variable.name, type, fail);
  define(context, variable, placeAt(address, type, { writable: !constant }));
  return filler ? perform(filler.fill(address)) : { kind: 'clear', address, size: type.size };
}

function compileLoop(
  context: Context,
  loop: StatementOf<'while' | 'do' | 'for'>,
  result: Result,
): ir.Statement {
  const start = loop.kind === 'for' ? perform(compileEffects(context, loop.start)) : NOTHING;
  const test = loop.condition ? compileNumber(context, loop.condition).tree : ir.number(1);
  const step = loop.kind === 'for' ? perform(compileEffects(context, loop.step)) : NOTHING;
  const body = block(compileStatement(nested(context), loop.body, result), step);
  return block(start, { kind: 'loop', test, testsFirst: loop.kind !== 'do', body, offset: loop.offset });
}

function compileEach(
  outer: Context,
  { binding, body: written, offset }: StatementOf<'each'>,
  result: Result,
): ir.Statement {
  const { min, max } = rangeOf(outer, binding.type);
  const context = nested(outer);
  const address = outer.layout.allocate(binding.name, integers(min, max + 1), failAt(outer, offset));
  define(context, binding, placeAt(address, INT32, {}));
  const counter = ir.number(address);
  const step = perform({ ...store(counter, ir.number(1), offset), operator: '+' });
  const body = block(compileStatement(context, written, result), step);
  const test = ir.compare(ir.load(counter), '<=', ir.number(max));
  const start = perform(store(counter, ir.number(min), offset));
  return block(start, { kind: 'loop', test, testsFirst: true, body, offset });
}

function compileReturn(
  context: Context,
  { value, offset }: StatementOf<'return'>,
  result: Result,
): ir.Statement {
  context.usage.returns = true;
  if (!value && !result) return { kind: 'return' };
  if (!value || !result) {
    const message = result
      ? `this function gives ${describeType(result.type)}; return one`
      : 'this function is void; return no value, or change its type';
    return failAt(context, offset)('expression-type', message);
  }
  const copy = compileCopy(context, result.type, compileFor(context, result.type, value), value.offset);
  return block(perform(copy(ir.number(result.address))), { kind: 'return' });
}
