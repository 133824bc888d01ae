import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCheck } from '../../src/run/check.js';
import { runSolve } from '../../src/run/solve.js';
import { exitStatus } from '../../src/run/reports.js';
import { CLI, folderWith, ptgJson } from '../support/cli.js';
import { budget, chain, JOB, PASSING } from '../support/job.js';

const TWO_CHECKS = `${budget(5)}  - { name: tight, cost: { at-most: 4 } }\n`;

/** The bundle's worker, with its clock stopped. It runs `trouble` just before it sends a `reply` that meets `when`, on a.ptg.yaml. */
function troubledRun(when: string, trouble: string) {
  const cwd = folderWith({
    ...PASSING,
    'a.ptg.yaml': JOB,
    'a.ptg-spec.yaml': TWO_CHECKS,
    'worker.mjs': `
      import { writeFileSync } from 'node:fs';
      import { parentPort } from 'node:worker_threads';
      performance.now = () => 0;
      let model;
      const [on, send] = [parentPort.on.bind(parentPort), parentPort.postMessage.bind(parentPort)];
      parentPort.on = (event, handle) => on(event, (request) => ((model = request.input.model?.name), handle(request)));
      parentPort.postMessage = (reply) => {
        if (model === 'a.ptg.yaml' && ${when}) { ${trouble} }
        send(reply);
      };
      await import(${JSON.stringify(pathToFileURL(CLI))});`,
  });
  return { paths: [], cwd, workerEntry: join(cwd, 'worker.mjs') };
}

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

const verdictsOf = ({ checks }) => checks.map(({ name, verdict, limit }) => [name, verdict, limit]);

test('a worker that hangs is stopped; what it proved stands, and the next model gets a new worker', async () => {
  const options = troubledRun(
    `reply.update?.result?.verdict === 'fail'`,
    `writeFileSync(new URL('hung', import.meta.url), ''); for (;;);`,
  );
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const running = runCheck({ ...options, timeout: 1, jobs: 1 });
  while (!existsSync(join(options.cwd, 'hung'))) await nextTurn();
  // Lets in what the worker sent before it hung.
  await nextTurn();
  await nextTurn();
  vi.runOnlyPendingTimers();
  const report = await running;
  expect(verdictsOf(report)).toEqual([
    ['budget', 'pass', undefined],
    ['tight', 'unknown', 'time'],
    ['budget', 'pass', undefined],
  ]);
  expect(report.checks[1].message).toContain('time limit of 1 s');
  expect(exitStatus(report)).toBe(3);
});

test('a check that the worker never announced is still reported', async () => {
  const report = await runCheck(troubledRun('reply.update?.index === 1', `'x'.repeat(2 ** 40);`));
  expect(verdictsOf(report)).toEqual([
    ['budget', 'unknown', 'memory'],
    ['tight', 'unknown', 'memory'],
    ['budget', 'pass', undefined],
  ]);
});

test.each(['throw new Error("self-check failed")', 'process.exit(0)'])(
  'after %s, what was proved stands beside the error, and the others are checked',
  async (trouble) => {
    const report = await runCheck(troubledRun(`reply.kind === 'done'`, trouble));
    expect(report.diagnostics).toMatchObject([{ code: 'internal-error', file: 'a.ptg.yaml' }]);
    expect(report.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'pass']);
    expect([report.verdict, exitStatus(report)]).toEqual(['error', 70]);
  },
);

test('a check that was open when its worker was lost is unknown, and blames no limit', async () => {
  const report = await runCheck(troubledRun(`reply.update?.result?.verdict === 'fail'`, 'process.exit(0)'));
  expect(verdictsOf(report)).toEqual([
    ['budget', 'pass', undefined],
    ['tight', 'unknown', undefined],
    ['budget', 'pass', undefined],
  ]);
  expect(exitStatus(report)).toBe(70);
});

test('a crash while solving is a fault too', async () => {
  const report = await runSolve(
    'a.ptg.yaml',
    troubledRun(`reply.kind === 'done'`, 'throw new Error("lost")'),
  );
  expect([exitStatus(report), report.initial]).toEqual([70, null]);
});

test('a model that does not fit in memory is unknown', async () => {
  const cwd = folderWith({ ...PASSING, 'a.ptg.json': chain(100_000), 'a.ptg-spec.yaml': budget(5) });
  const { status, report } = await ptgJson(['check'], {
    cwd,
    env: { NODE_OPTIONS: '--max-old-space-size=32' },
  });
  expect(verdictsOf(report)).toEqual([
    ['budget', 'unknown', 'memory'],
    ['budget', 'pass', undefined],
  ]);
  expect(status).toBe(3);
});

test('the limits on the command line reach the solver', async () => {
  const cwd = folderWith({ 'a.ptg.json': chain(500), 'a.ptg-spec.yaml': budget(500) });
  const states = await ptgJson(['check', '--max-states', '10'], { cwd });
  expect([states.status, states.report.checks[0].limit]).toEqual([3, 'states']);
  const time = await ptgJson(['solve', 'a.ptg.json', '--timeout', '1e-9'], { cwd });
  expect([time.status, time.report.limit]).toEqual([3, 'time']);
  expect((await ptgJson(['check', '--timeout', '1e12'], { cwd })).status).toBe(0);
});
