/** The names that a model or one of its components declares, and which of them are used. */
import { diagnosticAt, type Place, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import { listNames } from '../../diagnostics/names.js';
import type { Label } from '../../model/expression/tree.js';
import type { Diagnostic, DiagnosticCode } from '../../results/diagnostic.js';
import { type Data, readBoolean } from '../document/document.js';
import type { Field } from '../document/field.js';
import { intendedKey } from '../document/shape.js';
import { Compiler } from '../expression/compiler.js';
import { type Binding, type Context, FollowOn, type Scope } from '../expression/scope.js';
import { isName, namesIn } from '../expression/tokens.js';
import { Allowance } from './limits.js';

export type Kind = 'clock' | 'constant' | 'data file' | 'variable' | 'component' | 'loop value';

export interface Declaration {
  readonly kind: Kind;
  /** A clock that the model gets without asking has none. */
  readonly place: Place | undefined;
  /** Whether it takes an index, and so hides a function of its name. */
  readonly hasParts?: boolean;
  /** Nothing if the declaration has an error, from which any other about the name would only follow. */
  readonly bind: () => Binding | undefined;
}

const UNUSED = {
  clock: ['unused-clock', 'no guard or invariant reads it'],
  constant: ['unused-constant', 'no expression of the model names it'],
  'data file': ['unused-constant', 'no expression of the model names it'],
  variable: ['unused-variable', 'nothing in the model reads or updates it'],
} as const;

/** What the scopes of one model share. */
export class Reading {
  /** By component and name. All the instances of a component count as one. */
  readonly used = new Set<string>();
  /** Named in text that was never compiled, such as a loop with no turns. */
  private readonly mentioned = new Set<string>();
  readonly scopes = new Map<string, Names>();
  readonly allowance = new Allowance(this);
  /** A whole section could not be read, so any name may be declared there. */
  hasHiddenNames = false;

  constructor(
    readonly context: Context,
    readonly diagnostics: Diagnostic[],
  ) {}

  report(place: Place, code: DiagnosticCode, message: string): undefined {
    return void this.diagnostics.push(diagnosticAt(place, code, message));
  }

  /** Does some work on a text. A problem with it is reported, and gives no result. */
  attempt<Result>(source: Written, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FollowOn)) this.diagnostics.push(Fault.from(error, source).report());
      return undefined;
    }
  }

  label<Tree>(source: Written | undefined, compile: (text: string) => Tree): Label<Tree> | undefined {
    const tree = source?.text ? this.attempt(source, () => compile(source.text)) : undefined;
    return source && tree && { tree, source };
  }

  mention(data: Data | undefined): void {
    if (typeof data !== 'string') for (const inner of Object.values(data ?? {})) this.mention(inner);
    else if (/\p{L}/u.test(data)) for (const name of namesIn(data)) this.mentioned.add(name);
  }

  /** Each name that the model does not use, with its warning. */
  unused(): [string, Diagnostic][] {
    return [...this.scopes].flatMap(([owner, { declared }]) =>
      [...declared].flatMap(([name, { kind, place }]): [string, Diagnostic][] => {
        if (kind === 'component' || kind === 'loop value' || !place) return [];
        if (this.used.has(`${owner} ${name}`) || this.mentioned.has(name)) return [];
        const [code, cause] = UNUSED[kind];
        const message = `the ${kind} ${quoted(name)}${owner && ` of ${quoted(owner)}`} is not used: ${cause}; use it, or remove it unless a spec needs it in a "where"`;
        return [[owner ? `${owner}.${name}` : name, diagnosticAt(place, code, message, 'warning')]];
      }),
    );
  }
}

export class Names implements Scope {
  readonly declared = new Map<string, Declaration>();
  readonly compiler: Compiler;
  /** For what may use constants alone. */
  readonly fixed: Compiler;

  /** `owner` is the component, whose scope lies in the model's. */
  constructor(
    readonly reading: Reading,
    private readonly outer?: Names,
    private readonly owner = '',
  ) {
    if (!reading.scopes.has(owner)) reading.scopes.set(owner, this);
    const isFixed = (name: string): boolean =>
      !['clock', 'variable', 'component'].includes(this.kindOf(name) ?? '');
    const constants: Scope = {
      lookup: (name, isFunction) => (isFixed(name) ? this.lookup(name, isFunction) : undefined),
      names: () => this.names().filter(isFixed),
      advice: 'only numbers and the names under "constants" or "data" can be used here',
    };
    this.compiler = new Compiler(this, reading.context);
    this.fixed = new Compiler(constants, reading.context);
  }

  get advice(): string {
    const [names, clocks] = [this.names(), this.namesOf('clock')];
    return names.length > clocks.length
      ? `the model declares ${listNames(names)}; use one of them or a number, or declare it`
      : `${clocks.length > 0 ? `the model's "clocks" are ${listNames(clocks)}; use one of them or a number, or ` : ''}declare it under "constants" or "variables"`;
  }

  lookup(name: string, isFunction = false): Binding | undefined {
    const declaration = this.declared.get(name);
    if (!declaration && this.outer) return this.outer.lookup(name, isFunction);
    if (isFunction && !declaration?.hasParts) return undefined;
    if (!declaration && !this.reading.hasHiddenNames) return undefined;
    this.reading.used.add(`${this.owner} ${name}`);
    const binding = declaration?.bind();
    if (!binding) throw new FollowOn();
    return binding;
  }

  /** Does not count as a use. */
  find(name: string): Declaration | undefined {
    return this.declared.get(name) ?? this.outer?.find(name);
  }

  names(): string[] {
    return [...this.declared.keys(), ...(this.outer?.names() ?? [])];
  }

  kindOf(name: string): Kind | undefined {
    return this.find(name)?.kind;
  }

  namesOf(kind: Kind): string[] {
    return this.names().filter((name) => this.kindOf(name) === kind);
  }

  /** Says whether the name was free. */
  declare(name: string, declaration: Declaration): boolean {
    const isFree = !declaration.place || this.isFree(name, declaration.kind, declaration.place);
    if (isFree) this.declared.set(name, declaration);
    return isFree;
  }

  /** Reports a name that is taken, or that cannot stand in an expression. */
  isFree(name: string, kind: Kind, place: Place): boolean {
    const refuse = (message: string): false =>
      this.reading.report(place, kind === 'clock' ? 'bad-clock' : 'bad-name', message) ?? false;
    const rival = this.find(name);
    if (rival?.kind === kind && this.declared.has(name))
      return refuse(`the ${kind} ${quoted(name)} is declared twice; remove one`);
    if (rival) {
      const remedy = rival.place
        ? 'rename one'
        : name === 'stay'
          ? 'rename it, since "duration" needs that clock'
          : 'rename it, or give the clock another name under "clocks"';
      return refuse(`${quoted(name)} is already the name of a ${rival.kind}; ${remedy}`);
    }
    if (kind !== 'component' && this.reading.context.namedValues.has(name))
      return refuse(`${quoted(name)} is already among the "values" of a variable; rename one`);
    if (!isName(name) || readBoolean(name) !== undefined)
      refuse(
        `${quoted(name)} cannot name a ${kind}; use letters, digits and _, start with a letter, and avoid words such as "and" or "true"`,
      );
    return true;
  }
}

const SECTIONS = ['clocks', 'constants', 'variables', 'data'];

/** Whether a section has the wrong form or a misspelt key. The schema has reported either. */
export function hidesNames(root: Field, key: string): boolean {
  if (!SECTIONS.includes(key)) return intendedKey(key, SECTIONS) !== undefined;
  const section = root.get(key);
  if (!section) return false;
  if (key === 'clocks') return section.items.some(({ keys, text }) => keys.length > 0 || text.includes(','));
  return !section.isMap && section.items.some(({ keys, text }) => keys.length > 0 || text !== '');
}

/** The clock of a flat model that declares none. */
export const DEFAULT_CLOCK = 'x';
