import type { Written } from '../diagnostics/diagnostic.js';
import type { Override, Selector } from './spec.js';

/** What a check changes about a model. */
export interface Scenario {
  /** By default, the initial configuration. */
  readonly from?: Selector | undefined;
  readonly to?: Selector | undefined;
  readonly avoid?: Selector | undefined;
  /** Plays go on through targets, which then need owners and have no final cost. */
  readonly recurrent?: boolean | undefined;
  /** One player takes every step, whoever owns it. */
  readonly solo?: boolean | undefined;
  /** A play may go on for ever, or come to rest, without having lost. */
  readonly endless?: boolean | undefined;
  /** The goal, under its key in the spec. A target then only ends a play, as `avoid` does. */
  readonly seek?: { readonly key: string; readonly selector: Selector } | undefined;
  /** The player picks a moment at which this holds. Only from then on does `avoid` count, and every step as progress. */
  readonly after?: Selector | undefined;
  /** A step counts as progress if this has held since the last one. */
  readonly often?: Selector | undefined;
  /** An expression to measure wherever `seek` holds, which then ends no play. */
  readonly measured?: Written | undefined;
  /** The selectors come from a query, in which one that selects nothing is just false. */
  readonly isQuery?: boolean | undefined;
  /** One combination. */
  readonly constants?: readonly Override[] | undefined;
  /** Where filling in variables gives up. A model without variables has its locations, however many. */
  readonly maxStates?: number | undefined;
}

/** Whether it asks about reaching the targets, with each player making its own moves. */
export const isAboutTargets = ({ solo, endless }: Scenario): boolean => !solo && !endless;

export const textOf = (selector: Selector | undefined): unknown =>
  selector?.map(({ locations, where, isUnlocated }) => [
    locations.map(({ text }) => text),
    where?.text,
    isUnlocated,
  ]);

/** The same for scenarios whose plays go and end alike, wherever they start. */
export function rulesKey({
  to,
  avoid,
  seek,
  after,
  often,
  measured,
  recurrent,
  solo,
  endless,
}: Scenario): string {
  const selectors = [to, avoid, seek?.selector, after, often].map(textOf);
  return JSON.stringify([selectors, measured?.text, [recurrent, solo, endless].map(Boolean)]);
}
