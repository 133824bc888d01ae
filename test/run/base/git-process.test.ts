import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runGit } from '../../../src/run/base/git-process.js';
import { GIT_ENV, Repository } from '../../support/git.js';

async function remote(answer) {
  for (const [name, value] of Object.entries({
    ...GIT_ENV,
    GIT_ALLOW_PROTOCOL: 'http',
    no_proxy: '127.0.0.1',
  }))
    vi.stubEnv(name, value);
  const server = createServer((_, response) => answer(response));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close().closeAllConnections();
    vi.unstubAllEnvs();
  });
  return `http://127.0.0.1:${server.address().port}/repository`;
}

test('a remote that wants a password fails at once, and is not named', async () => {
  const url = await remote((response) => response.writeHead(401, { 'www-authenticate': 'Basic' }).end());
  await expect(runGit(new Repository().path, ['ls-remote', url])).rejects.toThrow(
    "could not read Username for 'origin': terminal prompts disabled",
  );
});

test('a remote that never answers is given up on', async () => {
  const url = await remote(() => undefined);
  await expect(runGit(new Repository().path, ['ls-remote', url], { seconds: 0.2 })).rejects.toThrow(
    'did not finish in 0.2 s',
  );
});
