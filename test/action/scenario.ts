/** Runs the bundled Action on a checkout, for an event, with the loopback API. */
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { startApi, TOKEN } from '../support/api.js';
import { Repository } from '../support/git.js';
import { gated } from '../support/history.js';
import { runActionAsync } from './runner.js';

export async function run(checkout, event, { inputs = {}, api = [], variables = {} } = {}) {
  const { calls, env } = await startApi(...api);
  const result = await runActionAsync(checkout.path, inputs, { env: { ...event, ...env, ...variables } });
  const json = readFileSync(result.outputs.report, 'utf8');
  expect(
    [result.stdout, result.stderr, result.summary, json, ...calls.map(({ url }) => url)].join(),
  ).not.toContain(TOKEN);
  return { ...result, calls, report: JSON.parse(json) };
}

/** A pull request that makes the job dearer, while main has moved on. */
export function dearer() {
  const origin = new Repository(gated('job'));
  return { origin, pull: origin.openPullRequest(gated('job', 2), { notes: '' }) };
}

export const failsAgainst = (commit) => ({
  status: 1,
  outputs: { verdict: 'fail' },
  report: { base: { commit } },
});
export const UNKNOWN = { status: 1, outputs: { verdict: 'unknown', skipped: '0' } };
