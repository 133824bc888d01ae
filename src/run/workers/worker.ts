import type { MessagePort } from 'node:worker_threads';
import { troubleOf } from '../../check/trouble.js';
import type { Input, Reply, TaskName } from './protocol.js';

/** Answers the main thread's requests. */
export function serveWorker(port: MessagePort): void {
  // Imported here so that the main thread never loads the parsers and solvers.
  const tasks = import('./tasks.js');
  port.on('message', async <Name extends TaskName>({ task, input }: { task: Name; input: Input<Name> }) => {
    const reply = (message: Reply<Name>): void => port.postMessage(message);
    try {
      const { TASKS } = await tasks;
      reply({ kind: 'started' });
      reply({
        kind: 'done',
        output: await TASKS[task](input, (update) => reply({ kind: 'update', update })),
      });
    } catch (error) {
      reply(troubleOf(error));
    }
  });
}
