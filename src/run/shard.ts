/** Splits a run across machines. Each works out the whole split from the same files, and keeps its own part. */
import { createHash } from 'node:crypto';
import type { ReportedShard } from '../results/report.js';
import { groupBy } from '../util/collections.js';
import { identityOf, sourceFile } from './files/files.js';
import type { OutlinedSpec, Plan } from './plan.js';
import { compareNames } from './reports.js';

export type Shard = Pick<ReportedShard, 'index' | 'count'>;

export const SHARD_EXPECTED = 'I/N with I from 1 to N, such as 2/4';

export function parseShard(text: string): Shard | undefined {
  const [index, count] = (/^\s*(\d{1,9})\s*\/\s*(\d{1,9})\s*$/.exec(text) ?? []).slice(1).map(Number);
  return index >= 1 && index <= count ? { index, count } : undefined;
}

/**
 * Deals the models out in turn, each with all of its specs. Give it the whole plan, before anything is left out
 * for being unchanged. A problem that belongs to no spec goes to the first shard.
 */
export function takeShard(plan: Plan, shard: Shard, cwd: string): { plan: Plan; shard: ReportedShard } {
  // Not the reported name, which depends on the format, nor the spelling that this file system keeps.
  const nameOf = ({ file }: OutlinedSpec): string => sourceFile(file.path, cwd).name.normalize();
  const groups = groupBy(
    plan.specs.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))),
    (spec) => (spec.model === undefined ? spec : identityOf(spec.model)),
  );
  const specs = groups.filter((_, position) => position % shard.count === shard.index - 1).flat();
  const models = new Set(specs.flatMap(({ model }) => (model === undefined ? [] : identityOf(model))));
  const [everySpec, ownSpecs] = [plan.specs, specs].map((list) => new Set(list.map(({ file }) => file.name)));
  const split = JSON.stringify(groups.map((group) => group.map(nameOf)));
  return {
    plan: {
      ...plan,
      specs,
      jobs: plan.jobs.filter(({ model }) => models.has(identityOf(model.path))),
      diagnostics: plan.diagnostics.filter(({ file }) =>
        everySpec.has(file) ? ownSpecs.has(file) : shard.index === 1,
      ),
    },
    shard: { ...shard, split: createHash('sha256').update(split).digest('hex') },
  };
}
