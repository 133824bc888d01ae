/** A model's games, one for each scenario. */
import {
  type Diagnostic,
  diagnosticAt,
  distinct,
  type Loaded,
  loaded,
  quoted,
} from '../diagnostics/diagnostic.js';
import { faultOf } from '../diagnostics/fault.js';
import type { Game } from '../game/game.js';
import { FlatGames } from '../game/lazy/flat-games.js';
import type { Flattening, LazyGame, Overflow, Situation } from '../game/lazy/game.js';
import type { Vector, VectorSet } from '../game/lazy/vectors.js';
import { describeValuation, type Valuation } from '../game/valuation.js';
import { rationalOf } from '../math/scalar.js';
import { DEFAULT_MAX_STATES } from '../util/limits.js';
import { unlessInterrupted } from '../util/time-limit.js';
import { isVariable, valuationOf } from './expression/memory.js';
import type { Model } from './model.js';
import { type Picks, Selectors } from './selectors/select.js';
import type { Override, Selector } from './spec.js';
import { ModelClockBounds } from './steps/clock-bounds.js';
import { Semantics } from './steps/semantics.js';

/** What a check changes about a model. */
export interface Scenario {
  /** By default, the initial configuration. */
  readonly from?: Selector | undefined;
  readonly to?: Selector | undefined;
  readonly avoid?: Selector | undefined;
  /** Plays go on through targets, which then need owners and have no final cost. */
  readonly recurrent?: boolean | undefined;
  /** One combination. */
  readonly constants?: readonly Override[] | undefined;
  /** Where filling in variables gives up. A model without variables has its locations, however many. */
  readonly maxStates?: number | undefined;
}

/** Reads a model again with other values for some constants. It gives nothing only where it reports an error. */
export type WithConstants = (overrides: readonly Override[], diagnostics: Diagnostic[]) => Model | undefined;

/** What has been worked out for one setting of the constants. */
interface Setting {
  readonly key: string;
  readonly overridden: Valuation;
  readonly semantics: Semantics;
  readonly selectors: Selectors;
  readonly flatGames: FlatGames;
}

const textOf = (selector: Selector | undefined): unknown =>
  selector?.map(({ locations, where, isUnlocated }) => [
    locations.map(({ text }) => text),
    where?.text,
    isUnlocated,
  ]);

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
    const {
      from,
      to,
      avoid,
      recurrent = false,
      constants: overrides = [],
      maxStates = DEFAULT_MAX_STATES,
    } = scenario;
    const ofConstants: Diagnostic[] = [];
    const setting = this.setting(overrides, ofConstants);
    if (!setting) return { value: undefined, diagnostics: ofConstants };

    const { semantics, selectors, overridden } = setting;
    const { clocks, memory } = semantics.model;
    const constants = new Map(overrides.map(({ name }) => [name.text, overridden.get(name.text) ?? false]));
    const diagnostics: Diagnostic[] = [];
    const starts = from
      ? selectors.starts(from, maxStates, diagnostics)
      : selectors.initialStart(diagnostics);
    const [goals, hazards] = [
      to && selectors.picks(to, 'to', diagnostics),
      avoid && selectors.picks(avoid, 'avoid', diagnostics),
    ];
    const key = JSON.stringify([
      textOf(to),
      textOf(avoid),
      recurrent,
      !semantics.allStates && [textOf(from), maxStates],
    ]);
    const game: LazyGame = {
      clocks,
      constants,
      starts,
      recurrent,
      allStates: semantics.allStates,
      situation: (vector) => withEnds(semantics.situation(vector), vector, goals, hazards),
      steps: (vector) => semantics.steps(vector),
      variables: (vector) => valuationOf(memory, vector),
      clockBounds: () => new ModelClockBounds(semantics),
      flatten: () => flatten(setting, game, key, maxStates),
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
      flatGames: new FlatGames((vectors, ranging) => multipliers(model, vectors, ranging)),
    });
  }
}

/** Two spellings of the same constants share their games, where the reader shares its components. */
const isSameModel = (a: Model, b: Model): boolean => a.components === b.components;

/** `to` replaces the model's targets, and wins over `avoid`. A target of the model's own does not. */
function withEnds(
  situation: Situation,
  vector: Vector,
  to: Picks | undefined,
  avoid: Picks | undefined,
): Situation {
  if (!to && !avoid) return situation;
  const chosen = to?.(vector);
  const avoided = chosen !== true && avoid?.(vector);
  return {
    ...situation,
    target: to ? chosen === true : situation.target && avoided !== true,
    avoided: avoided === true,
    fault: situation.fault ?? faultOf(chosen) ?? faultOf(avoided),
  };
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
    const { location: initial } = semantics.situation(model.memory.state.values);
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

const SAME_FOR_ALL_CONSTANTS = ['unknown-location', 'unknown-name', 'ambiguous-grouping'];

/** Adds the overrides to the problems that they may have caused. */
export function explainedBy(constants: Valuation, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (constants.size === 0) return diagnostics;
  return diagnostics.map((diagnostic) =>
    SAME_FOR_ALL_CONSTANTS.includes(diagnostic.code)
      ? diagnostic
      : { ...diagnostic, message: `with ${describeValuation(constants)}: ${diagnostic.message}` },
  );
}
