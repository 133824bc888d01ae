import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edited } from '../check/blame/support.js';
import { component, network, specText } from '../language/support.js';
import { pullRequestEvent } from '../support/events.js';
import { Repository } from '../support/git.js';
import { run } from './scenario.js';

const VALUES = `replicaCount: 73519
database: { password: hunter2-SECRET, url: "db://{{ .Release.Name }}" }
gateway:
  retries: 3
  timeout: 2300ms # SECRET comment
`;
const MODEL = network(
  'time-unit: s\ndata: { values: ../deploy/values.yaml }\ntarget: gateway.b',
  component(
    'gateway',
    "a: { owner: environment, duration: '0..values.gateway.retries * values.gateway.timeout' }, b: {}",
    ['from: a, to: b'],
  ),
);

test('a pull request that edits only a values file fails on that line, and shows nothing else of it', async () => {
  const origin = new Repository({
    'deploy/values.yaml': VALUES,
    'models/call.ptg.yaml': MODEL,
    'models/call.ptg-spec.yaml': specText('time: { at-most: 7s }'),
  });
  const pull = origin.openPullRequest({
    'deploy/values.yaml': edited(VALUES, ['2300ms', '2500ms'], ['73519', '73520']),
  });
  const checkout = origin.checkout(pull.merge);
  const folder = join(checkout.path, 'reports');
  const { status, commands, report, stdout, stderr, summary } = await run(checkout, pullRequestEvent(pull), {
    inputs: { 'changed-only': 'true', 'report-dir': 'reports' },
  });
  expect(status).toBe(1);
  expect(commands.filter(({ file }) => file === 'deploy/values.yaml')).toMatchObject([
    { command: 'error', line: '5', message: expect.stringMatching(/2300ms.*2500ms/) },
  ]);
  expect(report.checks[0].causes).toMatchObject([{ changes: [{ subject: 'values.gateway.timeout' }] }]);
  const reports = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(reports).toHaveLength(4);
  expect([stdout, stderr, summary, ...reports].join()).not.toMatch(
    /SECRET|password|replicaCount|\b735(19|20)\b|Release/,
  );
});
