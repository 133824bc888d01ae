/** What changed between two revisions of a model, whatever language it is written in. */
import type { Place } from '../diagnostics/diagnostic.js';
import type { ModelFile } from './model-file.js';

export interface Change {
  /** In the later revision. For something removed, the nearest place to where it stood. */
  readonly place: Place;
  /** Set where the place is in a data file. */
  readonly file?: string | undefined;
  /** Such as `transition evict`. */
  readonly subject: string;
  /** Null when the change is to the subject as a whole. */
  readonly key: string | null;
  /** As written. Null for something added. */
  readonly old: string | null;
  /** As written. Null for something removed. */
  readonly new: string | null;
  /** The changes, by index, to undo along with it, or a name would be left undeclared or a location without its exits. */
  readonly needs: readonly number[];
}

export interface Difference {
  /** The narrowest come first: a key before a transition, and the uses of a name before its declaration. */
  readonly changes: readonly Change[];
  /** The later revision with some changes undone, if that is a valid model. It is for solving: its places mean nothing. */
  undo(changes: ReadonlySet<number>): ModelFile | undefined;
}

/** A model as it was written. */
export interface Revision {
  /** Undefined if the two are in languages that cannot be compared. */
  since(base: Revision): Difference | undefined;
}
