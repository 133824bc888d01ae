/**
 * A model for one setting of its constants, as data: components that run side by side over one memory.
 * Every language is read into this form. A flat model is a network of one component.
 */
import type { Diagnostic, Place, Written } from '../diagnostics/diagnostic.js';
import type { Player, Valuation } from '../game/game.js';
import type { Memory } from './expression/memory.js';
import type { Condition, Expression, Label } from './expression/tree.js';

export interface Model {
  /** At least one. */
  readonly clocks: readonly string[];
  readonly channels: readonly Channel[];
  readonly memory: Memory;
  readonly components: readonly Component[];
  /** Whether locations go by their component's name too, and a step is told as the transitions that it is made of. */
  readonly isNetwork: boolean;
  /** States where it holds are targets, besides those whose location is one. It reads no clock. */
  readonly target?: Label<Condition> | undefined;
  /**
   * Where one step of the file takes several here: it holds in all states but those in between. No condition that
   * `readCondition` gives holds in between, so the opposite of `p` is `settled && !p`.
   */
  readonly settled?: Label<Condition> | undefined;
  /** The constants that were given other values than the file's. */
  readonly overridden: Valuation;
  /** A spec writes its conditions in the model's own language, so only the model's reader can make sense of them. */
  readCondition(source: Written, diagnostics: Diagnostic[]): StateCondition | undefined;
  /** In a language that has queries: what `sup` or `inf` measures. */
  readQuantity?(source: Written, diagnostics: Diagnostic[]): Quantity | undefined;
}

/** A number that depends on the state and, if it has a `clock`, that clock's reading added to it. */
export interface Quantity {
  readonly value: Label<Expression>;
  readonly clock?: number | undefined;
}

/** A condition on states, with all that it names. */
export interface StateCondition extends Label<Condition> {
  readonly clocks: readonly number[];
  /** The entries of the vector: variables, and the locations of components. */
  readonly slots: readonly number[];
}

export interface Channel {
  /** As in `go[2]`. */
  readonly name: string;
  /** Time stands still while a step on it is possible. */
  readonly urgent: boolean;
  readonly broadcast: boolean;
}

export interface Component {
  readonly name: string;
  /** The entry of the vector that indexes `locations`. */
  readonly slot: number;
  readonly locations: readonly Location[];
  readonly transitions: readonly Transition[];
}

/**
 * Who has to leave a location.
 *
 * - `controller`: the environment may interrupt, and never has to.
 * - `environment`: it has to move, and cannot let its last chance go by. The whole state is then its own.
 * - `environment-at-deadline`: as `controller`, but where the location stops time, the environment's move is forced.
 * - `either-at-deadline`: the same, unless the component has a transition of the controller enabled.
 * - `nobody`: no transition out of it is ever taken.
 */
export type Leaver = Player | 'environment-at-deadline' | 'either-at-deadline' | 'nobody';

/** A label that is missing has its default: 0, or true. */
export interface Location {
  readonly name: string;
  readonly leaver: Leaver;
  /** Either kind stops time. While a component is in a committed location, each step takes some component out of one. */
  readonly urgency: 'urgent' | 'committed' | undefined;
  readonly invariant: Label<Condition> | undefined;
  readonly rate: Label<Expression> | undefined;
  readonly target: boolean;
  /** Empty where it is 0. */
  readonly finalCost: readonly Corner[];
  readonly place: Place;
}

/** A point of a final cost. One that is level has a single corner, without `at`. */
export interface Corner {
  readonly at: Label<Expression> | undefined;
  readonly cost: Label<Expression> | undefined;
}

export interface Transition {
  /** Its position among the file's transitions. Those that one written transition stands for share it. */
  readonly index: number;
  readonly name: string | undefined;
  /** For one turn of a `for`: its values, as in `j = 2`. */
  readonly loop?: string | undefined;
  /** Its ends index the component's `locations`. */
  readonly from: number;
  readonly to: number;
  /** A step is the environment's if any of its transitions is. */
  readonly player: Player;
  readonly guard: Label<Condition> | undefined;
  readonly synchronisation: Synchronisation | undefined;
  /** It sees the variables as they were before the step. */
  readonly cost: Label<Expression> | undefined;
  readonly resets: readonly number[];
  /** In order. These may reset further clocks, and add to the cost. */
  readonly update: readonly Label<Expression>[];
  readonly place: Place;
}

/** One list for all, so that steps share what is worked out for it. */
export const NO_RESETS: readonly number[] = [];

export interface Synchronisation {
  readonly sends: boolean;
  /** Whether the channel is, whichever of an array it turns out to be. */
  readonly urgent: boolean;
  /** Indexes the model's `channels`. */
  readonly channel: Label<Expression>;
}

/** What selectors and reports call a location: `idle`, or in a network `Arm.idle`. */
export const locationName = ({ isNetwork }: Model, component: Component, { name }: Location): string =>
  isNetwork ? `${component.name}.${name}` : name;

/** For each location of a component, the transitions that leave it. */
export function outgoingOf({ locations, transitions }: Component): Transition[][] {
  const outgoing = locations.map((): Transition[] => []);
  for (const transition of transitions) {
    if (locations[transition.from].leaver !== 'nobody') outgoing[transition.from].push(transition);
  }
  return outgoing;
}

/** What a step calls a transition: its name, and which turn of a `for` it is. */
export function turnName({ name, loop }: Transition): string | undefined {
  return name !== undefined && loop !== undefined ? `${name}, ${loop}` : (name ?? loop);
}

/** A game needs a clock, so a network without one is given this one, which nothing reads. */
export const SPARE_CLOCK = 'time';
