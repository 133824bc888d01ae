/** Selectors as they are written, before any state is built. */
import type { Written } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import { type Check, EVERY_LOCATION, type Selector } from '../model/spec.js';

/** The selector without the locations that the model lacks, whichever of these constants it has. It may be left empty. */
export function within(model: ModelFile, selector: Selector, combinations: Check['combinations']): Selector {
  const names = new Set([EVERY_LOCATION, ...model.locations.map(({ name }) => name)]);
  const exists = ({ text }: Written): boolean =>
    names.has(text) || combinations.some((constants) => model.hasLocationWith?.(text, constants));
  return selector
    .map((part) => ({ ...part, locations: part.locations.filter(exists) }))
    .filter(({ locations }) => locations.length > 0);
}

/** The same selector, with a part for each location that it names. */
export function byLocation(selector: Selector): Selector {
  return selector.flatMap((part) => part.locations.map((name) => ({ ...part, locations: [name] })));
}

type Atom = readonly [location: string, where: string];

export function atomsOf(selector: Selector | undefined): Atom[] {
  return (selector ?? []).flatMap(({ locations, where }) =>
    locations.map(({ text }): Atom => [text, where?.text.replace(/\s+/g, '') ?? '']),
  );
}

/** No name or condition of an atom reads so. */
const AS_AT_THE_START = ' ';

/** In `from`, what a part leaves unsaid may stay as it is at the start, so saying nothing does not include the rest. */
export function startAtomsOf(selector: Selector | undefined): Atom[] {
  return (selector ?? []).flatMap((part) =>
    atomsOf([part]).map(([location, where]): Atom => [
      part.isUnlocated ? AS_AT_THE_START : location,
      where || AS_AT_THE_START,
    ]),
  );
}

/** Judged from the text alone, so false may only mean that it is written in another way. */
export function includes(outer: readonly Atom[], inner: readonly Atom[]): boolean {
  return inner.every(([location, where]) =>
    outer.some(
      ([name, condition]) => [location, EVERY_LOCATION].includes(name) && [where, ''].includes(condition),
    ),
  );
}
