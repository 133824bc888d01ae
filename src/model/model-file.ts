/** A model file that has been read: its Model for each setting of the constants, and its game for each scenario. */
import type { Diagnostic, Loaded, Place, Written } from '../diagnostics/diagnostic.js';
import type { Flattening, LazyGame } from '../game/lazy/game.js';
import { Rational } from '../math/rational.js';
import { rationalOf } from '../math/scalar.js';
import type { Units } from '../results/report.js';
import { Games, type WithConstants } from './games.js';
import { locationName, type Model } from './model.js';
import type { Query } from './query.js';
import type { Revision } from './revision.js';
import { isAboutTargets, type Scenario } from './scenario.js';
import type { Override } from './spec.js';

/** A location or a transition as it was written. */
interface Part {
  /** A transition without a name is called `from → to`. */
  readonly name: string;
  readonly place: Place;
}

export interface LocationPart extends Part {
  readonly target: boolean;
}

/** Its ends index the file's `locations`. One that was written once has a part for each instance and each source. */
export interface TransitionPart extends Part {
  /** As in `Edge.transition`. */
  readonly index: number;
  readonly from: number;
  readonly to: number;
  readonly hasGuard: boolean;
}

/** The warnings about locations and transitions that no play uses. */
export const UNUSED_PARTS: ReadonlySet<string> = new Set(['unreachable-location', 'dead-transition']);

/** What a reader makes of a file. */
interface Reading {
  readonly file: string;
  readonly name: string | undefined;
  readonly units?: Units | undefined;
  /** With the file's own constants. */
  readonly model: Model;
  readonly withConstants: WithConstants;
  /** The codes of the warnings that it switches off. */
  readonly ignored: ReadonlySet<string>;
  /** By name: the warnings for what it declares and does not use. A selector's `where` may yet use it. */
  readonly unused?: ReadonlyMap<string, Diagnostic>;
  /** Set where the language has no targets, so that a scenario needs `to`. */
  readonly lacksTargets?: true;
  /** Set where the text alone shows that nothing costs anything. */
  readonly isFree?: boolean;
  /** Where the language has targets and the file has none: the warning for a scenario without `to`. */
  readonly aimless?: Diagnostic | undefined;
  readonly revision: Revision;
  /** In a language that has queries: the model's own, then those in the text of a query file. */
  readonly queries?: (queryFile: Written | undefined) => readonly Query[];
}

export interface ModelFile extends Omit<Reading, 'withConstants' | 'aimless'> {
  /** Those of each component, one component after the other. */
  readonly locations: readonly LocationPart[];
  readonly transitions: readonly TransitionPart[];
  /** Other constants may give a network further locations: whether these give one of that name. */
  hasLocationWith(name: string, constants: readonly Override[]): boolean;
  /** In a language that has queries: the value of an expression, if these constants settle it. */
  constantOf(expression: Written, constants: readonly Override[]): Rational | undefined;
  /** Builds no state but the starts. */
  open(scenario: Scenario): Loaded<LazyGame>;
  /** Opens and flattens. Under a time limit it may be interrupted, if too little is known by then for an `overflow`. */
  instantiate(scenario: Scenario): Flattening;
}

/** Reports what is wrong with the start, which takes no search to see. */
export function modelFile(
  { withConstants, aimless, ...reading }: Reading,
  diagnostics: Diagnostic[],
): ModelFile {
  const games = new Games(reading.model, withConstants);
  diagnostics.push(...games.open({}).diagnostics);
  const warningsFor = (scenario: Scenario): Diagnostic[] =>
    aimless && !scenario.to && isAboutTargets(scenario) ? [aimless] : [];
  let parts: ReturnType<typeof partsOf> | undefined;
  return {
    ...reading,
    get locations() {
      return (parts ??= partsOf(reading.model)).locations;
    },
    get transitions() {
      return (parts ??= partsOf(reading.model)).transitions;
    },
    hasLocationWith(name, constants) {
      const model = reading.model.isNetwork ? games.modelWith(constants) : undefined;
      return model !== undefined && partsOf(model).locations.some((location) => location.name === name);
    },
    constantOf(expression, constants) {
      const { value, clock } = games.modelWith(constants)?.readQuantity?.(expression, []) ?? {};
      return value?.tree.kind === 'number' && clock === undefined ? rationalOf(value.tree.value) : undefined;
    },
    open(scenario) {
      const { value, diagnostics: found } = games.open(scenario);
      return { value, diagnostics: [...found, ...warningsFor(scenario)] };
    },
    instantiate(scenario) {
      const { value, diagnostics: found } = games.open(scenario);
      const flat = value?.flatten();
      return {
        value: undefined,
        ...flat,
        diagnostics: [...found, ...(flat?.diagnostics ?? []), ...warningsFor(scenario)],
      };
    },
  };
}

function partsOf(model: Model): Pick<ModelFile, 'locations' | 'transitions'> {
  const locations: LocationPart[] = [];
  const transitions: TransitionPart[] = [];
  for (const component of model.components) {
    const first = locations.length;
    for (const location of component.locations)
      locations.push({
        name: locationName(model, component, location),
        place: location.place,
        target: location.target,
      });
    for (const { index, name, from, to, guard, place } of component.transitions) {
      const last = transitions.at(-1);
      if (last?.index === index && last.from === first + from) continue;
      const ends = `${locations[first + from].name} → ${component.locations[to].name}`;
      const own = model.isNetwork ? `${component.name}: ${name}` : name;
      transitions.push({
        index,
        name: own && name !== undefined ? own : ends,
        from: first + from,
        to: first + to,
        hasGuard: guard !== undefined,
        place,
      });
    }
  }
  return { locations, transitions };
}
