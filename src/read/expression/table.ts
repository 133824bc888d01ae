/** A node as expressions see it, for one setting of a model's constants. */
import type * as ir from '../../model/expression/tree.js';
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Value } from '../../game/valuation.js';
import { type Scalar, scalarOf } from '../../math/scalar.js';
import type { Node } from './node.js';
import { orFault } from './terms.js';
import { isName } from './tokens.js';

/** How the single values of one table are read. */
export interface Reader {
  /** Of a data file: its name. Messages then show no more of it than they must. */
  readonly file?: string | undefined;
  /** Throws `ExpressionError`, with an offset into the node's text. `name` is the entry's. */
  valueOf(text: string, name: string): Value;
}

export function entryName(table: string, key: number | string): string {
  if (typeof key === 'number') return `${table}(${key})`;
  return isName(key) ? `${table}.${key}` : `${table}('${key}')`;
}

export class Table implements ir.Table {
  private readonly entries = new Map<number | string, Table>();
  private known: Value | Fault | undefined;
  private isBeingRead = false;

  constructor(
    readonly name: string,
    private readonly node: Node,
    private readonly reader: Reader,
  ) {}

  get isSingle(): boolean {
    return this.node.content.children === undefined;
  }

  entry(key: Scalar | string, offset: number): Table {
    const known = typeof key === 'object' ? undefined : this.entries.get(key);
    if (known) return known;
    const { list } = this.use();
    const node = list && typeof key === 'number' && key >= 0 ? list.at(key) : this.node.child(key.toString());
    if (!node) throw new ExpressionError('out-of-range', offset, this.describeMissing(key));
    const step = typeof key === 'number' && list ? key : key.toString();
    const table = new Table(entryName(this.name, step), node, this.reader);
    if (typeof key !== 'object') this.entries.set(key, table);
    return table;
  }

  read(want: ir.Want | 'length', offset: number): Scalar {
    const { list, map } = this.use();
    if (want === 'length') {
      const length = list?.length ?? map?.size;
      if (length !== undefined) return length;
      throw new ExpressionError(
        'expression-type',
        offset,
        `${quoted(this.name)} is a single value, so it has no length; make it a list`,
      );
    }
    if (list ?? map) {
      const message = `${quoted(this.name)} is a ${list ? 'list' : 'map'}, and one value is needed here; pick an entry, as in ${this.name}${list ? '(0)' : '.key'}`;
      throw new ExpressionError('expression-type', offset, message);
    }
    const { text } = this.node;
    if (typeof want === 'object') return this.readName(text.trim(), want);
    const value = this.value();
    if (typeof value === 'boolean' && want !== 'number') return Number(value);
    if (typeof value === 'object' && want !== 'boolean') return scalarOf(value);
    throw this.fault(
      `is ${quoted(text)}, and the model needs ${want === 'boolean' ? 'true or false' : 'a number'} there; correct it, or use another entry`,
    );
  }

  /** Of a single value. */
  value(): Value {
    const { content, text } = this.use();
    if (this.known === undefined) {
      if (this.isBeingRead)
        throw new Fault(
          content,
          0,
          'constant-cycle',
          `${quoted(this.name)} depends on itself; give it a value of its own`,
        );
      this.isBeingRead = true;
      try {
        this.known = this.reader.valueOf(text, this.name);
      } catch (error) {
        this.known = Fault.from(error, content);
      } finally {
        this.isBeingRead = false;
      }
    }
    if (this.known instanceof Fault) throw this.known;
    return this.known;
  }

  /** The key that a single value stands for, if it is text and no number. */
  asKey(): string | undefined {
    const value = this.isSingle
      ? orFault<Value>(
          () => this.value(),
          () => this.node.text.trim(),
        )
      : undefined;
    return typeof value === 'string' && !this.node.content.doubt ? value : undefined;
  }

  /** The keys that the first entry has so many levels down. */
  keysAfter(levels: number): readonly string[] {
    let node: Node | undefined = this.node;
    for (let level = 0; level < levels; level++) [node] = node?.children?.values() ?? [];
    return [...(node?.map?.keys() ?? [])];
  }

  private readName(text: string, { names, isLenient }: Exclude<ir.Want, string>): number {
    const index = names.indexOf(names.includes(text) ? text : (this.asKey() ?? text));
    if (index >= 0 || isLenient) return index;
    throw this.fault(
      `is ${quoted(text)}, which is none of the model's values; ${suggestion(text, names) ?? `write one of ${listNames(names)}`}`,
    );
  }

  private use(): Node {
    const { node } = this;
    node.isUsed = true;
    if (node.content.doubt) throw this.fault(node.content.doubt);
    return node;
  }

  private fault(problem: string): Fault {
    return new Fault(
      this.node.content,
      0,
      this.reader.file ? 'bad-data' : 'expression-type',
      `${this.name} ${problem}`,
    );
  }

  private describeMissing(key: Scalar | string): string {
    const [{ list, map }, { file }, name] = [this.node, this.reader, quoted(this.name)];
    if (list && typeof key === 'string')
      return `${name} is a list, so it has no key ${quoted(key)}; pick an entry first, as in ${entryName(`${this.name}(0)`, key)}`;
    if (list) {
      const range = list.length > 0 ? `whose indexes are 0..${list.length - 1}` : 'which is empty';
      return `the index ${key.toString()} is outside ${name}, ${range}; test it first, or lengthen the table`;
    }
    if (!map) return `${name} is a single value, so it has no parts; remove the index or key`;
    const keys = [...map.keys()];
    const remedy =
      suggestion(key.toString(), keys) ??
      (file ? `add it to ${file}, or correct the spelling` : `its keys are ${listNames(keys)}`);
    return `${name} has no key ${quoted(key.toString())}; ${remedy}`;
  }
}
