/** Gives each job of a plan what the base holds for it, and leaves out what `changed-only` may skip. */
import type { BaseFile, BaseInput, BaseModelFile } from '../../check/regression/baseline.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy, indexBy } from '../../util/collections.js';
import { identityOf, kindOf, mayBeModel, queryFilesOf, sourceFile, UPPAAL_SUFFIX } from '../files/files.js';
import { wouldFind } from '../files/paths.js';
import type { Job, OutlinedSpec, Plan, Scope } from '../plan.js';
import { fileProblem } from '../problems.js';
import type { Supervisor } from '../workers/supervisor.js';
import { checkoutOf } from './checkouts.js';
import { Lineage, type Pair } from './lineage.js';
import { asUnreadable, type Base, type Bases, type FoundBase, Unreadable } from './revision.js';
import { plainText, Snapshot } from './snapshot.js';

export interface BaseOptions {
  readonly base?: Bases;
  readonly changedOnly?: boolean;
}

interface Context extends BaseOptions, Scope {
  /** The specs of all shards, since any of them may be a renamed one. */
  readonly allSpecs: readonly OutlinedSpec[];
  readonly supervisor: Supervisor;
}

/** What one spec and its model were at the base. */
type Past =
  | Exclude<Base, FoundBase>
  | {
      readonly kind: 'read';
      readonly label: string;
      readonly spec?: BaseFile;
      readonly model?: BaseModelFile;
    };

const unreadableWarning = (reason: string): Diagnostic =>
  fileProblem('', 'unreadable-base', reason, 'warning');

function unreadableFile(error: unknown): Exclude<Base, FoundBase> {
  return { kind: 'unreadable', reason: `a file of the base cannot be read: ${asUnreadable(error).reason}` };
}

function everySpecNotice(why: string, which = 'every spec'): Diagnostic {
  return fileProblem(
    '',
    'changed-only',
    `${which} is checked, not only those that changed: ${why}`,
    'notice',
  );
}

export async function attachBase(plan: Plan, context: Context): Promise<Plan> {
  const { base: bases, changedOnly, allSpecs } = context;
  if (!bases) {
    const remarks = changedOnly ? [everySpecNotice('no --base was given')] : [];
    return { ...plan, diagnostics: [...plan.diagnostics, ...remarks] };
  }
  const pasts = new Map<OutlinedSpec, Past>();
  const remarks: Diagnostic[] = [];
  // The main checkout is always among them, since its specs may all have been removed.
  const checkouts = new Map<string, OutlinedSpec[]>([
    [bases.checkout, []],
    ...indexBy(allSpecs, ({ file }) => checkoutOf(file.path, bases, context.workspace)),
  ]);
  const planned = new Set(plan.specs);
  for (const [checkout, all] of checkouts) {
    const base = checkout === bases.checkout ? bases : await bases.elsewhere(checkout);
    const specs = all.filter((spec) => planned.has(spec));
    if (base.kind === 'found') {
      remarks.push(...(await new Comparison(base, { ...context, allSpecs: all }).compare(specs, pasts)));
    } else if (all.length > 0 || checkouts.size === 1) {
      const folder = checkouts.size > 1 && sourceFile(checkout, identityOf(context.root)).name;
      const reason = folder ? `in the repository "${folder}", ${base.reason}` : base.reason;
      for (const spec of specs) pasts.set(spec, { kind: base.kind, reason });
      if (base.kind === 'unreadable') remarks.push(unreadableWarning(reason));
      const why = base.kind === 'unreadable' ? 'the base cannot be read' : base.reason;
      if (changedOnly) remarks.push(everySpecNotice(why, folder ? `every spec in "${folder}"` : undefined));
    }
  }
  const unheard = new Set(plan.specs.flatMap((spec) => (pasts.has(spec) ? [] : spec.diagnostics)));
  const modelsLeft = new Set([...pasts.keys()].map(({ model }) => model && identityOf(model)));
  return {
    ...plan,
    jobs: plan.jobs
      .filter(({ model }) => modelsLeft.has(identityOf(model.path)))
      .flatMap((job) => split(job, pasts)),
    diagnostics: [...plan.diagnostics.filter((each) => !unheard.has(each)), ...remarks],
  };
}

/** A job has one base model, so in the rare case that its specs had different ones, each gets a job. */
function split(job: Job, pasts: ReadonlyMap<OutlinedSpec, Past>): Job[] {
  const members = job.specs.flatMap((spec) => {
    const past = pasts.get(spec);
    return past ? [{ spec, past }] : [];
  });
  if (members.length === 0) return [{ ...job, specs: [] }];
  const groups = groupBy(members, ({ past }) =>
    past.kind === 'read' ? (past.model ?? `new since ${past.label}`) : past.reason,
  );
  return groups.map((group) => {
    const first = group[0].past;
    const specs = group.map(({ spec, past }) => ({
      spec: spec.file.name,
      file: past.kind === 'read' ? past.spec : undefined,
    }));
    const base: BaseInput =
      first.kind === 'read' ? { kind: 'read', label: first.label, model: first.model, specs } : first;
    return { ...job, specs: group.map(({ spec }) => spec), base };
  });
}

/** One checkout beside its base. */
class Comparison {
  private readonly snapshot: Snapshot;
  private readonly lineage: Lineage;
  /** Specs that share a model share its content. */
  private readonly files = new Map<string, BaseFile | undefined>();
  private readonly models = new Map<string, BaseModelFile | undefined>();

  constructor(
    private readonly base: FoundBase,
    private readonly context: Context,
  ) {
    this.snapshot = new Snapshot(base, context.workspace);
    const today = context.allSpecs.map((spec) => this.pairOf(spec));
    this.lineage = new Lineage(this.snapshot, today, context.supervisor);
  }

  /** Adds the past of each spec, unless `changed-only` leaves it out. Returns what there is to say. */
  async compare(specs: readonly OutlinedSpec[], pasts: Map<OutlinedSpec, Past>): Promise<Diagnostic[]> {
    const remarks: Diagnostic[] = [];
    for (const spec of specs) {
      const past = await this.pastOf(spec).catch(unreadableFile);
      if (past?.kind === 'unreadable') remarks.push(unreadableWarning(past.reason));
      if (past) pasts.set(spec, past);
    }
    remarks.push(
      ...(await this.warnRemoved().catch((error) => [unreadableWarning(unreadableFile(error).reason)])),
    );
    if (specs.some((spec) => !pasts.has(spec))) {
      const message = `specs are left out where neither they nor their model changed since ${this.base.label}`;
      remarks.push(fileProblem('', 'changed-only', message, 'notice'));
    }
    return remarks;
  }

  private pairOf({ file, model, isModel }: OutlinedSpec): Pair {
    return {
      spec: isModel ? undefined : this.snapshot.pathOf(file.path),
      model: model && this.snapshot.pathOf(model),
    };
  }

  private async pastOf(outlined: OutlinedSpec): Promise<Past | undefined> {
    const today = this.pairOf(outlined);
    if (outlined.isModel) return this.pastOfQueries(today);
    const { spec, model } = await this.lineage.formerPair(today);
    const isUntouched =
      spec !== undefined &&
      spec === today.spec &&
      model !== undefined &&
      model === today.model &&
      (await this.snapshot.isUntouched(spec)) &&
      ((await this.snapshot.isUntouched(model)) || (await this.isOnlyRedrawn(model, spec))) &&
      (await this.hasUntouchedData(model));
    if (isUntouched && this.context.changedOnly) return undefined;
    return {
      kind: 'read',
      label: this.base.label,
      spec: await this.fileAt(spec),
      model: model === undefined ? undefined : await this.modelAt(model),
    };
  }

  /** The query file stands in for the spec. */
  private async pastOfQueries(today: Pair): Promise<Past | undefined> {
    const { model } = await this.lineage.formerPair(today);
    const { label } = this.base;
    if (model === undefined) return { kind: 'read', label };
    const paths = queryFilesOf(model);
    const old = (await this.fileAt(paths[0])) ?? (await this.fileAt(paths[1]));
    const now = this.snapshot.today(paths[0]) ?? this.snapshot.today(paths[1]);
    const isUntouched =
      model === today.model &&
      (old && plainText(old.content)) === (now && plainText(now)) &&
      (old !== undefined || paths.every((path) => kindOf(this.snapshot.onDisk(path)) !== 'file')) &&
      (await this.snapshot.isUntouched(model));
    // While the model had a spec, its queries were not checked.
    if (isUntouched && this.context.changedOnly && !(await this.hasLostSpec(model))) return undefined;
    return { kind: 'read', label, spec: old, model: await this.modelAt(model) };
  }

  private async hasLostSpec(model: string): Promise<boolean> {
    for (const spec of await this.lineage.removedSpecs())
      if ((await this.lineage.modelOf(spec)) === model) return true;
    return false;
  }

  /** With the data files that it named then. */
  private async modelAt(path: string): Promise<BaseModelFile | undefined> {
    if (!this.models.has(path)) {
      const [file, data] = [await this.fileAt(path), new Map<string, BaseFile | undefined>()];
      for (const written of file ? await this.dataPathsOf(file) : [])
        data.set(written, await this.fileAt(await this.snapshot.namedBefore(path, written)));
      this.models.set(path, file && { ...file, data });
    }
    return this.models.get(path);
  }

  private async dataPathsOf(file: BaseFile): Promise<readonly string[]> {
    // Without its zeros, UTF-16 reads as ASCII.
    if (
      UPPAAL_SUFFIX.test(file.name) ||
      !/\bdata["']?\s*:/.test(plainText(file.content).replaceAll('\0', ''))
    )
      return [];
    const outcome = await this.context.supervisor.run('dataPaths', file);
    if (outcome.kind !== 'done') throw new Unreadable(`${file.name} was too large to read at the base`);
    return outcome.output;
  }

  private async hasUntouchedData(model: string): Promise<boolean> {
    for (const [written, old] of (await this.modelAt(model))?.data ?? []) {
      const now = old && this.snapshot.today(this.snapshot.namedToday(model, written));
      if (!now || plainText(now) !== plainText(old.content)) return false;
    }
    return true;
  }

  /** UPPAAL's editor keeps the drawing in the model's file. */
  private async isOnlyRedrawn(modelPath: string, specPath: string): Promise<boolean> {
    if (!this.context.changedOnly || !UPPAAL_SUFFIX.test(modelPath)) return false;
    const old = await this.fileAt(modelPath);
    const [now, spec] = [modelPath, specPath].map((path) => this.snapshot.today(path));
    if (!old || !now || !spec) return false;
    const outcome = await this.context.supervisor.run('onlyRedrawn', { old, now, spec });
    return outcome.kind === 'done' && outcome.output;
  }

  private async fileAt(path: string | undefined): Promise<BaseFile | undefined> {
    if (path === undefined) return undefined;
    if (!this.files.has(path)) {
      const content = await this.snapshot.before(path);
      this.files.set(path, content && { name: this.nameOf(path), content });
    }
    return this.files.get(path);
  }

  private nameOf(path: string): string {
    return sourceFile(this.snapshot.onDisk(path), identityOf(this.context.root)).name;
  }

  private async warnRemoved(): Promise<Diagnostic[]> {
    const { paths, cwd } = this.context;
    const message = `this spec was on ${this.base.label} and is gone, so its checks no longer run; restore it unless that is intended`;
    const warnings: Diagnostic[] = [];
    for (const spec of await this.lineage.removedSpecs()) {
      const model = paths.some(mayBeModel) ? await this.lineage.modelOf(spec) : undefined;
      const onDisk = (path: string): string => this.snapshot.onDisk(path);
      const wasSearched = wouldFind(paths, cwd, onDisk(spec), model && onDisk(model));
      if (wasSearched) warnings.push(fileProblem(this.nameOf(spec), 'removed-spec', message, 'warning'));
    }
    return warnings;
  }
}
