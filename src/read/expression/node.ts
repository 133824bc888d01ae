/** Nested lists and maps, from a data file or a model's constants. A node's children are made when they are first asked for. */
import type { Place } from '../../diagnostics/diagnostic.js';
import type { Field } from '../document/field.js';

type Children = readonly Node[] | ReadonlyMap<string, Node>;

export interface Content {
  /** A single value as written. For a list or a map, any text that is the same where the content is. */
  readonly text: () => string;
  readonly at: (offset?: number) => Place;
  readonly children?: (() => Children) | undefined;
  /** Of a spreadsheet's row, whose keys people retype. */
  readonly ignoresCase?: boolean;
  /** Why it cannot be trusted, as in `is a template`. That matters only if it is used. */
  readonly doubt?: string | undefined;
}

export class Node {
  /** Whether the model has asked for it. Nothing else of a data file may be shown. */
  isUsed = false;
  private made: Children | undefined;

  constructor(readonly content: Content) {}

  /** Undefined for a single value. */
  get children(): Children | undefined {
    return (this.made ??= this.content.children?.());
  }

  get list(): readonly Node[] | undefined {
    const { children } = this;
    return children instanceof Map ? undefined : (children as readonly Node[] | undefined);
  }

  get map(): ReadonlyMap<string, Node> | undefined {
    const { children } = this;
    return children instanceof Map ? children : undefined;
  }

  /** Of a map. */
  child(key: string): Node | undefined {
    const { map, content } = this;
    if (!map || map.has(key) || !content.ignoresCase) return map?.get(key);
    const alike = [...map.keys()].filter((other) => other.toLowerCase() === key.toLowerCase());
    return alike.length === 1 ? map.get(alike[0]) : undefined;
  }

  get text(): string {
    return this.content.text();
  }
}

export function nodeOfField(field: Field): Node {
  const at = (offset?: number): Place => field.at(offset);
  if (!field.isList && !field.isMap) return new Node({ text: () => field.text, at });
  const children = (): Children =>
    field.isList
      ? field.items.map(nodeOfField)
      : new Map(field.entries.map(([key, child]) => [key, nodeOfField(child)]));
  return new Node({ text: () => JSON.stringify(field.data), at, children });
}
