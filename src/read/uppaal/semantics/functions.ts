/** Functions and their statements. */
import { quoted } from '../../../diagnostics/diagnostic.js';
import type { Expression, FunctionDeclaration, Parameter, Statement, Variable } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { type Context, define, failAt, type Formal, nested, type Routine, Usage } from './context.js';
import { compileInitialiser, createLasting, declareType } from './declarations.js';
import { compile, compileNumber } from './expressions.js';
import { STATIC } from './machine.js';
import { rangeOf, resolveDeclared, resolveType } from './resolve.js';
import { type Code, placeAt } from './terms.js';
import { describeType, INT32, isData } from './types.js';

/** Gives whether the function has returned. */
type Run = Code<boolean>;
type Result = Routine['result'];
type StatementOf<Kind> = Statement & { kind: Kind };

const NOTHING: Run = () => false;

export function declareFunction(outer: Context, declaration: FunctionDeclaration): void {
  const { name, offset } = declaration;
  const fail = failAt(outer, offset);
  define(outer, declaration, { kind: 'unfinished' });
  const context = nested({ ...outer, usage: new Usage() });
  const type = declaration.result.kind === 'void' ? undefined : resolveType(outer, declaration.result).type;
  if (type && !isData(type))
    fail('expression-type', `a function cannot return ${describeType(type)}; return an index instead`);
  const result = type && { type, address: outer.machine.allocate(`${name}()`, type, false, fail) };
  const parameters = declaration.parameters.map((parameter, i) => declareParameter(context, parameter, i));
  const body = compileStatement(context, declaration.body, result);
  const run = (): void => {
    if (!body() && result)
      fail('bad-expression', `${quoted(name)} ends without a value; return one on every path`);
  };
  outer.names.own.set(name, { kind: 'function', parameters, result, usage: context.usage, run });
}

function declareParameter(context: Context, parameter: Parameter, position: number): Formal {
  const { machine } = context;
  const { name, offset } = parameter;
  const { type, constant } = resolveDeclared(context, parameter);
  const reference = parameter.reference || !isData(type);
  const address = machine.allocate(name, reference ? INT32 : type, false, failAt(context, offset));
  const indirection = reference && {
    fixed: false,
    parameter: position,
    evaluate: () => machine.load(address),
  };
  define(context, parameter, placeAt(address, type, { writable: !constant, ...indirection }));
  return { name, type, reference, constant, address };
}

/** Runs the expressions in order, for their effects. */
export function compileEffects(context: Context, trees: readonly Expression[]): Run {
  const effects = trees.map((tree) => {
    const term = compile(context, tree);
    if (term.kind === 'condition' || term.kind === 'clocks') {
      failAt(context, tree.offset)(
        'bad-update',
        'this reads a clock and changes nothing; write x = 0 to reset it, or move this to the guard',
      );
    }
    return term.evaluate;
  });
  return () => {
    for (const effect of effects) effect();
    return false;
  };
}

function compileStatement(context: Context, statement: Statement, result: Result): Run {
  switch (statement.kind) {
    case 'typedef':
      declareType(context, statement);
      return NOTHING;
    case 'variable':
      return declareLocal(context, statement);
    case 'expressions':
      return compileEffects(context, statement.expressions);
    case 'block': {
      const inner = nested(context);
      const steps = statement.statements.map((one) => compileStatement(inner, one, result));
      return () => steps.some((step) => step());
    }
    case 'if': {
      const test = compileNumber(context, statement.condition).evaluate;
      const then = compileStatement(nested(context), statement.then, result);
      const otherwise = statement.otherwise
        ? compileStatement(nested(context), statement.otherwise, result)
        : NOTHING;
      return () => (test() === 0 ? otherwise() : then());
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

function declareLocal(context: Context, variable: Variable): Run {
  const { machine } = context;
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
  const address = machine.allocate(variable.name, type, false, fail);
  define(context, variable, placeAt(address, type, { writable: !constant }));
  return () => {
    if (filler) filler.fill(address);
    else machine.statics.fill(0, address - STATIC, address - STATIC + type.size);
    return false;
  };
}

function compileLoop(context: Context, loop: StatementOf<'while' | 'do' | 'for'>, result: Result): Run {
  const { machine } = context;
  const fail = failAt(context, loop.offset);
  const start = loop.kind === 'for' ? compileEffects(context, loop.start) : NOTHING;
  const test = loop.condition ? compileNumber(context, loop.condition).evaluate : () => 1;
  const step = loop.kind === 'for' ? compileEffects(context, loop.step) : NOTHING;
  const body = compileStatement(nested(context), loop.body, result);
  return () => {
    start();
    for (let goesOn = loop.kind === 'do' || test() !== 0; goesOn; goesOn = test() !== 0) {
      machine.step(fail);
      if (body()) return true;
      step();
    }
    return false;
  };
}

function compileEach(
  outer: Context,
  { binding, body: tree, offset }: StatementOf<'each'>,
  result: Result,
): Run {
  const { machine } = outer;
  const fail = failAt(outer, offset);
  const { min, max } = rangeOf(outer, binding.type);
  const context = nested(outer);
  const address = machine.allocate(binding.name, INT32, false, fail);
  define(context, binding, placeAt(address, INT32, {}));
  const body = compileStatement(context, tree, result);
  return () => {
    for (let value = min; value <= max; value++) {
      machine.step(fail);
      machine.store(address, value, fail);
      if (body()) return true;
    }
    return false;
  };
}

function compileReturn(context: Context, { value, offset }: StatementOf<'return'>, result: Result): Run {
  if (!value && !result) return () => true;
  if (!value || !result) {
    const message = result
      ? `this function gives ${describeType(result.type)}; return one`
      : 'this function is void; return no value, or change its type';
    return failAt(context, offset)('expression-type', message);
  }
  const copy = compileCopy(context, result.type, compile(context, value), value.offset);
  return () => {
    copy(result.address);
    return true;
  };
}
