/** What today's model is compared with. */
import { quoted } from '../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../model/model-file.js';
import type { DataSource } from '../../read/data/files.js';
import type { ModelParser } from '../../read/parse-document.js';
import type { Excuse } from '../../solve/finding.js';

export interface BaseFile {
  /** What the file was called at the base, relative to the same folder as today's names. */
  readonly name: string;
  readonly content: Uint8Array;
}

export interface BaseModelFile extends BaseFile {
  /** By their paths from the model. One that the base does not hold is undefined. */
  readonly data?: ReadonlyMap<string, BaseFile | undefined>;
}

export type BaseInput =
  /** There is nothing to compare with, as in a manual run or a first push. */
  | { readonly kind: 'none'; readonly reason: string }
  /** There should be, so nothing that depends on the base may pass or be skipped. */
  | { readonly kind: 'unreadable'; readonly reason: string }
  | {
      readonly kind: 'read';
      /** What to call the base in a message, such as `main`. */
      readonly label: string;
      /** Undefined when the model is new. */
      readonly model: BaseModelFile | undefined;
      /** Each spec under today's name. Its file is undefined when it is new. */
      readonly specs: readonly { readonly spec: string; readonly file: BaseFile | undefined }[];
    };

interface BaseModel {
  /** Called at most once, and only after today's verdicts. */
  load(): ModelFile | 'unchanged' | Excuse;
}

export type Baseline = BaseModel | Excuse;

export const skipped = (reason: string): Excuse => ({ verdict: 'skipped', reason });

export const NO_BASE = skipped('no base was given');

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** `content` is that of today's model, and `open` gives its data files. */
export function baselineOf(
  base: BaseInput | undefined,
  content: Uint8Array,
  parseModel: ModelParser,
  open: DataSource,
): Baseline {
  if (!base) return NO_BASE;
  if (base.kind === 'none') return skipped(base.reason);
  if (base.kind === 'unreadable') return { verdict: 'unknown', reason: base.reason };
  const { label, model: file } = base;
  if (!file) return skipped(`the model is new since ${label}`);
  const data = [...(file.data ?? [])];
  const isSame = ([path, old]: (typeof data)[number]): boolean => {
    const now = open(path);
    return (
      old !== undefined &&
      'content' in now &&
      typeof now.content !== 'string' &&
      sameBytes(old.content, now.content)
    );
  };
  return {
    load() {
      if (sameBytes(file.content, content) && data.every(isSame)) return 'unchanged';
      const [missing] = data.find(([, old]) => !old) ?? [];
      if (missing !== undefined)
        return skipped(`the data file ${quoted(missing)} was not committed at ${label}`);
      const openOld: DataSource = (path) =>
        file.data?.get(path) ?? { code: 'bad-data', problem: 'was not there' };
      return (
        parseModel(file.name, file.content, openOld).value ?? skipped(`the model was not valid at ${label}`)
      );
    },
  };
}
