/**
 * Works out what each of today's specs, and its model, was called at the base. A renamed file is recognised by its
 * lines, as git does, but also before it is staged and where there is no git.
 */
import { posix } from 'node:path';
import { EXTENSIONS, MODEL_SUFFIX, SPEC_SUFFIX, stemOf } from '../files/files.js';
import type { Supervisor } from '../workers/supervisor.js';
import { asUnreadable, Unreadable } from './revision.js';
import { plainText, type Snapshot } from './snapshot.js';

/** The share of their lines that two files need in common, which is git's own threshold. */
const ALIKE = 0.5;

function linesOf(content: Uint8Array | undefined): Set<string> {
  // Commas and brackets part lines too, or one edit would leave nothing of a model that is a single line of JSON.
  // UPPAAL's editor rewrites most lines as it saves, in their ids and positions.
  const parts = plainText(content ?? new Uint8Array())
    .replace(/ (?:x|y|id|ref)="[^"\n]*"/g, '')
    .split(/\n|(?<=[}\]]),/);
  return new Set(parts.map((line) => line.trim()).filter((line) => line !== ''));
}

function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const line of a) if (b.has(line)) shared++;
  return shared / Math.max(a.size, b.size, 1);
}

/** How many steps two paths share at their ends, which settles ties between files that are equally alike. */
function sharedEnding(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.split(posix.sep).reverse());
  const differing = first.findIndex((step, index) => step !== second[index]);
  return differing < 0 ? first.length : differing;
}

interface Candidate {
  readonly path: string;
  readonly former: string;
  readonly likeness: number;
}

/** Today's paths with their former ones, the best matches first and each file once. */
function matchUp(candidates: readonly Candidate[]): Map<string, string> {
  const ranked = candidates
    .map((candidate) => ({ ...candidate, ending: sharedEnding(candidate.path, candidate.former) }))
    .sort((a, b) => b.likeness - a.likeness || b.ending - a.ending);
  const renames = new Map<string, string>();
  const taken = new Set<string>();
  for (const { path, former } of ranked) {
    if (renames.has(path) || taken.has(former)) continue;
    renames.set(path, former);
    taken.add(former);
  }
  return renames;
}

/** A spec and its model, by their paths in git. At the base either may be missing, and a model's own queries need no spec. */
export interface Pair {
  readonly spec: string | undefined;
  readonly model: string | undefined;
}

/** How the model with a spec's stem may end, in the order of preference. */
const MODEL_ENDINGS = [
  ...EXTENSIONS.map((end) => `.ptg.${end}`),
  '.xml',
  '.ptg.xml',
  '.xta',
  '.ptg.xta',
].flatMap((end) => [end, end.toUpperCase()]);

export class Lineage {
  private renames: Promise<Map<string, string>> | undefined;
  private readonly formerModels = new Map<string, string | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly today: readonly Pair[],
    private readonly supervisor: Supervisor,
  ) {}

  /** The model is the one that the spec was about then, so that pointing a spec elsewhere does not escape the gate. */
  async formerPair({ spec, model }: Pair): Promise<Pair> {
    const formerSpec = spec && (await this.formerPath(spec));
    const named = formerSpec && (await this.modelOf(formerSpec));
    return { spec: formerSpec, model: named ?? (model && (await this.formerPath(model))) };
  }

  /** The base's specs that have gone, and were not renamed to one of today's. */
  async removedSpecs(): Promise<string[]> {
    const gone = this.snapshot.gone((path) => SPEC_SUFFIX.test(path));
    if (gone.length === 0) return [];
    const renamed = new Set((await this.allRenames()).values());
    return gone.filter((path) => !renamed.has(path));
  }

  /** The model that one of the base's specs was about, if it was there. */
  async modelOf(spec: string): Promise<string | undefined> {
    if (!this.formerModels.has(spec)) this.formerModels.set(spec, await this.findModelOf(spec));
    return this.formerModels.get(spec);
  }

  private async findModelOf(spec: string): Promise<string | undefined> {
    const model = this.today.find((pair) => pair.spec === spec)?.model;
    if (model && (await this.snapshot.isUntouched(spec)) && (await this.snapshot.has(model))) return model;
    const content = await this.snapshot.before(spec);
    if (!content) return undefined;
    const outcome = await this.supervisor.run('namedModel', { name: spec, content });
    if (outcome.kind !== 'done') throw new Unreadable(`${spec} was too large to read at the base`);
    const paths =
      outcome.output === undefined
        ? MODEL_ENDINGS.map((end) => stemOf(spec) + end)
        : [this.snapshot.follow(spec, outcome.output.replaceAll('\\', '/'))];
    for (const path of paths) if (await this.snapshot.has(path)) return path;
    return undefined;
  }

  private async formerPath(path: string): Promise<string | undefined> {
    return (await this.snapshot.has(path)) ? path : (await this.allRenames()).get(path);
  }

  private allRenames(): Promise<Map<string, string>> {
    return (this.renames ??= this.findRenames());
  }

  private async findRenames(): Promise<Map<string, string>> {
    const newModels = await this.newAmong(this.today.flatMap(({ model }) => model ?? []));
    // A spec may name a model that is not called *.ptg.*.
    const endings = new Set(
      newModels.filter((path) => !MODEL_SUFFIX.test(path)).map((path) => posix.extname(path)),
    );
    const isModel = (path: string): boolean =>
      MODEL_SUFFIX.test(path) || (endings.has(posix.extname(path)) && !SPEC_SUFFIX.test(path));
    const models = matchUp(
      (await this.candidates(newModels, isModel)).filter((each) => each.likeness >= ALIKE),
    );

    // Short specs of unrelated models look alike, so a spec is followed only along with its model.
    const modelsToday = new Map(this.today.map(({ spec, model }) => [spec, model]));
    const newSpecs = await this.newAmong(this.today.flatMap(({ spec }) => spec ?? []));
    const specs: Candidate[] = [];
    for (const candidate of await this.candidates(newSpecs, (path) => SPEC_SUFFIX.test(path))) {
      const model = modelsToday.get(candidate.path);
      const isSameModel = model && (models.get(model) ?? model) === (await this.modelOf(candidate.former));
      const isSameName = posix.basename(candidate.path) === posix.basename(candidate.former);
      if (isSameModel) specs.push({ ...candidate, likeness: 1 + candidate.likeness });
      else if (isSameName && candidate.likeness >= ALIKE) specs.push(candidate);
    }
    return new Map([...models, ...matchUp(specs)]);
  }

  /** A file whose past cannot be read is not new. It gets its own error when it is asked about. */
  private async newAmong(paths: readonly string[]): Promise<string[]> {
    const found: string[] = [];
    for (const path of new Set(paths))
      if (!(await this.snapshot.has(path).catch(asUnreadable))) found.push(path);
    return found;
  }

  private async candidates(
    paths: readonly string[],
    isOfKind: (path: string) => boolean,
  ): Promise<Candidate[]> {
    if (paths.length === 0) return [];
    const news = paths.map((path) => ({ path, lines: linesOf(this.snapshot.today(path)) }));
    const found: Candidate[] = [];
    for (const former of this.snapshot.gone(isOfKind)) {
      const before = linesOf(await this.snapshot.before(former));
      for (const { path, lines } of news) {
        // From YAML to JSON no line survives.
        found.push({ path, former, likeness: stemOf(path) === stemOf(former) ? 1 : likeness(before, lines) });
      }
    }
    return found;
  }
}
