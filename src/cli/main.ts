#!/usr/bin/env node
/** The bundle is its own worker, and each side loads only what it needs. */
import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { startWorkerEarly } from '../run/workers/supervisor.js';
import { serveWorker } from '../run/workers/worker.js';

if (parentPort) {
  serveWorker(parentPort);
} else {
  const entry = fileURLToPath(import.meta.url);
  if (['check', 'solve'].includes(process.argv[2])) startWorkerEarly(entry);
  const { runProgram } = await import('./program.js');
  await runProgram(process.argv.slice(2), entry);
}
