/** Finds what was written for a game's states and edges. All instances of a template share its lines. */
import type { Origin } from '../../diagnostics/diagnostic.js';
import type { Edge, State } from '../../game/game.js';
import type { LocationPart, ModelFile, TransitionPart } from '../../model/model-file.js';
import { indexBy } from '../../util/collections.js';

const keyOf = ({ line, column }: Origin): string => `${line}:${column}`;

function byPlace(parts: ModelFile['locations' | 'transitions']): (origin: Origin) => readonly number[] {
  let indices: Map<string, number[]> | undefined;
  return (origin) =>
    (indices ??= indexBy([...parts.keys()], (index) => keyOf(parts[index].place))).get(keyOf(origin)) ?? [];
}

export class Parts {
  private readonly named: ReadonlyMap<string, number>;
  private readonly locationsAt: ReturnType<typeof byPlace>;
  private readonly transitionsAt: ReturnType<typeof byPlace>;
  /** The places of a network's locations that are the environment's, and have no invariant. */
  private readonly idleAt: ReadonlySet<string>;
  /** In a flat model, whose places are not worked out until one is shown. */
  private readonly numbered: ReadonlyMap<number, readonly number[]>;

  constructor(readonly model: ModelFile) {
    this.named = new Map(model.locations.map(({ name }, index) => [name, index]));
    this.numbered = indexBy([...model.transitions.keys()], (part) => model.transitions[part].index);
    const idle = model.model.components.flatMap(({ locations }) =>
      locations.filter(({ leaver, invariant }) => leaver === 'environment-at-deadline' && !invariant),
    );
    this.idleAt = new Set(idle.map(({ place }) => keyOf(place)));
    this.locationsAt = byPlace(model.locations);
    this.transitionsAt = byPlace(model.transitions);
  }

  /** Indices into the model's `locations`. */
  locationsOf({ location, parts }: State): readonly number[] {
    if (parts) return parts.flatMap(({ origin }) => this.locationsAt(origin));
    const index = this.named.get(location);
    return index === undefined ? [] : [index];
  }

  /** Indices into the model's `transitions`. */
  transitionsOf({ transition, parts = [] }: Edge): readonly number[] {
    if (transition !== null) return this.numbered.get(transition) ?? [];
    return parts.flatMap((part) => this.transitionsAt(part.origin));
  }

  /** Where a warning about the state belongs. */
  subjectOf(state: State): LocationPart {
    // In a network, an environment that could move on and need not is the likeliest cause.
    const idle = state.urgent ? undefined : state.parts?.find((part) => this.idleAt.has(keyOf(part.origin)));
    const own = state.parts && this.locationsAt((idle ?? state).origin).at(0);
    return this.model.locations[own ?? this.locationsOf(state).at(0) ?? 0];
  }

  /** The first instance of a template's location, so that it gets one warning. */
  firstLocation(index: number): LocationPart {
    const { locations } = this.model;
    return locations[this.locationsAt(locations[index].place)[0]];
  }

  /** The same for an edge. */
  firstTransition(index: number): TransitionPart {
    const { transitions, model } = this.model;
    const alike = model.isNetwork
      ? this.transitionsAt(transitions[index].place)
      : this.numbered.get(transitions[index].index);
    return transitions[alike?.[0] ?? index];
  }
}
