import type { Data } from './document.js';

/** The parts of a JSON Schema that messages draw on. */
export interface Schema {
  readonly title?: string;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Partial<Record<string, Schema>>>;
  readonly examples?: readonly unknown[];
}

/** An error as Ajv gives it in verbose mode. */
export interface SchemaError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly params: { readonly additionalProperty?: string; readonly missingProperty?: string };
  readonly parentSchema: Schema;
  readonly data: Data;
}

export interface Validator {
  (data: Data): boolean;
  errors?: readonly SchemaError[] | null;
}
