/** Document to ModelFile: what is the same for every setting of the constants, and a Model for each. */
import { diagnosticAt, distinct, hasError } from '../../diagnostics/diagnostic.js';
import { explainedBy } from '../../game/lazy/faults.js';
import type { WithConstants } from '../../model/games.js';
import { type ModelFile, modelFile } from '../../model/model-file.js';
import type { Model } from '../../model/model.js';
import { isTimeUnit } from '../../model/units.js';
import type { Diagnostic } from '../../results/diagnostic.js';
import type { Units } from '../../results/report.js';
import { type DataSource, readDataFile } from '../data/files.js';
import type { Document } from '../document/document.js';
import { Field } from '../document/field.js';
import { nodeOfField } from '../expression/node.js';
import { Context } from '../expression/scope.js';
import { namesIn } from '../expression/tokens.js';
import { readOverrides, type Tree, type Trees, valueOf } from './constants.js';
import { Elaboration } from './elaborate.js';
import { Allowance } from './limits.js';
import { Reading } from './names.js';
import { DocumentRevision } from './revision/document-revision.js';

const NO_TARGET = 'this model has no target, so no play can end and every value is inf';
const OR_TO = 'or name it with "to" in a check or --to in "ptg solve"';

/** The result is sound only if `diagnostics` holds no error afterwards. */
export function readModel(
  document: Document,
  open: DataSource,
  diagnostics: Diagnostic[],
): ModelFile | undefined {
  const root = Field.root(document);
  const trees = new Map<string, Tree>();
  const allowance = new Allowance(new Reading(new Context(), diagnostics));
  for (const [name, field] of root.get('data')?.entries ?? []) {
    const file =
      field.text && allowance.take('files', 1, () => field.keyAt()) && readDataFile(field, open, diagnostics);
    if (file) trees.set(name, { root: file.root, file: file.name });
  }
  for (const [name, field] of root.get('constants')?.entries ?? [])
    if ((field.isList || field.isMap) && !trees.has(name)) trees.set(name, { root: nodeOfField(field) });
  return modelOf(document, trees, diagnostics);
}

function unitsOf(root: Field): Units | undefined {
  const [time = '', cost] = [
    root.scalar('time-unit')?.text,
    root.scalar('cost-unit')?.text.trim().replace(/\s+/g, ' '),
  ];
  return time || cost ? { ...(isTimeUnit(time) && { time }), ...(cost && { cost }) } : undefined;
}

function modelOf(document: Document, trees: Trees, diagnostics: Diagnostic[]): ModelFile | undefined {
  const root = Field.root(document);
  const units = unitsOf(root);
  // A unit that is misspelt has been reported, and lengths of time would only repeat that.
  const own = new Context(units?.time ?? (root.get('time-unit') && 's'));
  const written = new Elaboration(root, trees, new Map(), own, diagnostics);
  const { model, names } = written;
  if (!model) return undefined;

  /** Two spellings of the same constants get one Model, and so share their games. */
  let latest: { key: string; model: Model } | undefined;
  const withConstants: WithConstants = (overrides, problems) => {
    const overridden = readOverrides(names, overrides, problems);
    if (hasError(problems)) return undefined;
    const changed = [...overridden].filter(([name, value]) => {
      const binding = names.find(name)?.bind();
      // A constant that rests on another one moves with it, unless it is given.
      return binding?.type !== 'constant' || String(valueOf(binding)) !== String(value);
    });
    if (changed.length === 0) return { ...model, overridden };
    const isPinned = ([name]: [string, unknown]): boolean =>
      namesIn(root.get('constants')?.get(name)?.text ?? '').length > 0;
    const key = [...new Set([...changed, ...[...overridden].filter(isPinned)].map(String))].sort().join(' ');
    if (latest?.key === key) return { ...latest.model, overridden };
    const found: Diagnostic[] = [];
    const other = new Elaboration(root, trees, overridden, new Context(own.timeUnit, own.trees), found).model;
    problems.push(...explainedBy(overridden, distinct(found)));
    latest = other && !hasError(found) ? { key, model: other } : undefined;
    return latest?.model;
  };

  const ignored = new Set(root.get('ignore')?.items.map(({ text }) => text));
  const hasTarget =
    root.get('target') !== undefined || model.components[0].locations.some(({ target }) => target);
  const [section, remedy] = model.isNetwork
    ? ['components', 'add a condition that says when the work is done, as in "target: client.done"']
    : ['locations', 'add "target: true" to the location where the work is done'];
  const aimless =
    hasTarget || ignored.has('no-target')
      ? undefined
      : diagnosticAt(
          (root.get(section) ?? root).keyAt(),
          'no-target',
          `${NO_TARGET}; ${remedy}, ${OR_TO}`,
          'warning',
        );
  const unused = new Map(written.unused().filter(([, { code }]) => !ignored.has(code)));
  const revision = new DocumentRevision(document, trees, modelOf);
  const name = root.scalar('name')?.text;
  return modelFile(
    { file: document.file, name, units, model, withConstants, ignored, unused, aimless, revision },
    diagnostics,
  );
}
