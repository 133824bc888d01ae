import { parentPort } from 'node:worker_threads';
import { troubleOf } from '../../check/trouble.js';
import type { Reply, Request, TaskName } from './protocol.js';

/** Answers the main thread's requests. A bundle's entry calls this when it is started as a worker. */
export function serveWorker(): void {
  const port = parentPort;
  if (!port) throw new Error('serveWorker was called on the main thread');
  const reply = (message: Reply<TaskName>): void => port.postMessage(message);
  // Imported here so that the main thread never loads the parsers and solvers.
  const tasks = import('./tasks.js');
  port.on('message', async (request: Request) => {
    try {
      const { perform } = await tasks;
      reply({ kind: 'started' });
      reply({ kind: 'done', output: await perform(request, (update) => reply({ kind: 'update', update })) });
    } catch (error) {
      reply(troubleOf(error));
    }
  });
}
