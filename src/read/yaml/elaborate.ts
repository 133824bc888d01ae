/**
 * A YAML or JSON model to a Model, for one setting of its constants. Templates, loops and arrays are written out,
 * since the constants decide how many there are. All names are declared before any location is read, so that
 * components can name one another.
 */
import { hasError, type Place, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt, ExpressionError } from '../../diagnostics/fault.js';
import { LocationIndex } from '../../diagnostics/names.js';
import type { Valuation } from '../../game/valuation.js';
import { addCell } from '../../model/expression/memory.js';
import type { Condition } from '../../model/expression/tree.js';
import { type Component, type Model, SPARE_CLOCK, type StateCondition } from '../../model/model.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import { indexBy } from '../../util/collections.js';
import type { Field } from '../document/field.js';
import type { Context, Template, TemplateInstance } from '../expression/scope.js';
import { asCondition } from '../expression/terms.js';
import { namesIn } from '../expression/tokens.js';
import { Channels } from './channels.js';
import { declareConstants, type Trees } from './constants.js';
import { STAY, usesDuration } from './duration.js';
import { type Part, readLocation } from './locations.js';
import { turnsOf } from './loops.js';
import { DEFAULT_CLOCK, hidesNames, Names, Reading } from './names.js';
import { findLocation, TransitionReader } from './transitions.js';
import { declareNamedValues, declareVariables } from './variables.js';

const FLAT_KEYS = ['initial', 'locations', 'transitions'];

interface Instance {
  readonly name: string;
  readonly field: Field;
  readonly names: Names;
  readonly slot: number;
  readonly index: LocationIndex;
  stay?: number | undefined;
}

export class Elaboration {
  readonly names: Names;
  /** Sound only if no error was reported. */
  readonly model: Model | undefined;
  private readonly reading: Reading;
  private readonly channels: Channels;
  private readonly clocks: string[] = [];
  private readonly isNetwork: boolean;
  private isComplete = true;

  constructor(
    private readonly root: Field,
    trees: Trees,
    overridden: Valuation,
    context: Context,
    diagnostics: Diagnostic[],
  ) {
    const reading = (this.reading = new Reading(context, diagnostics));
    const names = (this.names = new Names(reading));
    const templates = root.get('components')?.entries ?? [];
    const isNetwork = (this.isNetwork = root.get('components') !== undefined);
    const owners = [root, ...templates.map(([, field]) => field)];
    reading.hasHiddenNames = owners.some((owner) => owner.keys.some((key) => hidesNames(owner, key)));
    this.checkForm();
    declareNamedValues(
      owners.map((owner) => owner.get('variables')),
      reading,
    );
    const stay = this.declareClocks(root, names, '');
    declareConstants(root, trees, overridden, names);
    const instances = isNetwork
      ? templates.flatMap(([name, field]) => this.instancesOf(name, field))
      : [{ ...this.instance('', root, names), stay }];
    this.isComplete = declareVariables(root.get('variables'), names, '') && this.isComplete;
    for (const instance of isNetwork ? instances : []) {
      const { name, field, names: own } = instance;
      instance.stay = this.declareClocks(field, own, `${name}.`);
      this.isComplete = declareVariables(field.get('variables'), own, `${name}.`) && this.isComplete;
    }
    this.channels = new Channels(root.get('channels'), names);
    const components = this.componentsOf(instances, isNetwork ? owners.slice(1) : [root]);
    const target = reading.label(root.get('target'), (text) => this.readTarget(text));
    if (root.get('components')?.isMap && instances.length === 0 && !hasError(diagnostics))
      reading.report(
        root.get('components')?.keyAt() ?? root.at(),
        'bad-component',
        'no component has an instance; give a "for" a range that is not empty',
      );
    if (!this.isComplete || reading.hasHiddenNames || instances.length === 0) return;
    const clocks = this.clocks.length > 0 ? this.clocks : [SPARE_CLOCK];
    const readCondition: Model['readCondition'] = (source, found) => this.readCondition(source, found);
    this.model = {
      clocks,
      channels: this.channels.all,
      memory: context.memory,
      components,
      isNetwork,
      target,
      overridden,
      readCondition,
    };
  }

  unused(): [string, Diagnostic][] {
    return [...this.reading.unused(), ...this.channels.unused()];
  }

  private checkForm(): void {
    const { root, reading, isNetwork } = this;
    for (const key of isNetwork ? FLAT_KEYS : ['channels']) {
      const field = root.get(key);
      const message = isNetwork
        ? `a model with "components" has no "${key}" of its own; move it into a component`
        : 'channels join components, and this model has none; put its parts under "components", or remove "channels"';
      if (field) reading.report(field.keyAt(), 'bad-component', message);
    }
  }

  /** Gives the index of `stay`. A flat model has the clock `x` unless it declares others, or `stay` is all that it needs. */
  private declareClocks(owner: Field, names: Names, prefix: string): number | undefined {
    const declare = (name: string, place?: Place): void => {
      const binding = { type: 'clock', index: this.clocks.length } as const;
      if (names.declare(name, { kind: 'clock', place, bind: () => binding })) this.clocks.push(prefix + name);
    };
    for (const item of owner.get('clocks')?.items ?? []) if (item.text) declare(item.text, item.at());
    const hasStay = usesDuration(owner);
    if (!this.isNetwork && this.clocks.length === 0 && (!hasStay || namesDefaultClock(owner)))
      declare(DEFAULT_CLOCK);
    if (!hasStay) return undefined;
    const rival = names.declared.has(STAY) ? undefined : names.find(STAY)?.place;
    if (rival)
      this.reading.report(
        rival,
        'bad-name',
        `"duration" gives each component that uses it a clock "${STAY}"; rename this`,
      );
    if (!names.declared.has(STAY)) declare(STAY);
    this.reading.mention(STAY);
    return this.clocks.indexOf(prefix + STAY);
  }

  private instance(
    name: string,
    field: Field,
    names: Names,
    index = new LocationIndex(field.get('locations')?.keys ?? []),
  ): Instance {
    const initial = findLocation(field.scalar('initial'), index, this.reading);
    this.isComplete &&= initial !== undefined;
    const slot = addCell(
      this.reading.context.memory,
      'state',
      { name, kind: 'location', min: 0, max: index.size - 1 },
      initial ?? 0,
    );
    return { name, field, names, slot, index };
  }

  private instancesOf(name: string, field: Field): Instance[] {
    const { names, reading } = this;
    const [loop, locations] = [field.get('for'), field.get('locations')?.keys ?? []];
    const turns =
      loop || reading.allowance.take('instances', 1, () => field.keyAt())
        ? turnsOf(loop, names, names.fixed, 'instances')
        : undefined;
    const instances = new Map<string, TemplateInstance>();
    const template: Template = { arity: loop?.items.length ?? 0, locations, instances };
    names.declare(name, {
      kind: 'component',
      place: field.keyAt(),
      hasParts: true,
      bind: () => turns && { type: 'component', template },
    });
    this.isComplete &&= turns !== undefined;
    const index = new LocationIndex(locations);
    return (turns ?? []).map((turn) => {
      const own = new Names(reading, names, name);
      for (const { name: counter, value } of turn.values)
        own.declare(counter, {
          kind: 'loop value',
          place: loop?.at(),
          bind: () => ({ type: 'constant', sort: 'number', value }),
        });
      const values = turn.values.map(({ value }) => value);
      const instance = this.instance(loop ? `${name}(${values.join(', ')})` : name, field, own, index);
      const members = {
        lookup: (member: string) => (own.declared.has(member) ? own.lookup(member) : undefined),
        names: () => own.declared.keys(),
      };
      instances.set(values.join(), { values, slot: instance.slot, members });
      return instance;
    });
  }

  private componentsOf(instances: readonly Instance[], templates: readonly Field[]): Component[] {
    const { reading, channels, clocks, isNetwork } = this;
    const byTemplate = indexBy(instances, ({ field }) => field);
    const components: Component[] = [];
    let first = 0;
    for (const field of templates) {
      const [own = [], written = []] = [byTemplate.get(field), field.get('transitions')?.items];
      if (own.length === 0) reading.mention(field.data);
      if (own.length === 0) for (const transition of written) channels.mention(transition);
      const problemsBefore = reading.diagnostics.length;
      for (const { name, names, slot, index, stay } of own) {
        const part: Part = { field, names, isNetwork, stay, clocks };
        const sources = (field.get('locations')?.entries ?? []).map(([key, location]) =>
          readLocation(key, location, part),
        );
        const transitions = new TransitionReader(part, sources, index, channels).read(
          first,
          slot !== own[0].slot,
        );
        components.push({ name, slot, locations: sources.map(({ location }) => location), transitions });
        // The other instances would meet the same mistakes.
        if (reading.diagnostics.length > problemsBefore) break;
      }
      this.isComplete &&= own.length <= 1 || reading.diagnostics.length === problemsBefore;
      first += written.length;
    }
    return components;
  }

  private readTarget(text: string): Condition {
    const { compiler } = this.names;
    const names = this.root.get('locations')?.keys ?? [];
    if (names.includes(text) && !this.names.find(text))
      throw new ExpressionError(
        'expression-type',
        0,
        `a top-level "target" is a condition on variables; to end at ${quoted(text)}, write "target: true" in that location`,
      );
    const term = compiler.term(text);
    if (term.type !== 'condition') return asCondition(term);
    const message =
      '"target" cannot name a clock; add a location that is entered under that guard, or use a check\'s "to"';
    throw new ExpressionError('misplaced-clock', term.clockAt, message);
  }

  private readCondition(source: Written, diagnostics: Diagnostic[]): StateCondition | undefined {
    const { compiler } = this.names;
    this.reading.context.unrolled = 0;
    return attempt(source, diagnostics, () => {
      const { clocks, slots } = compiler.resolve(
        source.text,
        (resolver, tree) => (resolver.term(tree), resolver.members),
        true,
      );
      return { tree: compiler.condition(source.text), source, clocks: [...clocks], slots: [...slots] };
    });
  }
}

/** Whether a flat model's guards, invariants or resets name `x`, and it is nothing else. */
function namesDefaultClock(root: Field): boolean {
  if (['constants', 'variables', 'data'].some((section) => root.get(section)?.get(DEFAULT_CLOCK)))
    return false;
  const locations = root.get('locations')?.entries.map(([, location]) => location) ?? [];
  return [...locations, ...(root.get('transitions')?.items ?? [])]
    .flatMap((field) => ['guard', 'invariant', 'reset'].flatMap((key) => field.get(key)?.items ?? []))
    .some(({ text }) => text.includes(DEFAULT_CLOCK) && namesIn(text, true).includes(DEFAULT_CLOCK));
}
