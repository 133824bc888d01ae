/** The transitions of a flat model, or of one instance of a component, with their loops and sources written out. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { listNames, LocationIndex, suggestion } from '../../diagnostics/names.js';
import type { Expression, Label } from '../../model/expression/tree.js';
import { NO_RESETS, type Transition } from '../../model/model.js';
import { EVERY_LOCATION } from '../../model/spec.js';
import { remembered } from '../../util/collections.js';
import type { Field } from '../document/field.js';
import type { Compiler } from '../expression/compiler.js';
import { namesIn } from '../expression/tokens.js';
import type { Channels } from './channels.js';
import { conjoined, STAY } from './duration.js';
import { mentions, type Part, type Site } from './locations.js';
import { type Turn, turnsOf } from './loops.js';
import type { Reading } from './names.js';
import { readAssignment } from './update.js';

const NO_UPDATE: readonly Label<Expression>[] = [];

/** Gives a transition for any two ends. */
type Maker = (from: number, to: number) => Transition;

export class TransitionReader {
  /** The lists of clocks to reset, by their content. Steps share what is worked out for a list. */
  private readonly resetLists = new Map<string, readonly number[]>();

  constructor(
    private readonly part: Part,
    private readonly sources: readonly Site[],
    private readonly index: LocationIndex,
    private readonly channels: Channels,
  ) {}

  /** `first` is the number of transitions that the file has before these. `isCopy` says that another instance has them too. */
  read(first: number, isCopy: boolean): Transition[] {
    const { field, names } = this.part;
    const { reading } = names;
    const once: Turn[] = [{ compiler: names.compiler, values: [] }];
    const transitions: Transition[] = [];
    field.get('transitions')?.items.forEach((written, position) => {
      const problemsBefore = reading.diagnostics.length;
      const froms = this.sourcesOf(written);
      const to = findLocation(written.scalar('to'), this.index, reading);
      const loop = written.get('for');
      const turns = loop ? (turnsOf(loop, names, names.compiler, 'transitions') ?? []) : once;
      if (turns.length === 0) {
        reading.mention(written.data);
        this.channels.mention(written);
      }
      // The turns of a loop have been counted, and what was written out by hand is not.
      const copies = turns.length * (froms.length - Number(loop !== undefined || !isCopy));
      if (copies > 0 && !reading.allowance.take('transitions', copies, () => written.at())) return;
      const makers: Maker[] = [];
      for (const turn of turns) {
        makers.push(this.readTurn(written, first + position, turn));
        if (reading.diagnostics.length > problemsBefore || to === undefined) return;
      }
      if (to !== undefined)
        for (const from of froms) for (const make of makers) transitions.push(make(from, to));
    });
    return transitions;
  }

  private sourcesOf(transition: Field): number[] {
    const field = transition.get('from');
    const froms = field?.isList
      ? [...new Set(field.items.flatMap((item) => this.locationsNamed(item)))]
      : this.locationsNamed(field);
    if (this.part.isNetwork && !mentions(transition, 'receive'))
      for (const from of froms) this.requireOwner(this.sources[from]);
    return froms;
  }

  private locationsNamed(name: Field | undefined): number[] {
    const { sources, index, part } = this;
    if (name?.data === EVERY_LOCATION && !sources.some(({ location }) => location.name === EVERY_LOCATION))
      return sources.flatMap(({ location }, position) => (location.target ? [] : position));
    const found = findLocation(name, index, part.names.reading);
    return found === undefined ? [] : [found];
  }

  private requireOwner({ owner, location: { name, place } }: Site): void {
    const field = this.part.field.get('locations')?.get(name);
    if (owner || !field?.isMap || mentions(field, 'owner')) return;
    const message = `the location ${quoted(name)} has no owner, and a transition that is no "receive" leaves it; add "owner: controller" or "owner: environment"`;
    this.part.names.reading.report(place, 'missing-owner', message);
  }

  private readTurn(field: Field, index: number, { compiler, values }: Turn): Maker {
    const { names, stay, isNetwork } = this.part;
    const { reading } = names;
    const guard = reading.label(field.get('guard'), (text) => compiler.condition(text));
    const cost = reading.label(field.get('cost'), (text) => compiler.number(text));
    const resets = this.readResets(field.get('reset'), compiler);
    const update =
      field
        .get('update')
        ?.items.flatMap(
          (item) => reading.label(item, (text) => readAssignment(text, names, compiler)) ?? [],
        ) ?? NO_UPDATE;
    const channel = field.get('send') ?? field.get('receive');
    if (channel && !isNetwork)
      reading.report(
        channel.keyAt(),
        'bad-channel',
        'a channel joins two components, and this model has none; put its parts under "components"',
      );
    const synchronisation = channel && isNetwork ? this.channels.read(field, compiler) : undefined;
    const receives = synchronisation?.sends === false;
    const uncontrollable = field.get('uncontrollable');
    if (receives && uncontrollable?.boolean)
      reading.report(
        uncontrollable.keyAt(),
        'bad-channel',
        'a step belongs to whoever sends; move "uncontrollable" to the sending transition',
      );
    const [name, place] = [field.scalar('name')?.text, field.at()];
    const loop =
      values.length > 0 ? values.map((each) => `${each.name} = ${each.value}`).join(', ') : undefined;

    return (from, to) => {
      const { owner, least } = this.sources[from];
      const isOwners = !receives && (owner === 'environment' || !uncontrollable?.boolean);
      const keepsStay = stay === undefined || (!isOwners && from === to);
      return {
        index,
        name,
        loop,
        from,
        to,
        // A step is the environment's if any part of it is, so a receive must not be.
        player:
          !receives && (owner === 'environment' || uncontrollable?.boolean) ? 'environment' : 'controller',
        guard: isOwners ? conjoined(guard, least) : guard,
        synchronisation,
        cost,
        resets: this.shared(keepsStay ? resets : [...resets, stay]),
        update,
        place,
      };
    };
  }

  private shared(resets: readonly number[]): readonly number[] {
    if (resets.length === 0) return NO_RESETS;
    return remembered(this.resetLists, resets.join(), () => [...new Set(resets)]);
  }

  private readResets(field: Field | undefined, compiler: Compiler): readonly number[] {
    if (!field || field.boolean === false) return NO_RESETS;
    const { names } = this.part;
    const { reading } = names;
    const clockNamed = (name: string): number[] => {
      const binding = names.kindOf(name) === 'clock' ? names.find(name)?.bind() : undefined;
      return binding?.type === 'clock' ? [binding.index] : [];
    };
    if (field.boolean) {
      const all = names.namesOf('clock');
      const declared = all.filter((name) => name !== STAY || this.part.stay === undefined);
      const meant = declared.length > 0 ? declared : all;
      if (meant.length === 1) return clockNamed(meant[0]);
      const remedy = meant.length > 0 ? `list some of ${listNames(meant)}` : 'declare one under "clocks"';
      return (
        reading.report(
          field.at(),
          'bad-clock',
          `"reset: ${field.text}" does not say which clock; ${remedy}`,
        ) ?? NO_RESETS
      );
    }
    return field.items.flatMap((item) => {
      const { text } = item;
      if (!text || names.kindOf(text) === 'clock') return clockNamed(text);
      if (reading.hasHiddenNames) return [];
      const isMember = names.kindOf(namesIn(text).at(0) ?? '') === 'component';
      const term = isMember ? reading.attempt(item, () => compiler.term(text)) : undefined;
      if (term?.type === 'clock' && !term.minus && term.plus.kind === 'number')
        return term.plus.value as number;
      const clocks = names.namesOf('clock');
      const remedy =
        suggestion(text, clocks) ??
        `"reset" takes the bare names of clocks to set to 0, and ${clocks.length > 0 ? `the model's "clocks" are ${listNames(clocks)}` : 'a network has none until it declares some under "clocks"'}`;
      return reading.report(item.at(), 'unknown-clock', `unknown clock ${quoted(text)}; ${remedy}`) ?? [];
    });
  }
}

export function findLocation(
  name: Field | undefined,
  index: LocationIndex,
  { diagnostics }: Reading,
): number | undefined {
  return name?.text && index.size > 0 ? index.find(name, diagnostics, 'model') : undefined;
}
