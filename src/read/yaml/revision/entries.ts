/** A YAML or JSON model as a flat list of entries, each value with a meaning that does not depend on how it was typed. */
import type { Place } from '../../../diagnostics/diagnostic.js';
import { Rational } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import { meaningOf } from '../../data/values.js';
import { type Data, readBoolean } from '../../document/document.js';
import type { Field } from '../../document/field.js';
import { Compiler } from '../../expression/compiler.js';
import { orFault } from '../../expression/terms.js';
import { tokensOf } from '../../expression/tokens.js';
import { usesDuration } from '../duration.js';
import { DEFAULT_CLOCK } from '../names.js';

/** A `setting` is a key with one value, such as `initial`. A `table` is a data file, or a constant that is a list or a map. */
export type Kind =
  | 'setting'
  | 'clock'
  | 'constant'
  | 'table'
  | 'variable'
  | 'channel'
  | 'component'
  | 'location'
  | 'transition';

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
  /** The component that it is part of. Empty at the top level. */
  readonly owner: string;
  /** Empty for a transition without one. */
  readonly name: string;
  /** What it was called before any rename. */
  readonly written: string;
  readonly place: Place;
  /** In the order of the file, without those that only repeat a default. */
  readonly values: ReadonlyMap<string, Value>;
}

/** Today's names, by identity, for what has been renamed. An identity has today's name of the component. */
export type Renames = ReadonlyMap<string, string>;

/** The key of an entry that is a single value. */
export const WHOLE = '';

/** Locations and channels have names of their own. All that expressions can name share theirs. */
export function identityOf({ kind, owner, name }: Pick<Entry, 'kind' | 'owner' | 'name'>): string {
  return `${kind === 'location' || kind === 'channel' || kind === 'setting' ? kind : 'value'} ${owner} ${name}`;
}

/** The keys that bear on the game, each with the meaning that it has when left out. */
const DEFAULTS: ReadonlyMap<string, string> = new Map([
  ...['from', 'to', 'owner', 'reset', 'update', 'for', 'send', 'receive', 'duration'].map(
    (key) => [key, ''] as const,
  ),
  ...['min', 'max', 'initial', 'size', 'values'].map((key) => [key, ''] as const),
  ...['urgent', 'committed', 'target', 'uncontrollable', 'broadcast'].map((key) => [key, 'false'] as const),
  ...['guard', 'invariant'].map((key) => [key, 'true'] as const),
  ...['rate', 'cost'].map((key) => [key, '0'] as const),
]);

type Reading = Omit<Value, 'field'>;

function listOf(items: readonly Reading[]): Reading {
  return {
    data: items.map(({ data }) => data),
    meaning: items.map(({ meaning }) => `[${meaning}]`).join(''),
    uses: items.flatMap(({ uses }) => uses),
  };
}

const verbatim = (text: string): Reading => ({ data: text, meaning: text, uses: [] });

/** Reads the top level, or one component. */
class EntryReader {
  /** Today's name of the component. */
  private readonly owner: string;
  private readonly clocks: readonly string[];
  /** A large model repeats few expressions many times. */
  private readonly expressions = new Map<string, Reading>();

  constructor(
    private readonly root: Field,
    private readonly field: Field,
    written: string,
    private readonly renames: Renames,
  ) {
    this.owner = written && this.renamed('component', '', written);
    const declared = field.get('clocks')?.items.map(({ text }) => text) ?? [];
    const hasDefault = declared.length === 0 && !root.get('components') && !usesDuration(root);
    this.clocks = hasDefault ? [DEFAULT_CLOCK] : declared;
  }

  read(): Entry[] {
    const { field, owner } = this;
    const clocksAt = (field.get('clocks') ?? field).keyAt();
    const channels = field.get('channels');
    return [
      ...this.setting('initial', (initial) => this.location(initial)),
      ...this.setting('time-unit', ({ text }) => verbatim(text)),
      ...this.setting('target', (target) => this.expression(target)),
      ...this.clocks.map((name) => this.entry('clock', name, clocksAt)),
      ...(field.get('data')?.entries ?? []).map(([name, path]) => this.entry('table', name, path.keyAt())),
      ...(field.get('constants')?.entries ?? []).map(([name, value]) =>
        value.isList || value.isMap
          ? this.entry('table', name, value.keyAt())
          : this.entry(
              'constant',
              name,
              value.keyAt(),
              new Map([[WHOLE, { field: value, ...this.expression(value) }]]),
            ),
      ),
      ...this.section('variable'),
      ...(channels?.isList
        ? channels.items.map((item) => this.entry('channel', item.text, item.at()))
        : this.section('channel')),
      ...this.section('location'),
      ...(field.get('transitions')?.items ?? [])
        .filter(({ isMap }) => isMap)
        .map((item): Entry => {
          const name = item.get('name')?.text ?? '';
          return {
            kind: 'transition',
            owner,
            name,
            written: name,
            place: item.at(),
            values: this.values(item),
          };
        }),
      ...(field.get('components')?.entries ?? []).flatMap(([name, component]) => [
        this.entry('component', name, component.keyAt(), this.values(component, ['for'])),
        ...new EntryReader(this.root, component, name, this.renames).read(),
      ]),
    ];
  }

  private entry(kind: Kind, written: string, place: Place, values: Entry['values'] = new Map()): Entry {
    const { owner } = this;
    return { kind, owner, name: this.renamed(kind, owner, written), written, place, values };
  }

  private setting(key: string, read: (field: Field) => Reading): Entry[] {
    const field = this.field.scalar(key);
    return field
      ? [this.entry('setting', key, field.keyAt(), new Map([[WHOLE, { field, ...read(field) }]]))]
      : [];
  }

  private section(kind: Kind): Entry[] {
    return (this.field.get(`${kind}s`)?.entries ?? []).map(([name, field]) =>
      this.entry(kind, name, field.keyAt(), this.values(field)),
    );
  }

  private values(entry: Field, keys = entry.keys): Map<string, Value> {
    const values = new Map<string, Value>();
    for (const key of keys) {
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
        return field.items.length === 1
          ? this.location(field.items[0])
          : listOf(field.items.map((item) => this.location(item)));
      case 'owner':
        return verbatim(/^(?:controller|min)$/i.test(field.text) ? 'controller' : 'environment');
      case 'reset':
        return this.resets(field);
      case 'send':
      case 'receive':
        return this.readExpression(field.text, true);
      case 'for':
      case 'update':
        return listOf(field.items.filter(({ text }) => text).map((item) => this.expression(item)));
      default:
        return this.expression(field);
    }
  }

  private location({ text }: Field): Reading {
    const { owner } = this;
    const name = this.renamed('location', owner, text);
    return { data: name, meaning: name, uses: [identityOf({ kind: 'location', owner, name })] };
  }

  private resets(field: Field): Reading {
    const all = [
      ...new Set([...this.clocks, ...(this.root.get('clocks')?.items.map(({ text }) => text) ?? [])]),
    ];
    if (field.boolean && all.length !== 1) return verbatim('true');
    const written =
      field.boolean === undefined ? field.items.map(({ text }) => text) : field.boolean ? all : [];
    const clocks = [...new Set(written)].map((text) => this.readExpression(text));
    return listOf(clocks.sort((a, b) => (a.meaning < b.meaning ? -1 : 1)));
  }

  private expression(field: Field): Reading {
    if (field.isList) return listOf(field.items.map((item) => this.expression(item)));
    return remembered(this.expressions, field.text, () => this.readExpression(field.text));
  }

  private readExpression(text: string, isChannel = false): Reading {
    const tokens = tokensOf(text);
    const uses: string[] = [];
    /** By how many brackets are open: the last name that began a chain of indexes and keys. */
    const heads: string[] = [];
    let [data, copied, depth] = ['', 0, 0];
    const words = tokens.map((token, index) => {
      if (token.kind === 'number') return Rational.parse(token.text)?.toString() ?? token.text;
      if (token.kind === 'sign' && '()[]'.includes(token.text)) {
        const opens = '(['.includes(token.text);
        depth += opens ? 1 : -1;
        return opens ? '(' : ')';
      }
      if (token.kind !== 'name')
        return token.kind === 'duration' ? (meaningOf(token.text) ?? token.text) : token.text;
      const isKey = tokens[index - 1]?.text === '.';
      const truth = isKey ? undefined : readBoolean(token.text);
      if (truth !== undefined) return `${truth}`;
      const [kind, owner] =
        isChannel && index === 0
          ? (['channel', ''] as const)
          : this.declarationOf(
              token.text,
              isKey ? heads[depth] : undefined,
              tokens.at(index + 1)?.text === '(',
            );
      heads[depth] = isKey ? '' : token.text;
      if (!kind) return token.text;
      const name = this.renamed(kind, owner, token.text);
      uses.push(identityOf({ kind, owner, name }));
      data += text.slice(copied, token.offset) + name;
      copied = token.end;
      return name;
    });
    const fixed =
      uses.length === 0 &&
      orFault(
        () => Compiler.plain('').evaluate('value', text).toString(),
        () => '',
      );
    return { data: data + text.slice(copied), meaning: fixed || words.join(' '), uses };
  }

  /** Where a name is declared. `head` is what it is a key of. A function, and a key of a table, are declared nowhere. */
  private declarationOf(
    name: string,
    head: string | undefined,
    isCalled: boolean,
  ): [kind: Kind | undefined, owner: string] {
    const declares = (field: Field): boolean =>
      ['variables', 'constants', 'data', 'components'].some((section) => field.get(section)?.get(name)) ||
      (field.get('clocks')?.items.some(({ text }) => text === name) ?? false);
    if (head === undefined) {
      if (declares(this.field)) return ['constant', this.owner];
      return [isCalled && !declares(this.root) ? undefined : 'constant', ''];
    }
    const component = this.root.get('components')?.get(head);
    return [
      component && (declares(component) ? 'constant' : 'location'),
      this.renamed('component', '', head),
    ];
  }

  private renamed(kind: Kind, owner: string, name: string): string {
    return this.renames.get(identityOf({ kind, owner, name })) ?? name;
  }
}

/** The model must be valid. */
export function entriesOf(root: Field, renames: Renames = new Map()): Entry[] {
  return new EntryReader(root, root, '', renames).read();
}

/** The same for texts that mean the same, in an entry of a table under `constants`. */
export const meaningOfEntry = (text: string): string =>
  meaningOf(text) ??
  tokensOf(text)
    .map((token) => token.text)
    .join(' ');

export function endOf({ values }: Entry, end: 'from' | 'to'): string {
  return values.get(end)?.meaning ?? '';
}

/** The keys under which two entries mean different things. */
export function differingKeys(a: Entry, b: Entry): string[] {
  const keys = new Set([...a.values.keys(), ...b.values.keys()]);
  return [...keys].filter((key) => a.values.get(key)?.meaning !== b.values.get(key)?.meaning);
}
