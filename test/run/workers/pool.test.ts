import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Pool } from '../../../src/run/workers/pool.js';
import { folderWith, ptg, ptgJson } from '../../support/cli.js';
import { budget, chain, JOB, PASSING } from '../../support/job.js';

/** Says which thread it is and how much heap it has, or that it ran out if the task needs more. */
const WORKER = `
import { parentPort, resourceLimits, threadId } from 'node:worker_threads';
const heap = resourceLimits.maxOldGenerationSizeMb;
parentPort.on('message', ({ input }) => parentPort.postMessage(
  input > heap ? { kind: 'stopped', limit: 'memory' } : { kind: 'done', output: { threadId, heap } }));
`;

async function runInPool(needs, size, totalMb, headStartMs = 0) {
  const pool = new Pool(join(folderWith({ 'worker.mjs': WORKER }), 'worker.mjs'), size, totalMb, headStartMs);
  onTestFinished(() => pool.close());
  let attempts = 0;
  const outcomes = await pool.map(needs, (input, supervisor) => {
    attempts++;
    return supervisor.run('check', input, 60);
  });
  const threads = new Set(outcomes.map(({ output }) => output?.threadId)).size;
  return { attempts, threads, heaps: outcomes.map(({ output, limit }) => output?.heap ?? limit) };
}

test.each([
  ['one item has one worker and all the memory', [1], 8, 3000, 1, 3000],
  ['two items share it in two', [1, 1], 8, 3000, 2, 1500],
  ['no more workers start than were asked for', [1, 1, 1, 1], 3, 3000, 3, 1000],
  ['nor more than the memory can feed', [1, 1, 1, 1], 8, 1200, 2, 600],
  ['a large machine need not share', [1, 1], 2, 64000, 2, 4096],
])('%s', async (_, needs, size, totalMb, threads, heap) => {
  const heaps = needs.map(() => heap);
  // The first worker's item starts again where the memory has to be shared.
  const attempts = needs.length + (heap < Math.min(totalMb, 4096) ? 1 : 0);
  expect(await runInPool(needs, size, totalMb)).toEqual({ attempts, threads, heaps });
});

test('work that ends within the head start needs no second worker', async () => {
  const heaps = [3000, 3000, 3000];
  expect(await runInPool([1, 1, 1], 8, 3000, 60_000)).toEqual({ attempts: 3, threads: 1, heaps });
});

test('only what outgrows a reduced share is tried again, once, with all the memory', async () => {
  const shared = await runInPool([2000, 1, 9000], 2, 3000);
  expect(shared).toMatchObject({ attempts: 6, heaps: [3000, 1500, 'memory'] });
  expect(await runInPool([9000, 1], 1, 3000)).toMatchObject({ attempts: 2, heaps: ['memory', 3000] });
});

test('the output is the same for any --jobs, though the first model ends last', async () => {
  const cwd = folderWith({
    'a.ptg.json': chain(1000),
    'a.ptg-spec.yaml': budget(1000),
    'b.ptg.yaml': JOB,
    'b.ptg-spec.yaml': budget(4),
    'c.ptg.yaml': 'initial: [',
    'c.ptg-spec.yaml': budget(5),
    'd.ptg-spec.yaml': budget(999, 'a.ptg.json'),
  });
  const [one, many] = await Promise.all(['1', '3'].map((n) => ptgJson(['check', '--jobs', n], { cwd })));
  expect(one.report.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'fail']);
  expect(many).toEqual(one);
});

test.each(['--jobs=0', '--jobs=1.5', '--shard=0/2', '--shard=3/2', '--shard=2'])(
  '%s is refused',
  async (flag) => {
    const { status, stderr } = await ptg(['check', flag], { cwd: folderWith(PASSING) });
    expect(status).toBe(2);
    expect(stderr).toMatch(/Give (a whole number|I\/N)/);
  },
);
