/** Document to Model: resolves the names and expressions of a YAML or JSON model, which is one component. */
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  hasError,
  type Place,
  quoted,
} from '../../diagnostics/diagnostic.js';
import { attempt, Fault } from '../../diagnostics/fault.js';
import { didYouMean, listNames, LocationIndex, suggestion } from '../../diagnostics/names.js';
import type { Player, Valuation } from '../../game/game.js';
import { Evaluator } from '../../model/expression/evaluator.js';
import { emptyMemory, STATIC } from '../../model/expression/memory.js';
import { explainedBy, type WithConstants } from '../../model/games.js';
import { type ModelFile, modelFile } from '../../model/model-file.js';
import {
  type Component,
  type Corner,
  type Location,
  type Model,
  NO_RESETS,
  type Transition,
} from '../../model/model.js';
import { finalCostOf } from '../../model/steps/final-cost.js';
import type { Document } from '../document/document.js';
import { Field } from '../document/field.js';
import { type Compile, Compiler } from '../expression/compiler.js';
import { Declarations, type Formula } from './declarations.js';
import { DocumentRevision } from './revision/document-revision.js';
import { readOverrides, settle } from './settings.js';
import { readUpdate } from './update.js';

const NO_CORNERS: readonly Corner[] = [];
const NO_TARGET =
  'this model has no target, so no play can end and every value is inf; add "target: true" to the location where the work is done, or name it with "to" in a check or --to in "ptg solve"';

const OWNERS: ReadonlyMap<string, Player> = new Map([
  ['controller', 'controller'],
  ['min', 'controller'],
  ['environment', 'environment'],
  ['max', 'environment'],
]);

/** The result is sound only if `diagnostics` holds no error afterwards. */
export function readModel(document: Document, diagnostics: Diagnostic[]): ModelFile | undefined {
  return new ModelReader(Field.root(document), diagnostics).read(document);
}

/** Only the memory depends on the constants. */
function modelMaker(
  declarations: Declarations,
  compiler: Compiler,
  component: Component,
  initial: number,
): (overridden: Valuation, diagnostics: Diagnostic[]) => Model | undefined {
  const cell = { name: '', kind: 'location', min: 0, max: component.locations.length - 1 } as const;
  const readCondition: Model['readCondition'] = (source, diagnostics) =>
    attempt(source, diagnostics, () => {
      const { tree, used } = compiler.condition(source.text);
      const clocks = used.filter(({ type }) => type === 'clock').map(({ index }) => index);
      const slots = used
        .filter(({ type, index }) => type !== 'clock' && index < STATIC)
        .map(({ index }) => index);
      return { tree, source, clocks, slots };
    });
  return (overridden, diagnostics) => {
    const memory = settle(declarations, [cell, initial], overridden, diagnostics);
    const { clocks } = declarations;
    return (
      memory && {
        clocks,
        channels: [],
        memory,
        components: [component],
        isNetwork: false,
        overridden,
        readCondition,
      }
    );
  };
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

  read(document: Document): ModelFile | undefined {
    const { root, clocks, declarations, diagnostics } = this;
    const written = root.get('locations');
    const locations: Location[] = [];
    for (const name of this.locationNames) {
      const field = written?.get(name);
      if (field) locations.push(this.readLocation(name, field));
    }
    const transitions = (root.get('transitions')?.items ?? [])
      .map((field, index) => this.readTransition(field, index, locations))
      .filter((transition) => transition !== undefined);
    const ignored = new Set(root.get('ignore')?.items.map(({ text }) => text));

    const initial = this.findLocation(root.scalar('initial'));
    if (initial === undefined || !declarations.isComplete) return undefined;
    const modelWith = modelMaker(
      declarations,
      this.compiler,
      { name: '', slot: 0, locations, transitions },
      initial,
    );
    const model = modelWith(new Map(), diagnostics);
    if (!model) return undefined;
    const withConstants: WithConstants = (overrides, problems) => {
      const found: Diagnostic[] = [];
      const overridden = readOverrides(declarations, overrides, problems);
      const other = hasError(problems) ? undefined : modelWith(overridden, found);
      problems.push(...explainedBy(overridden, found));
      return other;
    };
    const aimless =
      written && !ignored.has('no-target') && !locations.some(({ target }) => target)
        ? diagnosticAt(written.keyAt(), 'no-target', NO_TARGET, 'warning')
        : undefined;
    const unused = new Map(declarations.unused().filter(([, { code }]) => !ignored.has(code)));
    const revision = new DocumentRevision(document, clocks, readModel);
    const name = root.scalar('name')?.text;
    return modelFile(
      { file: document.file, name, model, withConstants, ignored, unused, aimless, revision },
      diagnostics,
    );
  }

  private readLocation(name: string, field: Field): Location {
    const owner = field.get('owner');
    const target = field.get('target')?.boolean === true;
    const cost = field.get('cost');
    if (!target && (!owner || cost)) this.checkOrdinary(name, field);
    return {
      name,
      leaver: (owner && OWNERS.get(owner.text.toLowerCase())) ?? 'nobody',
      rate: this.formula(field.get('rate'), this.compiler.number),
      invariant: this.formula(field.get('invariant'), this.compiler.invariant),
      urgency: field.get('urgent')?.boolean ? 'urgent' : undefined,
      target,
      finalCost: cost ? this.readFinalCost(cost) : NO_CORNERS,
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

  private readFinalCost(field: Field): Corner[] {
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
    const fixed = corners.flatMap(({ at }) => (at.used.length === 0 ? { at, cost: undefined } : []));
    const points = finalCostOf(fixed, new Evaluator(emptyMemory()), []);
    if (points instanceof Fault) this.diagnostics.push(points.report());
    return corners;
  }

  private readTransition(
    field: Field,
    index: number,
    locations: readonly Location[],
  ): Transition | undefined {
    const from = this.findLocation(field.scalar('from'));
    const to = this.findLocation(field.scalar('to'));
    const guard = this.formula(field.get('guard'), this.compiler.condition);
    const cost = this.formula(field.get('cost'), this.compiler.number);
    const resets = this.readResets(field.get('reset'));
    const update = readUpdate(field.get('update'), this.declarations, this.compiler, this.diagnostics);
    if (from === undefined || to === undefined) return undefined;
    const name = field.scalar('name')?.text;
    const isEnvironments =
      field.get('uncontrollable')?.boolean || locations.at(from)?.leaver === 'environment';
    const player = isEnvironments ? 'environment' : 'controller';
    return {
      index,
      name,
      from,
      to,
      player,
      guard,
      synchronisation: undefined,
      cost,
      resets,
      update,
      place: field.at(),
    };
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

  private formula<T>(source: Field | undefined, compile: Compile<T>): Formula<T> | undefined {
    return this.declarations.formula(source, compile);
  }

  private report(place: Place, code: DiagnosticCode, message: string): void {
    this.diagnostics.push(diagnosticAt(place, code, message));
  }
}
