/** Runs the bundled command line as a user would, in folders that last for one test. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));

/** Node reads extra certificates at every start, which is slow, and no test needs them. */
const UNSET = { GITHUB_WORKSPACE: undefined, NO_COLOR: undefined, NODE_EXTRA_CA_CERTS: undefined };

export type Files = Record<string, string | Uint8Array>;

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** A new folder with these files, removed when the current test ends. */
export function folderWith(files: Files): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ptg-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** For a test that needs the streams themselves. */
export function startPtg(args: string[], { cwd, env }: RunOptions = {}) {
  return spawn(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...process.env, ...UNSET, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

export function ptg(args: string[], options: RunOptions = {}): Promise<Run> {
  const child = startPtg(args, options);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

export async function ptgJson(args: string[], options: RunOptions = {}) {
  const run = await ptg([...args, '--format', 'json'], options);
  return { ...run, report: JSON.parse(run.stdout) };
}
