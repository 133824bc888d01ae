/** The names that a model declares: its clocks, constants and variables, and which of them it uses. */
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  type Place,
  quoted,
  type Written,
} from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import { listNames } from '../../diagnostics/names.js';
import { STATIC } from '../../model/expression/memory.js';
import type { Expression, Label } from '../../model/expression/tree.js';
import { readBoolean } from '../document/document.js';
import type { Field } from '../document/field.js';
import { intendedKey } from '../document/shape.js';
import { type Compile, type Compiled, Compiler } from '../expression/compiler.js';
import type { Binding, Scope } from '../expression/resolve.js';
import { isName } from '../expression/tokens.js';
import { namesIn, orderConstants } from './order-constants.js';

/** A label, with what is known of it before it has values. */
export type Formula<Tree> = Label<Tree> & Compiled<Tree>;

export interface Constant {
  readonly name: string;
  readonly address: number;
  readonly isBoolean: boolean;
  readonly value: Label<Expression>;
}

export interface Variable {
  readonly name: string;
  /** A boolean has none. */
  readonly range: { readonly min: Label<Expression>; readonly max: Label<Expression> } | undefined;
  readonly initial: Label<Expression>;
}

const DEFAULT_CLOCK = 'x';

type Kind = 'clock' | 'constant' | 'variable';

const UNUSED: Readonly<Record<Kind, string>> = {
  clock: 'no guard or invariant reads it',
  constant: 'no expression of the model names it',
  variable: 'nothing in the model reads or updates it',
};

const SECTIONS = ['clocks', 'constants', 'variables'];

/** Whether a section has the wrong form or a misspelt key. The schema has reported either. */
function hidesNames(root: Field, key: string): boolean {
  if (!SECTIONS.includes(key)) return intendedKey(key, SECTIONS) !== undefined;
  const section = root.get(key);
  if (!section) return false;
  if (key === 'clocks') return section.items.some(({ keys, text }) => keys.length > 0 || text.includes(','));
  return !section.isMap && section.items.some(({ keys, text }) => keys.length > 0 || text !== '');
}

export class Declarations {
  readonly clocks: string[] = [];
  /** Each after those that it uses. */
  readonly constants: Constant[] = [];
  /** In the order of the vector's entries, after that of the location. */
  readonly variables: Variable[] = [];
  readonly scope: Scope;
  /** Whether every constant and variable could be read, so that expressions can be evaluated. */
  readonly isComplete: boolean;
  private readonly names = new Map<string, Binding>();
  /** The default clock has no place. */
  private readonly declared = new Map<string, { kind: Kind; place: Place | undefined }>();
  private readonly used = new Set<Binding | undefined>();
  /** Constants and variables that could not be read. They have no type, so what names them is passed over. */
  private readonly unread = new Set<string>();
  /** A whole section could not be read, so any name may be declared there. */
  private readonly hasHiddenNames: boolean;

  constructor(
    root: Field,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.hasHiddenNames = root.keys.some((key) => hidesNames(root, key));
    this.readClocks(root.get('clocks'));
    const constants = this.entries(root.get('constants'), 'constant');
    const variables = this.entries(root.get('variables'), 'variable');
    const compiler = this.readConstants(constants);
    [...variables].forEach(([name, field], position) => {
      const type = this.readVariable(name, field, compiler);
      if (!type) this.unread.add(name);
      this.names.set(name, { type: type ?? 'number', index: 1 + position });
    });
    this.isComplete =
      !this.hasHiddenNames &&
      this.constants.length === constants.size &&
      this.variables.length === variables.size;
    const advice =
      constants.size + variables.size > 0
        ? `the model declares ${listNames([...this.declared.keys()])}; use one of them or a number, or declare it`
        : `the model's "clocks" are ${listNames(this.clocks)}; use one of them or a number, or declare it under "constants" or "variables"`;
    this.scope = { names: this.names, advice };
  }

  kindOf(name: string): Kind | undefined {
    return this.declared.get(name)?.kind;
  }

  namesOf(kind: Kind): string[] {
    return [...this.declared.keys()].filter((name) => this.kindOf(name) === kind);
  }

  /** Whether its declaration has an error, from which any other about the name would only follow. */
  isUnread(name: string): boolean {
    return this.unread.has(name) || (this.hasHiddenNames && !this.declared.has(name));
  }

  /** Compiles an expression, and notes what it uses. */
  formula<T>(source: Written | undefined, compile: Compile<T>): Formula<T> | undefined {
    if (!source?.text) return undefined;
    const hasUnread = this.unread.size > 0 || this.hasHiddenNames;
    if (hasUnread && namesIn(source).some((name) => this.isUnread(name))) return undefined;
    const compiled = attempt(source, this.diagnostics, () => compile(source.text));
    for (const binding of compiled?.used ?? []) this.used.add(binding);
    return compiled && { ...compiled, source };
  }

  use(name: string): void {
    this.used.add(this.names.get(name));
  }

  /** Each name that the model does not use, with its warning. */
  unused(): [string, Diagnostic][] {
    return [...this.declared].flatMap(([name, { kind, place }]) => {
      if (!place || this.used.has(this.names.get(name))) return [];
      const message = `the ${kind} ${quoted(name)} is not used: ${UNUSED[kind]}; use it, or remove it unless a spec needs it in a "where"`;
      return [[name, diagnosticAt(place, `unused-${kind}`, message, 'warning')]];
    });
  }

  private readClocks(field: Field | undefined): void {
    const add = (name: string): unknown =>
      this.names.set(name, { type: 'clock', index: this.clocks.push(name) - 1 });
    for (const item of field?.items ?? []) {
      if (item.text && this.declare(item.text, 'clock', item.at())) add(item.text);
    }
    if (this.clocks.length > 0) return;
    this.declared.set(DEFAULT_CLOCK, { kind: 'clock', place: undefined });
    add(DEFAULT_CLOCK);
  }

  private entries(section: Field | undefined, kind: Kind): Map<string, Field> {
    const entries = new Map<string, Field>();
    for (const name of section?.keys ?? []) {
      const field = section?.get(name);
      if (field && this.declare(name, kind, field.keyAt())) entries.set(name, field);
    }
    return entries;
  }

  /** False if the name is taken. */
  private declare(name: string, kind: Kind, place: Place): boolean {
    const code = kind === 'clock' ? 'bad-clock' : 'bad-name';
    const rival = this.declared.get(name);
    if (rival) {
      const remedy = rival.place ? 'rename one' : 'rename it, or give the clock another name under "clocks"';
      const message =
        rival.kind === kind
          ? `the ${kind} ${quoted(name)} is declared twice; remove one`
          : `${quoted(name)} is already the name of a ${rival.kind}; ${remedy}`;
      this.report(place, code, message);
      return false;
    }
    if (!isName(name) || readBoolean(name) !== undefined) {
      const message = `${quoted(name)} cannot name a ${kind}; use letters, digits and _, start with a letter, and avoid words such as "and" or "true"`;
      this.report(place, code, message);
    }
    this.declared.set(name, { kind, place });
    return true;
  }

  /** Gives a compiler for what may use constants alone. */
  private readConstants(fields: ReadonlyMap<string, Field>): Compiler {
    const names = new Map<string, Binding>();
    const advice = 'only numbers and the names under "constants" can be used here';
    const compiler = new Compiler({ names, advice });
    const indices = new Map([...fields.keys()].map((name, index) => [name, STATIC + index]));
    const bind = (name: string, type: Binding['type']): Binding => {
      const binding = { type, index: indices.get(name) ?? 0 };
      names.set(name, binding);
      this.names.set(name, binding);
      return binding;
    };
    for (const name of fields.keys()) {
      bind(name, 'number');
      this.unread.add(name);
    }
    for (const name of orderConstants(fields, this.diagnostics)) {
      const value = this.formula(fields.get(name), compiler.value);
      if (!value) continue;
      const { index: address } = bind(name, value.isCondition ? 'boolean' : 'number');
      this.unread.delete(name);
      this.constants.push({ name, address, isBoolean: value.isCondition, value });
    }
    return compiler;
  }

  /** Gives its type, unless the declaration leaves that in doubt. */
  private readVariable(name: string, field: Field, compiler: Compiler): Binding['type'] | undefined {
    const initial = this.formula(field.get('initial'), compiler.value);
    const [min, max] = ['min', 'max'].map((key) => this.formula(field.get(key), compiler.number));
    const missing = ['min', 'max'].filter((key) => !field.get(key));
    if (!initial) return missing.length === 2 ? undefined : 'number';
    if (initial.isCondition) {
      if (missing.length === 2) {
        this.variables.push({ name, range: undefined, initial });
      } else {
        const message = `${quoted(name)} starts as true or false, so it has no range; remove "min" and "max", or start it at a number`;
        this.report(initial.source.at(), 'bad-variable', message);
      }
      return missing.length === 2 ? 'boolean' : undefined;
    }
    // An unknown key has been reported, and is likely the missing one misspelt.
    const hasUnknownKey = field.keys.length + missing.length > 3;
    if (min && max) {
      this.variables.push({ name, range: { min, max }, initial });
    } else if (missing.length > 0 && !hasUnknownKey) {
      const message = `the variable ${quoted(name)} is a number, so it needs a range; add ${missing.map(quoted).join(' and ')}, as in { min: 0, max: 3, initial: 0 }`;
      this.report(field.keyAt(), 'bad-variable', message);
    }
    return 'number';
  }

  private report(place: Place, code: DiagnosticCode, message: string): void {
    this.diagnostics.push(diagnosticAt(place, code, message));
  }
}
