/** A network's channels. They have names of their own, which only `send` and `receive` use. */
import * as ir from '../../model/expression/tree.js';
import { diagnosticAt, type Place, quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Channel, Synchronisation } from '../../model/model.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import type { Field } from '../document/field.js';
import type { Compiler } from '../expression/compiler.js';
import { FollowOn } from '../expression/scope.js';
import { asNumber, orFault } from '../expression/terms.js';
import { isName, namesIn } from '../expression/tokens.js';
import type { Names } from './names.js';
import { readSize } from './variables.js';

interface Declared {
  readonly first: number;
  /** Null if it could not be read. */
  readonly size: number | undefined | null;
  readonly place: Place;
}

export class Channels {
  readonly all: Channel[] = [];
  private readonly declared = new Map<string, Declared>();
  private readonly used = new Set<string>();

  constructor(
    section: Field | undefined,
    private readonly names: Names,
  ) {
    if (section?.isMap) for (const [name, field] of section.entries) this.declare(name, field.keyAt(), field);
    else
      for (const item of section?.items ?? []) if (item.text) this.declare(item.text, item.at(), undefined);
  }

  read(transition: Field, compiler: Compiler): Synchronisation | undefined {
    const { reading } = this.names;
    const [send, receive] = [transition.scalar('send'), transition.scalar('receive')];
    if (send && receive) {
      const message =
        'a transition can send or receive, not both; receive into a location that is "committed", and send from there';
      return reading.report(receive.keyAt(), 'bad-channel', message);
    }
    const channel = reading.label(send ?? receive, (text) => this.numberOf(text, compiler));
    return channel && { sends: send !== undefined, urgent: false, channel };
  }

  /** For a transition that is never compiled. */
  mention(transition: Field): void {
    for (const key of ['send', 'receive'])
      this.used.add(namesIn(transition.get(key)?.text ?? '').at(0) ?? '');
  }

  unused(): [string, Diagnostic][] {
    return [...this.declared].flatMap(([name, { place }]) => {
      const message = `the channel ${quoted(name)} is not used: no transition sends or receives on it; use it, or remove it`;
      return this.used.has(name)
        ? []
        : [[`channel ${name}`, diagnosticAt(place, 'unused-channel', message, 'warning')]];
    });
  }

  private declare(name: string, place: Place, field: Field | undefined): void {
    const { reading } = this.names;
    if (this.declared.has(name))
      return reading.report(
        place,
        'bad-channel',
        `the channel ${quoted(name)} is declared twice; remove one`,
      );
    if (!isName(name)) {
      const remedy = /[([]/.test(name)
        ? 'for several, write a map, as in `channels: { go: { size: 3 } }`'
        : 'use letters, digits and _, and start with a letter';
      reading.report(place, 'bad-channel', `${quoted(name)} cannot name a channel; ${remedy}`);
    }
    const written = field?.get('size');
    const size = written && (readSize(written, this.names, 'bad-channel') ?? null);
    this.declared.set(name, { first: this.all.length, size, place });
    const broadcast = field?.get('broadcast')?.boolean === true;
    for (let index = 0; index < (size ?? 1); index++)
      this.all.push({ name: written ? `${name}(${index})` : name, urgent: false, broadcast });
  }

  private numberOf(text: string, compiler: Compiler): ir.Expression {
    const refuse = (offset: number, message: string): ExpressionError =>
      new ExpressionError('bad-channel', offset, message);
    if (/[!?]\s*$/.test(text))
      throw refuse(text.trimEnd().length - 1, 'the key says whether it sends or receives; remove the sign');
    return compiler.resolve(text, (resolver, tree) => {
      const [head, indexes] = tree.kind === 'call' ? [tree.head, tree.operands] : [tree, []];
      if (head.kind !== 'name' || indexes.length > 1)
        throw refuse(
          0,
          'one channel is needed here; write its name, with one index if it has a size, as in go or go(i)',
        );
      const { name, offset } = head;
      const { first, size } = this.declared.get(name) ?? this.refuseUnknown(name, offset);
      this.used.add(name);
      if (size === null) throw new FollowOn();
      if (size === undefined && indexes.length > 0)
        throw refuse(
          offset,
          `the channel ${quoted(name)} has no "size", so it takes no index; remove the index, or give it one`,
        );
      if (size === undefined) return ir.number(first);
      if (indexes.length === 0)
        throw refuse(offset, `${quoted(name)} stands for ${size} channels; say which, as in ${name}(0)`);
      const index = asNumber(resolver.term(indexes[0]));
      const element = {
        kind: 'element',
        name,
        array: ir.number(first),
        index,
        min: 0,
        max: size - 1,
        size: 1,
        offset: indexes[0].offset,
      } as const;
      return index.kind === 'number'
        ? orFault(
            () => ir.number(compiler.run(element)),
            (fault) => fault,
          )
        : element;
    });
  }

  private refuseUnknown(name: string, offset: number): never {
    const known = [...this.declared.keys()];
    const remedy =
      suggestion(name, known) ??
      (known.length > 0
        ? `the model's "channels" are ${listNames(known)}`
        : `declare it, as in \`channels: [${name}]\``);
    throw new ExpressionError('bad-channel', offset, `unknown channel ${quoted(name)}; ${remedy}`);
  }
}
