/** The locations to draw and the ways between them. In a network, a location is one of each process. */
import type { Game } from '../../game/game.js';
import type { ModelFile } from '../../model/model-file.js';

export interface Outline {
  /** By name, the line of each location. */
  readonly lines: ReadonlyMap<string, number>;
  readonly links: readonly { readonly from: string; readonly to: string }[];
}

export function outlineOf({ locations, transitions }: ModelFile, { states, edges }: Game): Outline {
  if (states.some(({ parts }) => parts)) {
    return {
      lines: new Map(states.map(({ location, origin }) => [location, origin.line])),
      links: edges.map(({ from, to }) => ({ from: states[from].location, to: states[to].location })),
    };
  }
  return {
    lines: new Map(locations.map(({ name, place }) => [name, place.line])),
    links: transitions.map(({ from, to }) => ({ from: locations[from].name, to: locations[to].name })),
  };
}
