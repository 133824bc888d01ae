/** Starts git so that it can neither ask a question nor run for ever. */
import { spawn } from 'node:child_process';
import { enclosingRepository } from '../files/files.js';
import { Unreadable } from './revision.js';

const SECONDS_FOR_GIT = 60;

const UNATTENDED = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
  INPUT_TOKEN: undefined,
};

/** Git sets these for a hook, where they would make every repository pass for the hook's own. */
const FROM_THE_FOLDER = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** Git's own reason, without any URL, since a remote's may hold a password. */
function complaintIn(stderr: string): string {
  if (stderr.includes('safe.directory')) {
    return "the repository belongs to another user; if you trust it, add it to git's safe.directory";
  }
  const lines = stderr.trim().split('\n');
  const line = lines.find((each) => /^(?:fatal|error):/.test(each)) ?? lines[0];
  return line.replace(/^(?:fatal|error): /, '').replace(/[a-z+]+:\/\/[^\s']+/gi, 'origin') || 'git failed';
}

/** Returns git's output, or throws `Unreadable`. */
export function runGit(
  cwd: string,
  args: readonly string[],
  { seconds = SECONDS_FOR_GIT, mayFetch = false } = {},
): Promise<Buffer> {
  // In a session of its own ssh has no terminal to ask on, and git's helpers can be stopped along with it.
  const detached = process.platform !== 'win32';
  const env = {
    ...process.env,
    ...UNATTENDED,
    ...(enclosingRepository(cwd) !== undefined && FROM_THE_FOLDER),
    // In a partial clone, even asking whether an object is here would otherwise go to the network.
    ...(!mayFetch && { GIT_NO_LAZY_FETCH: '1' }),
  };
  const child = spawn('git', args, { cwd, env, detached, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr]: Buffer[][] = [[], []];
  child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
  child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
  let timer: NodeJS.Timeout;
  return new Promise<Buffer>((resolve, reject) => {
    timer = setTimeout(() => {
      reject(new Unreadable(`git did not finish in ${seconds} s`));
      child.stdout.destroy();
      child.stderr.destroy();
      if (child.exitCode !== null || child.signalCode !== null || child.pid === undefined) return;
      process.kill(detached ? -child.pid : child.pid);
    }, seconds * 1000);
    child.on('error', () => reject(new Unreadable('git is not installed, or cannot be started')));
    child.on('close', (status) => {
      if (status === 0) resolve(Buffer.concat(stdout));
      else reject(new Unreadable(complaintIn(Buffer.concat(stderr).toString())));
    });
  }).finally(() => clearTimeout(timer));
}
