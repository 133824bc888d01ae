/** Names that neither a model nor the selectors applied to it use. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModelFile } from '../model/model-file.js';
import type { Check } from '../model/spec.js';
import { MAX_PROBLEMS } from './document/source.js';
import { namesIn } from './expression/tokens.js';

type Selectors = Partial<Pick<Check, 'from' | 'to' | 'avoid' | 'never' | 'possible' | 'query'>>;

/** The model, with the names in these selectors and queries counted as used. Overriding a constant is no use of it. */
export function usedBy(model: ModelFile, users: readonly Selectors[]): ModelFile {
  if (!model.unused?.size) return model;
  const texts = users.flatMap(({ from, to, avoid, never, possible, query }) => [
    ...[from, to, avoid, never, possible].flatMap((selector = []) => selector.map(({ where }) => where)),
    query?.formula,
  ]);
  const named = new Set(texts.flatMap((written) => (written ? namesIn(written.text) : [])));
  return {
    ...model,
    unused: new Map([...model.unused].filter(([name]) => !named.has(name.replace(/.*\./, '')))),
  };
}

export function unusedWarnings({ unused }: ModelFile): Diagnostic[] {
  return [...(unused?.values() ?? [])]
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .slice(0, MAX_PROBLEMS);
}
