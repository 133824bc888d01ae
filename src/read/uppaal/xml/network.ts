/** A UPPAAL file as plain data, without its drawing. No text in it has been parsed yet. */
import type { Diagnostic, Place, Written } from '../../../diagnostics/diagnostic.js';

export interface Network {
  readonly file: string;
  /** The `<nta>` element. */
  readonly place: Place;
  /** The global ones. The text may be empty. */
  readonly declarations: Written;
  /** No two have the same name. */
  readonly templates: readonly Template[];
  /** An old file's `<instantiation>` comes first in it. */
  readonly system: Written;
  readonly queries: readonly WrittenQuery[];
}

export interface Template {
  readonly name: Written;
  readonly place: Place;
  /** The text may be empty. */
  readonly parameters: Written;
  /** The text may be empty. */
  readonly declarations: Written;
  /** No two have the same name. */
  readonly locations: readonly TemplateLocation[];
  /** Indexes `locations`. */
  readonly initial: number;
  readonly edges: readonly TemplateEdge[];
  /** Errors that count only if the system uses the template. With any, the rest of it is incomplete. */
  readonly refusals: readonly Diagnostic[];
}

/** A label that is missing, blank or all comment is undefined. */
export interface TemplateLocation {
  /** One without a name is called as UPPAAL calls it, after its id: `_id3`. */
  readonly name: string;
  readonly isNamed: boolean;
  readonly place: Place;
  readonly kind: 'normal' | 'urgent' | 'committed' | 'branch point';
  readonly invariant: Written | undefined;
}

/** Its ends index the template's `locations`. A label that is missing, blank or all comment is undefined. */
export interface TemplateEdge {
  readonly place: Place;
  readonly from: number;
  readonly to: number;
  readonly controllable: boolean;
  readonly select: Written | undefined;
  readonly guard: Written | undefined;
  readonly synchronisation: Written | undefined;
  readonly update: Written | undefined;
  /** Of an edge that leaves a branch point. */
  readonly weight: Written | undefined;
}

export interface WrittenQuery {
  /** Not blank. */
  readonly formula: Written;
  /** May be empty. */
  readonly comment: string;
  /** Whether the file says that it holds, if it says so for certain. */
  readonly expect?: boolean | undefined;
}
