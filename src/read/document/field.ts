import type { Place, Written } from '../../diagnostics/diagnostic.js';
import { type Data, type DataMap, type Document, type Path, readBoolean } from './document.js';
import { isDataMap } from './tree.js';

/**
 * A value in a document, which may be missing or of the wrong kind. The schema has reported those,
 * so here they only read as nothing.
 */
export class Field implements Written {
  private constructor(
    private readonly document: Document,
    readonly data: Data | undefined,
    private readonly parent: Field | undefined,
    private readonly step: Path[number],
  ) {}

  static root(document: Document): Field {
    return new Field(document, document.data, undefined, '');
  }

  /** Made on demand: most fields are never asked where they stand. */
  get path(): Path {
    return this.parent ? [...this.parent.path, this.step] : [];
  }

  /** Empty unless it is a scalar that is not blank. */
  get text(): string {
    return typeof this.data === 'string' && this.data.trim() ? this.data : '';
  }

  get boolean(): boolean | undefined {
    return readBoolean(this.text);
  }

  get isList(): boolean {
    return Array.isArray(this.data);
  }

  get isMap(): boolean {
    return isDataMap(this.data);
  }

  get keys(): readonly string[] {
    return isDataMap(this.data) ? this.document.keys(this.data) : [];
  }

  get entries(): [key: string, value: Field][] {
    return this.keys.map((key) => [key, new Field(this.document, (this.data as DataMap)[key], this, key)]);
  }

  /** The items of a list. Anything else stands for a list of itself. */
  get items(): Field[] {
    if (!this.isList) return [this];
    return (this.data as readonly Data[]).map((item, i) => new Field(this.document, item, this, i));
  }

  get(key: string): Field | undefined {
    const data = isDataMap(this.data) ? this.data[key] : undefined;
    return data === undefined ? undefined : new Field(this.document, data, this, key);
  }

  /** The value under a key, if it is a scalar with some text. */
  scalar(key: string): Field | undefined {
    const field = this.get(key);
    return field?.text ? field : undefined;
  }

  at(offset?: number): Place {
    return this.document.valueAt(this, offset);
  }

  keyAt(): Place {
    return this.document.keyAt(this);
  }
}
