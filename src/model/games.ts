/** A model's games, one for each scenario. */
import {
  type Diagnostic,
  diagnosticAt,
  distinct,
  type Loaded,
  loaded,
  quoted,
} from '../diagnostics/diagnostic.js';
import type { Game } from '../game/game.js';
import { atlasOf } from '../game/lazy/atlas.js';
import { explainedBy } from '../game/lazy/faults.js';
import { FlatGames } from '../game/lazy/flat-games.js';
import type { Atlas, Flattening, LazyGame, Overflow, Starts } from '../game/lazy/game.js';
import { VectorSet } from '../game/lazy/vectors.js';
import type { Valuation } from '../game/valuation.js';
import { Rational } from '../math/rational.js';
import { rationalOf } from '../math/scalar.js';
import { remembered } from '../util/collections.js';
import { DEFAULT_MAX_STATES } from '../util/limits.js';
import { unlessInterrupted } from '../util/time-limit.js';
import { isVariable, valuationOf } from './expression/memory.js';
import type { Model } from './model.js';
import { rulesKey, type Scenario, textOf } from './scenario.js';
import { type Conditions, Ends } from './selectors/ends.js';
import { type Picks, Selectors } from './selectors/select.js';
import type { Override, Selector } from './spec.js';
import { ModelClockBounds } from './steps/clock-bounds.js';
import { Semantics } from './steps/semantics.js';

/** Reads a model again with other values for some constants. It gives nothing only where it reports an error. */
export type WithConstants = (overrides: readonly Override[], diagnostics: Diagnostic[]) => Model | undefined;

/** What has been worked out for one setting of the constants. */
interface Setting {
  readonly key: string;
  readonly overridden: Valuation;
  readonly semantics: Semantics;
  readonly selectors: Selectors;
  readonly flatGames: FlatGames;
  readonly atlases: Map<string, Atlas>;
}

export class Games {
  /** Only the last setting is kept, or a sweep over many would hold all of their games. */
  private latest: Setting | undefined;

  constructor(
    private readonly asWritten: Model,
    private readonly withConstants: WithConstants,
  ) {}

  modelWith(overrides: readonly Override[]): Model | undefined {
    return this.setting(overrides, [])?.semantics.model;
  }

  open(scenario: Scenario): Loaded<LazyGame> {
    const { from, solo, constants: overrides = [], maxStates = DEFAULT_MAX_STATES } = scenario;
    const ofConstants: Diagnostic[] = [];
    const setting = this.setting(overrides, ofConstants);
    if (!setting) return { value: undefined, diagnostics: ofConstants };

    const { semantics, selectors, overridden, atlases } = setting;
    const { model, evaluator } = semantics;
    const constants = new Map(overrides.map(({ name }) => [name.text, overridden.get(name.text) ?? false]));
    const diagnostics: Diagnostic[] = [];
    const starts = from
      ? selectors.starts(from, maxStates, diagnostics)
      : selectors.initialStart(diagnostics);
    const conditions = readConditions(setting, scenario, diagnostics);
    const { measured } = conditions;
    const ends = new Ends(semantics, conditions, scenario);
    const allStates = ends.hasPhase ? undefined : semantics.allStates;
    const keyFor = (limit: number): string => JSON.stringify([rulesKey(scenario), textOf(from), limit]);
    const game: LazyGame = {
      clocks: model.clocks,
      constants,
      starts: ends.hasPhase ? withPhase(starts, ends) : starts,
      recurrent: scenario.recurrent ?? false,
      endless: scenario.endless ?? false,
      get hasOpponent() {
        return ends.hasTimedHazard || (!solo && hasEnvironment(model));
      },
      endsByMarker: ends.endsByMarker,
      maxStates,
      allStates,
      measure: measured && {
        clock: measured.clock,
        at: (vector) => evaluator.weight(measured.value, vector) as Rational,
      },
      stay: (vector) => ends.stay(vector),
      situation: (vector) => Object.assign(ends.stay(vector), semantics.names(vector)),
      steps: (vector) => ends.steps(vector),
      variables: (vector) => valuationOf(model.memory, vector),
      clockBounds: () =>
        new ModelClockBounds(semantics, ends.tests, model.isNetwork && !solo && hasEnvironment(model)),
      flatten: (limit = maxStates) =>
        flatten(setting, game, allStates ? rulesKey(scenario) : keyFor(limit), limit),
      unfold: () => remembered(atlases, keyFor(maxStates), () => atlasOf(game)),
      multipliers: (vectors) => multipliers(model, vectors, []),
    };
    return loaded(game, explainedBy(constants, distinct(diagnostics)));
  }

  private setting(overrides: readonly Override[], diagnostics: Diagnostic[]): Setting | undefined {
    const key = JSON.stringify(overrides.map(({ name, value }) => [name.text, value.text.trim()]).sort());
    if (this.latest?.key === key) return this.latest;
    const model = overrides.length > 0 ? this.withConstants(overrides, diagnostics) : this.asWritten;
    if (!model) return undefined;
    const { overridden } = model;
    if (this.latest && isSameModel(this.latest.semantics.model, model))
      return (this.latest = { ...this.latest, key, overridden });
    const semantics = new Semantics(model);
    return (this.latest = {
      key,
      overridden,
      semantics,
      selectors: new Selectors(semantics),
      atlases: new Map(),
      flatGames: new FlatGames((vectors, ranging) => multipliers(model, vectors, ranging)),
    });
  }
}

/** Two spellings of the same constants share their games, where the reader shares its components. */
const isSameModel = (a: Model, b: Model): boolean => a.components === b.components;

export function hasEnvironment({ components }: Model): boolean {
  return components.some(({ transitions }) => transitions.some(({ player }) => player === 'environment'));
}

function readConditions(
  { semantics: { model }, selectors }: Setting,
  scenario: Scenario,
  diagnostics: Diagnostic[],
): Conditions {
  const { to, avoid, seek, after, often, measured, recurrent, isQuery } = scenario;
  const read = (key: string, selector: Selector | undefined, whyUntimed?: string): Picks | undefined =>
    selector && selectors.picks(selector, { key, whyUntimed, mayBeEmpty: isQuery }, diagnostics);
  const remedy = '; add a location that is entered under that guard, and select it';
  return {
    to: read('to', to, recurrent ? ` under "recurrent"${remedy}` : model.isNetwork ? undefined : remedy),
    avoid: read('avoid', avoid),
    seek: seek && read(seek.key, seek.selector),
    after: read('query', after),
    often: read('query', often),
    measured: measured && model.readQuantity?.(measured, diagnostics),
  };
}

function withPhase(starts: Starts, ends: Ends): Starts {
  const vectors = new VectorSet(starts.vectors.width + 1);
  starts.clocks.forEach((_, index) => vectors.add(ends.started(starts.vectors.at(index))));
  return { ...starts, vectors };
}

function flatten(
  { semantics, flatGames }: Setting,
  game: LazyGame,
  key: string,
  maxStates: number,
): Flattening {
  const { model } = semantics;
  const { clocks, constants } = game;
  const overflow = (limit: Overflow['limit'], variables: Overflow['variables']): Flattening => {
    const { location: initial } = semantics.names(model.memory.state.values);
    return { value: undefined, diagnostics: [], overflow: { limit, clocks, initial, constants, variables } };
  };
  const inspect = (flat: Game): Diagnostic[] =>
    game.recurrent && !model.isNetwork ? unfitTargets(model, flat) : [];
  const flattened = unlessInterrupted((): Flattening => {
    const outcome = flatGames.of(game, key, maxStates, inspect);
    if ('diagnostics' in outcome)
      return { ...outcome, diagnostics: explainedBy(constants, outcome.diagnostics) };
    return overflow('states', outcome);
  });
  return flattened ?? overflow('time', []);
}

/** How many values each variable has among the vectors. `ranging` are those of a `from` that was given up, which count in full. */
function multipliers(
  { memory }: Model,
  vectors: VectorSet,
  ranging: readonly number[],
): Overflow['variables'] {
  return memory.state.cells
    .flatMap((cell, slot) => {
      if (!isVariable(cell)) return [];
      const inRange = Number(rationalOf(cell.max).sub(rationalOf(cell.min)).numerator) + 1;
      const values = ranging.includes(slot)
        ? Math.min(inRange, Number.MAX_SAFE_INTEGER)
        : vectors.spread(slot);
      return values > 1 ? { name: cell.name, values } : [];
    })
    .sort((a, b) => b.values - a.values);
}

/** What a flat model must have for plays to go on through its targets: one error for each thing that a location lacks. */
function unfitTargets({ components: [{ locations, transitions }] }: Model, { states }: Game): Diagnostic[] {
  const targets = states.filter(({ target }) => target);
  const used = new Set(targets.map(({ location }) => location));
  const charging = new Set(
    targets
      .filter(({ finalCost }) => finalCost.some(({ cost }) => cost.sign !== 0))
      .map(({ location }) => location),
  );
  const left = new Set(transitions.map(({ from }) => from));
  return locations.flatMap(({ name, leaver, place }, index) => {
    if (!used.has(name)) return [];
    const opening = `under "recurrent" a play goes on through targets, but ${quoted(name)}`;
    return [
      leaver === 'nobody' && 'has no owner; add "owner: controller" or "owner: environment"',
      !left.has(index) && 'has no transition out of it; add one, or name the targets to return to under "to"',
      charging.has(name) && 'has a final cost; put that cost on the transitions that enter it',
    ].flatMap((problem) => (problem ? diagnosticAt(place, 'bad-recurrent', `${opening} ${problem}`) : []));
  });
}
