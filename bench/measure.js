/** Runs one workload as whole processes, and checks the answer of each. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runBaseline } from './baseline.js';
import { readPhases } from './phases.js';
import { CHECK } from './workloads.js';

const PROBE = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

/** A runner's, with no token and no event, so that the Action calls nobody even when this runs in a workflow. */
const environmentIn = (folder) => ({
  PATH: process.env.PATH,
  GITHUB_WORKSPACE: folder,
  GITHUB_OUTPUT: join(folder, 'outputs.txt'),
  GITHUB_STEP_SUMMARY: join(folder, 'summary.md'),
  RUNNER_TEMP: folder,
});

function countRight(command, stdout, folder, wanted) {
  if (command === CHECK) return JSON.parse(stdout).checks.filter(({ verdict }) => verdict === wanted).length;
  const outputs = readFileSync(join(folder, 'outputs.txt'), 'utf8');
  return Number([...outputs.matchAll(/^passed<<.*\s+(\d+)/gm)].at(-1)?.[1]);
}

function runOnce({ command = CHECK, checks, verdict = 'pass' }, folder, flags = []) {
  const start = performance.now();
  const { output, status, signal, error } = spawnSync(
    process.execPath,
    [...flags, '--require', PROBE, ...command],
    {
      cwd: folder,
      env: environmentIn(folder),
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
      maxBuffer: Infinity,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (error) throw error;
  const [, stdout, , kibibytes] = output;
  const isRight =
    status === Number(verdict === 'fail') &&
    (checks === undefined || countRight(command, stdout, folder, verdict) === checks);
  const wrong = isRight ? undefined : `exit ${status ?? signal}: ${stdout.slice(0, 1000)}`;
  return { seconds, megabytes: (Number(kibibytes) * 1024) / 1e6, wrong };
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs are repeated until there are `runs` of them, or they have taken `patience` seconds. */
export function measure(workload, { runs, patience, cap, withPhases }) {
  const folder = mkdtempSync(join(tmpdir(), 'ptg-bench-'));
  try {
    for (const [name, text] of Object.entries(workload.files())) writeFileSync(join(folder, name), text);
    const results = [];
    const end = performance.now() + patience * 1000;
    do results.push(runOnce(workload, folder));
    while (results.length < runs && performance.now() < end);
    const result = {
      runs: results.length,
      seconds: median(results.map(({ seconds }) => seconds)),
      megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
      wrong: results.find(({ wrong }) => wrong)?.wrong,
    };
    if (withPhases && workload.checks) {
      const profiles = join(folder, 'profiles');
      const { wrong } = runOnce(workload, folder, ['--cpu-prof', '--cpu-prof-dir', profiles]);
      result.wrong ??= wrong;
      result.phases = readPhases(profiles);
    }
    if (cap > 0 && workload.game) {
      result.baseline = runBaseline(workload.game(), folder, cap);
      const { value = workload.value } = result.baseline;
      if (value !== workload.value) result.wrong ??= `value iteration gives ${value}, not ${workload.value}`;
    }
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
