/** The bundle starts itself as the worker, which has no use for the Actions toolkit. */
import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { startWorkerEarly } from '../run/workers/supervisor.js';
import { serveWorker } from '../run/workers/worker.js';

if (parentPort) {
  serveWorker(parentPort);
} else {
  const entry = fileURLToPath(import.meta.url);
  startWorkerEarly(entry);
  const { runAction } = await import('./run.js');
  process.exitCode = await runAction(entry);
}
