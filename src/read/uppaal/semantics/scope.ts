/**
 * The names of one process, or the global ones, and the way from texts to the model's labels. A problem in a text
 * goes to the diagnostics, and the method that met it returns nothing.
 */
import * as ir from '../../../model/expression/tree.js';
import { type Diagnostic, quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Fault } from '../../../diagnostics/fault.js';
import { noEffects } from '../../../model/expression/machine.js';
import type { Location, Synchronisation } from '../../../model/model.js';
import {
  parseDeclarations,
  parseExpression,
  parseGuard,
  parseSelect,
  parseSynchronisation,
  parseUpdates,
} from '../syntax/parse.js';
import type { Declaration, Expression, Parameter, Variable } from '../syntax/tree.js';
import { compileCopy } from './assignments.js';
import { compileArgument, referredTo } from './calls.js';
import { OTHER_START } from './clocks.js';
import { type Context, define, type Entity, failAt, type Layout, Names, Usage } from './context.js';
import { compileInitialiser, createLasting, declareType, rangeOf, resolveDeclared } from './declarations.js';
import { limitCopies } from './expressions.js';
import { compileEffects, declareExternal, declareFunction } from './functions.js';
import { compileGuard, compileInvariant, compileSynchronisation, compileWeight, labelOf } from './labels.js';
import type { Overrides } from './overrides.js';
import { declareCostClock, isCostClock, resolveLasting } from './special-clocks.js';
import { known, literal, type Place } from './terms.js';
import { countOf, isData, unreadIn, valuesIn, withoutClocks } from './types.js';

export const HINTS = ['heur', 'remaining'];

/** Stands for a label that is absent, in which nothing can be wrong. */
const BLANK: Written = { text: '', at: () => ({ file: '', line: 1, column: 1 }) };

/** What all the scopes of a program share. */
export interface Shared {
  readonly layout: Layout;
  readonly overrides: Overrides;
  readonly diagnostics: Diagnostic[];
}

/** An expression as written in `source`, with the scope that gives its names their meaning. */
export interface Argument {
  readonly scope: Scope;
  readonly source: Written;
  readonly tree: Expression;
}

export class Scope {
  constructor(
    private readonly shared: Shared,
    readonly names: Names,
    /** What its variables are shown with, as in `P.`. The global scope has none. */
    private readonly prefix: string,
  ) {}

  /** Parses `source`, unless its declarations are given. Gives whether all were valid. */
  declare(source = BLANK, declarations?: readonly Declaration[]): boolean {
    const all = declarations ?? this.attempt(source, () => parseDeclarations(source.text));
    const valid = all?.map((declaration) =>
      this.declaring(source, declaration.name, (context) => {
        if (declaration.kind === 'typedef') declareType(context, declaration);
        else if (declaration.kind === 'variable')
          define(context, declaration, this.variable(context, declaration));
        else if (declaration.kind === 'external') declareExternal(context, declaration);
        else declareFunction(context, declaration);
      }),
    );
    return valid?.every(Boolean) ?? false;
  }

  /** A scope inside this one, whose variables are shown as `name.n`. */
  inner(name: string): Scope {
    return new Scope(this.shared, new Names(this.names), `${name}.`);
  }

  /** Declares a parameter that is written in `source`, and gives whether the argument fits. A number is one of `valuesOf`. */
  bind(source: Written, parameter: Parameter, argument: Argument | number): boolean {
    return this.declaring(source, parameter.name, (context) => {
      define(context, parameter, this.parameter(context, parameter, argument));
    });
  }

  /** The values of a parameter that the system line leaves open. */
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
      limitCopies(context, parameter.offset, countOf(range), 'too-many-combinations');
      return valuesIn(range);
    });
  }

  /** A scope for each combination of values. */
  select(source = BLANK): readonly Scope[] {
    return (
      this.attempt(source, (context) => {
        let combinations = [this.names];
        for (const { name, type, offset } of parseSelect(source.text)) {
          let count = 0;
          combinations = combinations.flatMap((outer) => {
            const range = rangeOf({ ...context, names: outer }, type);
            limitCopies(context, offset, (count += countOf(range)), 'too-many-combinations');
            return valuesIn(range).map((value) => outer.with(name, literal(value)));
          });
        }
        return combinations.map((names) => new Scope(this.shared, names, this.prefix));
      }) ?? []
    );
  }

  guard(source: Written | undefined): ir.Label<ir.Condition> | undefined {
    return (
      source && this.attempt(source, (context) => compileGuard(context, parseGuard(source.text), 'a guard'))
    );
  }

  invariant(source: Written | undefined): Pick<Location, 'invariant' | 'rate'> {
    const labels =
      source && this.attempt(source, (context) => compileInvariant(context, parseGuard(source.text)));
    return labels ?? { invariant: undefined, rate: undefined };
  }

  update(source: Written | undefined): ir.Label<ir.Expression>[] {
    const label =
      source &&
      this.attempt(source, (context) => labelOf(context, compileEffects(context, parseUpdates(source.text))));
    return label ? [label] : [];
  }

  weight(source: Written | undefined): ir.Label<ir.Condition> | undefined {
    return source && this.attempt(source, (context) => compileWeight(context, parseExpression(source.text)));
  }

  synchronisation(source = BLANK): Synchronisation | undefined {
    return this.attempt(source, (context) => {
      const tree = parseSynchronisation(source.text);
      return tree ? compileSynchronisation(context, tree) : undefined;
    });
  }

  /** Runs a function on the initial state, if this very scope declares it. False if that met a problem. */
  runSpecial(name: string): boolean {
    const routine = this.names.own.get(name);
    if (routine?.kind !== 'function' || routine.parameters.length > 0) return true;
    const { body, offset } = routine;
    const done = this.attempt(body.source, (context) => {
      const { evaluator, memory, shifted } = context.layout;
      // One that is marked changes nothing, or its declaration would have failed.
      if (routine.usage.unread) return true;
      const effects = noEffects(memory.state.values);
      const call = { tree: { kind: 'call', body, offset }, source: body.source } as const;
      const fault = evaluator.value(call, effects.vector, effects);
      if (fault instanceof Fault) throw fault;
      if (effects.cost.sign !== 0) {
        const message = `adding to "cost" in ${quoted(name)}, before the start, is not supported; add to it on the first edge`;
        failAt(context, offset)('unsupported', message);
      }
      if (memory.state.values.slice(0, shifted.size).some((value) => value !== 0))
        failAt(context, offset)('unsupported', OTHER_START);
      return true;
    });
    return done ?? false;
  }

  /** Does some work on a text; a problem with it goes to the diagnostics and gives no result. */
  attempt<T>(source: Written, work: (context: Context) => T, failed?: (fault: Fault) => void): T | undefined {
    try {
      const context = this.context(source);
      const result = work(context);
      if (context.usage.unread) throw context.usage.unread;
      return result;
    } catch (error) {
      const fault = Fault.from(error, source);
      this.report(fault);
      failed?.(fault);
      return undefined;
    }
  }

  /** Each process of a template, and each value of a select, meets the same problem. It is told once. */
  private report(fault: Fault): void {
    const { diagnostics } = this.shared;
    const problem = fault.report();
    const isSame = (other: Diagnostic): boolean =>
      other.line === problem.line &&
      other.column === problem.column &&
      other.file === problem.file &&
      other.code === problem.code;
    if (!diagnostics.some(isSame)) diagnostics.push(problem);
  }

  private context(source: Written): Context {
    return { layout: this.shared.layout, source, names: this.names, usage: new Usage(), copies: 1 };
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
    if (isCostClock(context, variable)) return declareCostClock(context, variable);
    const resolved = resolveLasting(context, variable, this.prefix + name);
    const { type, constant } = resolved;
    const isMeta = variable.type.qualifiers.includes('meta');
    if (isGlobal && isMeta && HINTS.includes(name) && type.kind === 'int') return { kind: 'hint' };
    const written = initialiser ? compileInitialiser(context, type, initialiser) : undefined;
    const override = isGlobal && constant ? this.shared.overrides.fillerFor(name, type) : undefined;
    return createLasting(context, variable, this.prefix + name, resolved, override ?? written);
  }

  private parameter(context: Context, parameter: Parameter, argument: Argument | number): Place {
    const resolved = resolveDeclared(context, parameter);
    const { constant } = resolved;
    const isValue = typeof argument === 'number';
    const caller = isValue ? context : { ...argument.scope.context(argument.source), usage: context.usage };
    const reference = parameter.reference || !isData(resolved.type);
    const term = isValue
      ? literal(argument)
      : compileArgument(caller, { ...resolved, reference }, argument.tree);
    const { offset } = isValue ? parameter : argument.tree;
    const { name } = parameter;
    // A clock that is passed over, or a channel, stays what it is under another name.
    const passed = term.kind === 'place' && term.type.size === 0 ? unreadIn(term.type) : undefined;
    const type = passed ? withoutClocks(resolved.type, passed) : resolved.type;
    const place = reference ? referredTo(caller, { name, type, constant }, term, offset) : undefined;
    if (caller.usage.unread) throw caller.usage.unread;
    if (place && known(place) !== undefined)
      return {
        ...place,
        type: type.kind === 'chan' ? place.type : type,
        writable: place.writable && !constant,
      };
    if (place ? !(constant && place.constant && isData(type)) : !term.constant) {
      const message = `the argument for ${quoted(name)} must be known before the model runs; use only constants in it, and indices within their arrays`;
      failAt(caller, offset)('expression-type', message);
    }
    const copy = compileCopy(caller, type, term, offset);
    const fill = (address: number): ir.Expression => copy(ir.number(address));
    const filler = { constant: true, source: caller.source, fill };
    return createLasting(context, parameter, this.prefix + name, resolved, filler);
  }
}
