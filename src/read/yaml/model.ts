/** Document to Model: resolves the names and compiles the expressions of a YAML or JSON model. */
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  type Place,
  quoted,
} from '../../diagnostics/diagnostic.js';
import { didYouMean, listNames, LocationIndex, suggestion } from '../../diagnostics/names.js';
import type { Player } from '../../game/game.js';
import type { Model } from '../../model/model-file.js';
import type { Document } from '../document/document.js';
import { Field } from '../document/field.js';
import { type Compiled, Compiler } from '../expression/compiler.js';
import { NO_VALUES } from '../expression/scope.js';
import type {
  CornerDefinition,
  Formula,
  LocationDefinition,
  TransitionDefinition,
} from '../states/definition.js';
import { misplacedCorner } from '../states/final-cost.js';
import { Instances } from '../states/instantiate.js';
import { Declarations } from './declarations.js';
import { DocumentRevision } from './revision/document-revision.js';
import { readUpdate } from './update.js';

const NO_RESETS: readonly number[] = [];

const NO_TARGET =
  'this model has no target, so no play can end and every value is inf; add "target: true" to the location where the work is done, or name it with "to" in a check or --to in "ptg solve"';

const OWNERS: ReadonlyMap<string, Player> = new Map([
  ['controller', 'controller'],
  ['min', 'controller'],
  ['environment', 'environment'],
  ['max', 'environment'],
]);

/** The result is sound only if `diagnostics` holds no error afterwards. */
export function readModel(document: Document, diagnostics: Diagnostic[]): Model | undefined {
  return new ModelReader(Field.root(document), diagnostics).read(document);
}

class ModelReader {
  private readonly declarations: Declarations;
  private readonly clocks: readonly string[];
  private readonly compiler: Compiler;
  private readonly locationNames: readonly string[];
  private readonly locations: LocationIndex;

  constructor(
    private readonly root: Field,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.declarations = new Declarations(root, diagnostics);
    this.clocks = this.declarations.clocks;
    this.compiler = new Compiler(this.declarations.scope);
    this.locationNames = root.get('locations')?.keys ?? [];
    this.locations = new LocationIndex(
      this.locationNames,
      (name) => this.declarations.kindOf(name) === 'variable',
    );
  }

  read(document: Document): Model | undefined {
    const { root, clocks, declarations, diagnostics } = this;
    const written = root.get('locations');
    const locations: LocationDefinition[] = [];
    for (const name of this.locationNames) {
      const field = written?.get(name);
      if (field) locations.push(this.readLocation(name, field));
    }
    const transitions = (root.get('transitions')?.items ?? [])
      .map((field, index) => this.readTransition(field, index))
      .filter((transition) => transition !== undefined);
    const ignored = new Set(root.get('ignore')?.items.map(({ text }) => text));

    const initial = this.findLocation(root.scalar('initial'));
    if (initial === undefined || !declarations.isComplete) return undefined;
    const { constants, variables, scope } = declarations;
    const definition = { clocks, constants, variables, scope, initial, locations, transitions };
    const instances = new Instances(definition, this.locations, this.compiler);
    diagnostics.push(...instances.problemsAsWritten());
    const aimless =
      written && !ignored.has('no-target') && !locations.some(({ target }) => target)
        ? diagnosticAt(written.keyAt(), 'no-target', NO_TARGET, 'warning')
        : undefined;
    return {
      file: document.file,
      name: root.scalar('name')?.text,
      ignored,
      unused: new Map(declarations.unused().filter(([, { code }]) => !ignored.has(code))),
      locations,
      transitions: transitions.map(({ name, from, to, place }) => ({
        name: name ?? `${locations[from].name} → ${locations[to].name}`,
        from,
        to,
        place,
      })),
      revision: new DocumentRevision(document, clocks, readModel),
      instantiate: (scenario) => {
        const outcome = instances.instantiate(scenario);
        return aimless && !scenario.to
          ? { ...outcome, diagnostics: [...outcome.diagnostics, aimless] }
          : outcome;
      },
    };
  }

  private readLocation(name: string, field: Field): LocationDefinition {
    const owner = field.get('owner');
    const target = field.get('target')?.boolean === true;
    const cost = field.get('cost');
    if (!target && (!owner || cost)) this.checkOrdinary(name, field);
    return {
      name,
      owner: owner && OWNERS.get(owner.text.toLowerCase()),
      rate: this.formula(field.get('rate'), this.compiler.number),
      invariant: this.formula(field.get('invariant'), this.compiler.invariant),
      urgent: field.get('urgent')?.boolean === true,
      target,
      finalCost: cost ? this.readFinalCost(cost) : [],
      place: field.keyAt(),
    };
  }

  /** What only a target may do. A misspelt key or word has been reported, and is not held against it again. */
  private checkOrdinary(name: string, field: Field): void {
    const mentions = (key: string): boolean => didYouMean(key, field.keys) !== undefined;
    if (!field.isMap || (mentions('target') && field.get('target')?.boolean !== false)) return;
    if (!mentions('owner')) {
      const message = `the location ${quoted(name)} has no owner; add "owner: controller" or "owner: environment", or "target: true" if a play ends there`;
      this.report(field.keyAt(), 'missing-owner', message);
    }
    const cost = field.get('cost');
    if (cost) {
      const message = `only a target has a "cost", and ${quoted(name)} is not one; use "rate" for a cost per unit of time, or put the cost on a transition`;
      this.report(cost.keyAt(), 'bad-final-cost', message);
    }
  }

  private readFinalCost(field: Field): CornerDefinition[] {
    const { number } = this.compiler;
    if (!field.isList) return [{ at: undefined, cost: this.formula(field, number) }];
    if (this.clocks.length > 1) {
      const message = `a final cost made of points needs a model with one clock, and this one has ${this.clocks.length}; write one number`;
      this.report(field.at(), 'bad-final-cost', message);
    }
    this.declarations.use(this.clocks[0]);
    const corners = field.items.flatMap(({ items }) => {
      if (items.length !== 2) return [];
      const [at, cost] = items.map((item) => this.formula(item, number));
      return at ? { at, cost } : [];
    });
    const fixed = corners.flatMap(({ at }) => (at.compiled.used.length === 0 ? at : []));
    const fault = misplacedCorner(
      fixed,
      fixed.map(({ compiled }) => compiled.evaluate(NO_VALUES)),
    );
    if (fault) this.report(fault.source.at(), fault.code, fault.message);
    return corners;
  }

  private readTransition(field: Field, index: number): TransitionDefinition | undefined {
    const from = this.findLocation(field.scalar('from'));
    const to = this.findLocation(field.scalar('to'));
    const guard = this.formula(field.get('guard'), this.compiler.condition);
    const cost = this.formula(field.get('cost'), this.compiler.number);
    const resets = this.readResets(field.get('reset'));
    const update = readUpdate(field.get('update'), this.declarations, this.compiler, this.diagnostics);
    if (from === undefined || to === undefined) return undefined;
    const name = field.scalar('name')?.text;
    const uncontrollable = field.get('uncontrollable')?.boolean === true;
    return { index, name, from, to, guard, resets, cost, update, uncontrollable, place: field.at() };
  }

  private readResets(field: Field | undefined): readonly number[] {
    if (!field || field.boolean === false) return NO_RESETS;
    if (field.boolean) {
      if (this.clocks.length > 1) {
        const message = `"reset: ${field.text}" does not say which clock; list some of ${listNames(this.clocks)}`;
        this.report(field.at(), 'bad-clock', message);
      }
      return [0];
    }
    const resets = new Set<number>();
    for (const item of field.items) {
      const binding = this.declarations.scope.names.get(item.text);
      if (binding?.type === 'clock') {
        resets.add(binding.index);
      } else if (item.text && !this.declarations.isUnread(item.text)) {
        const remedy =
          suggestion(item.text, this.clocks) ??
          `"reset" takes the bare names of clocks to set to 0, and the model's "clocks" are ${listNames(this.clocks)}`;
        this.report(item.at(), 'unknown-clock', `unknown clock ${quoted(item.text)}; ${remedy}`);
      }
    }
    return [...resets];
  }

  private findLocation(name: Field | undefined): number | undefined {
    return name && this.locationNames.length > 0
      ? this.locations.find(name, this.diagnostics, 'model')
      : undefined;
  }

  private formula<T>(
    source: Field | undefined,
    compile: (text: string) => Compiled<T>,
  ): Formula<T> | undefined {
    return this.declarations.formula(source, compile);
  }

  private report(place: Place, code: DiagnosticCode, message: string): void {
    this.diagnostics.push(diagnosticAt(place, code, message));
  }
}
