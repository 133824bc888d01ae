/** What today's model is compared with. */
import type { ModelFile } from '../../model/model-file.js';
import type { ModelParser } from '../../read/parse-document.js';
import type { Excuse } from '../../solve/finding.js';
import type { BaseInput } from '../base-input.js';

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

/** `content` is that of today's model. */
export function baselineOf(
  base: BaseInput | undefined,
  content: Uint8Array,
  parseModel: ModelParser,
): Baseline {
  if (!base) return NO_BASE;
  if (base.kind === 'none') return skipped(base.reason);
  if (base.kind === 'unreadable') return { verdict: 'unknown', reason: base.reason };
  const { label, model: file } = base;
  if (!file) return skipped(`the model is new since ${label}`);
  return {
    load: () =>
      sameBytes(file.content, content)
        ? 'unchanged'
        : (parseModel(file.name, file.content).value ?? skipped(`the model was not valid at ${label}`)),
  };
}
