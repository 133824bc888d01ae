/** What a search sees in a folder. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from './files.js';
import type { Entry } from './glob.js';

/** The locks and shadow copies that Emacs, Office, Jupyter and macOS keep beside a file, under its name. */
export const SIDE_FILE = /^(?:\.[#~_]|~\$)/;

export interface Mishaps {
  unreadable?(folder: string, error: unknown): void;
  dangling?(link: string): void;
}

export function listFolder(folder: string, mishaps: Mishaps = {}): Entry[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const [name, isLink] = [entry.name, entry.isSymbolicLink()];
      const kind = isLink ? kindOf(join(folder, name)) : entry.isDirectory() ? 'folder' : 'file';
      if (kind !== 'folder' && SIDE_FILE.test(name)) return [];
      if (kind !== 'missing') return { name, isFolder: kind === 'folder', isLink };
      mishaps.dangling?.(join(folder, name));
      return [];
    });
  } catch (error) {
    mishaps.unreadable?.(folder, error);
    return [];
  }
}
