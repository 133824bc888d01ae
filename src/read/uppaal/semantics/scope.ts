/** The names of one process, or the global ones, and the way from texts to compiled code. */
import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../../diagnostics/fault.js';
import { ZERO } from '../../../math/rational.js';
import { Fault } from '../../expansion/system.js';
import {
  parseDeclarations,
  parseGuard,
  parseSelect,
  parseSynchronisation,
  parseUpdates,
} from '../syntax/parse.js';
import type { Declaration, Parameter, Variable } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { referredTo } from './calls.js';
import { type Context, define, type Entity, failAt, Names, Usage } from './context.js';
import { compileInitialiser, createLasting, declareType } from './declarations.js';
import { compile } from './expressions.js';
import { declareFunction } from './functions.js';
import type { Argument, Guard, Invariant, OnState, Scope, Synchronisation, Update } from './interface.js';
import { compileGuard, compileInvariant, compileSynchronisation, compileUpdate } from './labels.js';
import type { Machine } from './machine.js';
import type { Overrides } from './overrides.js';
import { rangeOf, resolveDeclared } from './resolve.js';
import { literal, type Place } from './terms.js';
import { countOf, isData, valuesIn } from './types.js';

export const HINTS = ['heur', 'remaining'];
const MAX_COMBINATIONS = 100_000;

/** Stands for a label that is absent, in which nothing can be wrong. */
const BLANK: Written = { text: '', at: () => ({ file: '', line: 1, column: 1 }) };

/** What all the scopes of a program share. */
export interface Shared {
  readonly machine: Machine;
  readonly overrides: Overrides;
  readonly diagnostics: Diagnostic[];
}

export class NameScope implements Scope {
  /** Where its own functions without parameters are declared. */
  private readonly procedures = new Map<string, { source: Written; offset: number }>();

  constructor(
    private readonly shared: Shared,
    readonly names: Names,
    /** What its variables are shown with, as in `P.`. The global scope has none. */
    private readonly prefix: string,
  ) {}

  declare(source = BLANK, declarations?: readonly Declaration[]): boolean {
    const all = declarations ?? this.attempt(source, () => parseDeclarations(source.text));
    const valid = all?.map((declaration) =>
      this.declaring(source, declaration.name, (context) => {
        if (declaration.kind === 'typedef') declareType(context, declaration);
        else if (declaration.kind === 'variable')
          define(context, declaration, this.variable(context, declaration));
        else {
          declareFunction(context, declaration);
          const { name, parameters, offset } = declaration;
          if (parameters.length === 0) this.procedures.set(name, { source, offset });
        }
      }),
    );
    return valid?.every(Boolean) ?? false;
  }

  inner(name: string): NameScope {
    return new NameScope(this.shared, new Names(this.names), `${name}.`);
  }

  bind(source: Written, parameter: Parameter, argument: Argument | number): boolean {
    return this.declaring(source, parameter.name, (context) => {
      define(context, parameter, this.parameter(context, parameter, argument));
    });
  }

  valuesOf(source: Written, parameter: Parameter): readonly number[] | undefined {
    return this.attempt(source, (context) => {
      const fail = failAt(context, parameter.offset);
      if (parameter.reference || parameter.dimensions.length > 0) {
        fail(
          'expression-type',
          `${quoted(parameter.name)} needs an argument; give it one above the "system" line, as in P1 = P(a);`,
        );
      }
      const range = rangeOf(context, parameter.type);
      limitCombinations(context, parameter.offset, countOf(range));
      return valuesIn(range);
    });
  }

  select(source = BLANK): readonly Scope[] | undefined {
    return this.attempt(source, (context) => {
      let combinations = [this.names];
      for (const { name, type, offset } of parseSelect(source.text)) {
        let count = 0;
        combinations = combinations.flatMap((outer) => {
          const range = rangeOf({ ...context, names: outer }, type);
          limitCombinations(context, offset, (count += countOf(range)));
          return valuesIn(range).map((value) => {
            const names = new Names(outer);
            names.own.set(name, literal(value));
            return names;
          });
        });
      }
      return combinations.map((names) => new NameScope(this.shared, names, this.prefix));
    });
  }

  guard(source = BLANK): Guard | undefined {
    return this.attempt(source, (context) => compileGuard(context, parseGuard(source.text), 'a guard'));
  }

  invariant(source = BLANK): OnState<Invariant> | undefined {
    return this.attempt(source, (context) => compileInvariant(context, parseGuard(source.text)));
  }

  update(source = BLANK): Update | undefined {
    return this.attempt(source, (context) => compileUpdate(context, parseUpdates(source.text)));
  }

  synchronisation(source = BLANK): Synchronisation | undefined {
    return this.attempt(source, (context) => {
      const tree = parseSynchronisation(source.text);
      return tree ? compileSynchronisation(context, tree) : undefined;
    });
  }

  /** Runs a function on the initial state, if this very scope declares it. False if that met a problem. */
  runSpecial(name: string): boolean {
    const declared = this.procedures.get(name);
    if (!declared) return true;
    const { source, offset } = declared;
    const done = this.attempt(source, (context) => {
      const effects = { vector: context.machine.initial, resets: [], cost: ZERO };
      const fault = compileUpdate(context, [{ kind: 'call', name, operands: [], offset }])(effects);
      if (fault) throw fault;
      if (effects.cost.sign !== 0) {
        const message = `adding to "cost" in ${quoted(name)}, before the start, is not supported; add to it on the first edge`;
        failAt(context, offset)('unsupported', message);
      }
      return true;
    });
    return done ?? false;
  }

  /** Does some work on a text; a problem with it goes to the diagnostics and gives no result. */
  attempt<T>(source: Written, work: (context: Context) => T, failed?: (fault: Fault) => void): T | undefined {
    try {
      return work(this.context(source));
    } catch (error) {
      const fault =
        error instanceof ExpressionError ? new Fault(source, error.offset, error.code, error.message) : error;
      if (!(fault instanceof Fault)) throw fault;
      this.report(fault);
      failed?.(fault);
      return undefined;
    }
  }

  /** Each process of a template, and each value of a select, meets the same problem. It is told once. */
  private report({ source, offset, code, message }: Fault): void {
    const { diagnostics } = this.shared;
    const problem = diagnosticAt(source.at(offset), code, message);
    const isSame = (other: Diagnostic): boolean =>
      other.line === problem.line &&
      other.column === problem.column &&
      other.file === problem.file &&
      other.code === code;
    if (!diagnostics.some(isSame)) diagnostics.push(problem);
  }

  private context(source: Written): Context {
    return { machine: this.shared.machine, source, names: this.names, usage: new Usage(), copies: 1 };
  }

  private declaring(source: Written, name: string, work: (context: Context) => void): boolean {
    let valid = true;
    this.attempt(source, work, (fault) => {
      this.names.own.set(name, { kind: 'invalid', fault });
      valid = false;
    });
    return valid;
  }

  private variable(context: Context, variable: Variable): Entity {
    const { name, initialiser } = variable;
    const isGlobal = this.prefix === '';
    const resolved = resolveDeclared(context, variable);
    const { type, constant } = resolved;
    if (
      isGlobal &&
      HINTS.includes(name) &&
      variable.type.qualifiers.includes('meta') &&
      type.kind === 'int'
    ) {
      return { kind: 'hint' };
    }
    const written = initialiser ? compileInitialiser(context, type, initialiser) : undefined;
    const override = isGlobal && constant ? this.shared.overrides.fillerFor(name, type) : undefined;
    return createLasting(context, variable, this.prefix + name, resolved, override ?? written);
  }

  private parameter(context: Context, parameter: Parameter, argument: Argument | number): Place {
    const resolved = resolveDeclared(context, parameter);
    const { type, constant } = resolved;
    const isValue = typeof argument === 'number';
    const caller = isValue ? context : (argument.scope as NameScope).context(argument.source);
    const term = isValue ? literal(argument) : compile(caller, argument.tree);
    const { offset } = isValue ? parameter : argument.tree;
    const { name } = parameter;
    const isReference = parameter.reference || !isData(type);
    const place = isReference ? referredTo(caller, { name, type, constant }, term, offset) : undefined;
    if (place?.fixed) return { ...place, type, writable: place.writable && !constant };
    if (place ? !(constant && place.constant && isData(type)) : !term.constant) {
      const message = `the argument for ${quoted(name)} must be known before the model runs; use only constants in it, and indices within their arrays`;
      failAt(caller, offset)('expression-type', message);
    }
    const filler = { constant: true, fill: compileCopy(caller, type, term, offset) };
    return createLasting(context, parameter, this.prefix + name, resolved, filler);
  }
}

function limitCombinations(context: Context, offset: number, count: number): void {
  if (count <= MAX_COMBINATIONS) return;
  const message = `this ranges over more values than the limit of ${MAX_COMBINATIONS}; narrow the types`;
  failAt(context, offset)('too-many-combinations', message);
}
