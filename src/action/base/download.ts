/** Where git is missing, actions/checkout downloads the files alone. Only they can tell what it took, and where to. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { blobId, isCommitId, type Revision } from '../../run/base/revision.js';
import { isOutside } from '../../run/files/confine.js';
import { readSource } from '../../run/files/files.js';
import type { WorkflowEvent } from '../event.js';
import type { ApiRepository } from './api-repository.js';

/** The first of the folders that holds most of what the commit has at its top. */
export function downloadFolder(folders: readonly string[], { entries }: Revision): string {
  const names = [...new Set([...entries.keys()].map((path) => path.split('/')[0]))];
  const counts = folders.map((folder) => names.filter((name) => existsSync(join(folder, name))).length);
  return folders[counts.indexOf(Math.max(...counts))];
}

/** The event's own commit, unless the files are more like the head of its pull request. Throws `Unreadable`. */
export async function downloadedCommit(
  top: string,
  { payload }: WorkflowEvent,
  api: ApiRepository,
): Promise<string> {
  const own = process.env.GITHUB_SHA ?? '';
  const head = payload.pull_request?.head?.sha ?? '';
  if (!isCommitId(head) || head === own) return own;
  const [ofOwn, ofHead] = [await api.read(own), await api.read(head)];
  const differing = [...new Set([...ofOwn.entries.keys(), ...ofHead.entries.keys()])].filter(
    (path) => ofOwn.entries.get(path)?.id !== ofHead.entries.get(path)?.id,
  );
  const idsOnDisk = differing.map((name) => {
    const path = join(top, name);
    const content = isOutside(path, top) ? undefined : readSource({ path, name }).value;
    return content && blobId(content, head);
  });
  const matches = ({ entries }: Revision): number =>
    differing.filter((path, index) => entries.get(path)?.id === idsOnDisk[index]).length;
  return matches(ofHead) > matches(ofOwn) ? head : own;
}
