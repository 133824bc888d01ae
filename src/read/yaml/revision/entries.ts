/** A YAML or JSON model as a flat list of entries, each value with a meaning that does not depend on how it was typed. */
import type { Place } from '../../../diagnostics/diagnostic.js';
import { attempt } from '../../../diagnostics/fault.js';
import { Rational } from '../../../math/rational.js';
import { type Data, readBoolean } from '../../document/document.js';
import type { Field } from '../../document/field.js';
import { Compiler } from '../../expression/compiler.js';
import { nextToken, type Token } from '../../expression/tokens.js';

export type Kind = 'initial' | 'clock' | 'constant' | 'variable' | 'location' | 'transition';

export interface Value {
  readonly field: Field;
  /** What to write to get it back, in today's names. */
  readonly data: Data;
  readonly meaning: string;
  /** The identities of the entries that it names. */
  readonly uses: readonly string[];
}

export interface Entry {
  readonly kind: Kind;
  /** Empty for `initial`, and for a transition without one. */
  readonly name: string;
  readonly place: Place;
  /** In the order of the file, without those that only repeat a default. */
  readonly values: ReadonlyMap<string, Value>;
}

/** Today's names, by identity, for what has been renamed. */
export type Renames = ReadonlyMap<string, string>;

/** The key of an entry that is a single value. */
export const WHOLE = '';

/** Locations have names of their own; clocks, constants and variables share theirs. */
export const identityOf = (kind: Kind, name: string): string =>
  `${kind === 'location' ? 'location' : 'value'} ${name}`;

/** The keys that bear on the game, each with the meaning that it has when left out. */
const DEFAULTS: ReadonlyMap<string, string> = new Map([
  ...['from', 'to', 'owner', 'reset', 'update', 'min', 'max', 'initial'].map((key) => [key, ''] as const),
  ...['urgent', 'target', 'uncontrollable'].map((key) => [key, 'false'] as const),
  ...['guard', 'invariant'].map((key) => [key, 'true'] as const),
  ...['rate', 'cost'].map((key) => [key, '0'] as const),
]);

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(text, 0); token.kind !== 'end'; token = nextToken(text, token.end))
    tokens.push(token);
  return tokens;
}

type Reading = Omit<Value, 'field'>;

function listOf(items: readonly Reading[]): Reading {
  return {
    data: items.map(({ data }) => data),
    meaning: items.map(({ meaning }) => `[${meaning}]`).join(''),
    uses: items.flatMap(({ uses }) => uses),
  };
}

class EntryReader {
  private readonly compiler = new Compiler({ names: new Map(), advice: '' });
  /** A large model repeats few expressions many times. */
  private readonly expressions = new Map<string, Reading>();

  constructor(
    private readonly root: Field,
    private readonly clocks: readonly string[],
    private readonly renames: Renames,
  ) {}

  read(): Entry[] {
    const { root } = this;
    const initial = root.get('initial') ?? root;
    const clocksAt = (root.get('clocks') ?? root).keyAt();
    return [
      {
        kind: 'initial',
        name: '',
        place: initial.keyAt(),
        values: new Map([[WHOLE, { field: initial, ...this.location(initial) }]]),
      },
      ...this.clocks.map((name): Entry => ({
        kind: 'clock',
        name: this.renamed('clock', name),
        place: clocksAt,
        values: new Map(),
      })),
      ...this.section('constant'),
      ...this.section('variable'),
      ...this.section('location'),
      ...(root.get('transitions')?.items ?? [])
        .filter(({ isMap }) => isMap)
        .map((field): Entry => ({
          kind: 'transition',
          name: field.get('name')?.text ?? '',
          place: field.at(),
          values: this.values(field),
        })),
    ];
  }

  private section(kind: Kind): Entry[] {
    const section = this.root.get(`${kind}s`);
    return (section?.keys ?? []).flatMap((name) => {
      const field = section?.get(name);
      if (!field) return [];
      const values =
        kind === 'constant' ? new Map([[WHOLE, { field, ...this.expression(field) }]]) : this.values(field);
      return { kind, name: this.renamed(kind, name), place: field.keyAt(), values };
    });
  }

  private values(entry: Field): Map<string, Value> {
    const values = new Map<string, Value>();
    for (const key of entry.keys) {
      const field = entry.get(key);
      if (!field || !DEFAULTS.has(key) || !(field.isList || field.text)) continue;
      const reading = this.value(key, field);
      if (reading.meaning !== DEFAULTS.get(key)) values.set(key, { field, ...reading });
    }
    return values;
  }

  private value(key: string, field: Field): Reading {
    switch (key) {
      case 'from':
      case 'to':
        return this.location(field);
      case 'owner': {
        const meaning = /^(?:controller|min)$/i.test(field.text) ? 'controller' : 'environment';
        return { data: meaning, meaning, uses: [] };
      }
      case 'reset':
        return this.resets(field);
      case 'update':
        return listOf(field.items.filter(({ text }) => text).map((item) => this.expression(item)));
      default:
        return this.expression(field);
    }
  }

  private location({ text }: Field): Reading {
    const name = this.renamed('location', text);
    return { data: name, meaning: name, uses: [identityOf('location', name)] };
  }

  private resets(field: Field): Reading {
    const written = field.items.map(({ text }) => text);
    const clocks = this.clocks
      .filter((clock) => field.boolean ?? written.includes(clock))
      .map((clock) => this.renamed('clock', clock))
      .sort();
    return { data: clocks, meaning: clocks.join(), uses: clocks.map((clock) => identityOf('clock', clock)) };
  }

  private expression(field: Field): Reading {
    if (field.isList) return listOf(field.items.map((item) => this.expression(item)));
    const reading = this.expressions.get(field.text) ?? this.readExpression(field);
    this.expressions.set(field.text, reading);
    return reading;
  }

  private readExpression(field: Field): Reading {
    const { text } = field;
    const tokens = attempt(field, [], () => tokensOf(text)) ?? [];
    const uses: string[] = [];
    let data = '';
    let copied = 0;
    const words = tokens.map((token, index) => {
      if (token.kind === 'number') return Rational.parse(token.text)?.toString() ?? token.text;
      if (token.kind !== 'name' || tokens.at(index + 1)?.text === '(') return token.text;
      const truth = readBoolean(token.text);
      if (truth !== undefined) return `${truth}`;
      const name = this.renamed('constant', token.text);
      uses.push(identityOf('constant', name));
      data += text.slice(copied, token.offset) + name;
      copied = token.end;
      return name;
    });
    const fixed =
      uses.length === 0 && attempt(field, [], () => this.compiler.evaluate('value', text).toString());
    return { data: data + text.slice(copied), meaning: fixed || words.join(' '), uses };
  }

  private renamed(kind: Kind, name: string): string {
    return this.renames.get(identityOf(kind, name)) ?? name;
  }
}

/** The model must be valid. */
export function entriesOf(root: Field, clocks: readonly string[], renames: Renames = new Map()): Entry[] {
  return new EntryReader(root, clocks, renames).read();
}

export function endOf({ values }: Entry, end: 'from' | 'to'): string {
  return values.get(end)?.meaning ?? '';
}

/** The keys under which two entries mean different things. */
export function differingKeys(a: Entry, b: Entry): string[] {
  const keys = new Set([...a.values.keys(), ...b.values.keys()]);
  return [...keys].filter((key) => a.values.get(key)?.meaning !== b.values.get(key)?.meaning);
}
