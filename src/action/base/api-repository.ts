/** Reads commits through GitHub's API, for when git cannot fetch them. Everything here throws `Unreadable`. */
import { blobId, type Entry, isCommitId, type Revision, Unreadable } from '../../run/base/revision.js';
import { type Api, ApiError } from '../api.js';

interface Commit {
  readonly sha: string;
  readonly parents: readonly { readonly sha: string }[];
}

interface Tree {
  readonly truncated: boolean;
  readonly tree: readonly { path: string; mode: string; type: string; sha: string }[];
}

export class ApiRepository {
  /** Once the API has let us down, asking again for every file would only multiply the wait. */
  private failure: Unreadable | undefined;
  private readonly revisions = new Map<string, Revision>();

  constructor(private readonly api: Api) {}

  async commit(ref: string): Promise<{ id: string; parents: string[] }> {
    const { sha, parents } = await this.get<Commit>(
      'commits/{ref}',
      { ref, per_page: 1 },
      (answer) => isCommitId(answer.sha ?? '') && Array.isArray(answer.parents),
    );
    return { id: sha, parents: parents.map((parent) => parent.sha) };
  }

  async mergeBase(one: string, other: string): Promise<string> {
    const comparison = await this.get<{ merge_base_commit: Commit }>(
      'compare/{range}',
      { range: `${one}...${other}`, per_page: 1 },
      (answer) => isCommitId(answer.merge_base_commit?.sha ?? ''),
    );
    return comparison.merge_base_commit.sha;
  }

  async read(commit: string): Promise<Revision> {
    const revision: Revision = this.revisions.get(commit) ?? {
      commit,
      entries: new Map(await this.entriesOf(commit, '')),
      readBlob: (id) => this.blob(id),
    };
    this.revisions.set(commit, revision);
    return revision;
  }

  /** A tree that is too large for one answer is read a folder at a time. */
  private async entriesOf(id: string, prefix: string): Promise<[string, Entry][]> {
    const list = (options: object): Promise<Tree> =>
      this.get<Tree>('git/trees/{id}', { id, ...options }, ({ tree }) => Array.isArray(tree));
    const whole = await list({ recursive: 1 });
    const { tree, truncated } = whole.truncated ? await list({}) : whole;
    if (truncated) throw new Unreadable(`the folder /${prefix} has more files than GitHub's API lists`);
    const parts: [string, Entry][][] = [];
    for (const { path, mode, type, sha } of tree) {
      if (type !== 'tree') parts.push([[prefix + path, { mode, id: sha }]]);
      else if (whole.truncated) parts.push(await this.entriesOf(sha, `${prefix}${path}/`));
    }
    return parts.flat();
  }

  async blob(id: string): Promise<Uint8Array> {
    const { content } = await this.get<{ content: string; encoding: string }>(
      'git/blobs/{id}',
      { id },
      (answer) => answer.encoding === 'base64' && typeof answer.content === 'string',
    );
    const bytes = Buffer.from(content, 'base64');
    // Part of a file would pass for a model that was invalid at the base.
    if (blobId(bytes, id) !== id)
      throw new Unreadable("GitHub's API gave a file that does not match its hash");
    return bytes;
  }

  private async get<T>(
    route: string,
    parameters: Record<string, unknown>,
    isSound: (answer: Partial<T>) => boolean,
  ): Promise<T> {
    if (this.failure) throw this.failure;
    try {
      const answer = await this.api.request<T>(`GET /repos/{owner}/{repo}/${route}`, parameters);
      if (answer && isSound(answer)) return answer;
      throw new ApiError("GitHub's API gave an answer that makes no sense");
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const isRefused = !error.isRateLimit && (error.status === 401 || error.status === 403);
      const remedy = isRefused ? '; give the job the permission "contents: read"' : '';
      const failure = new Unreadable(error.message + remedy);
      if (error.status !== 404 && error.status !== 422) this.failure = failure;
      throw failure;
    }
  }
}
