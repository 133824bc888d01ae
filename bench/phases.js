/** Splits the time of a run by its CPU profiles, one for each thread. A sample goes by the names on its stack. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SELF_CHECK = [
  'settleGuarantees',
  'isGreatest',
  'sinksByStepsAlone',
  'confirm',
  'verifyStarts',
  'verifyAllWon',
];
const SOLVING = ['solveOneClock', 'solveWithinSteps', 'refine'];

function addProfile({ nodes, samples, timeDeltas }, seconds) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const phases = new Map();
  const waiting = [{ node: nodes[0], outer: 'loading' }];
  for (const { node, outer } of waiting) {
    const name = node.callFrame.functionName;
    const startsSolving = outer === 'loading' && SOLVING.includes(name);
    const phase = SELF_CHECK.includes(name) ? 'selfCheck' : startsSolving ? 'solving' : outer;
    phases.set(node.id, phase);
    for (const id of node.children ?? []) waiting.push({ node: byId.get(id), outer: phase });
  }
  let phase = 'loading';
  samples.forEach((id, index) => {
    const name = byId.get(id).callFrame.functionName;
    if (name === '(idle)' || name === '(program)') return;
    // The collector has no stack, so it is charged to the phase that it interrupts.
    if (name !== '(garbage collector)') phase = phases.get(id);
    seconds[phase] += timeDeltas[index] / 1e6;
  });
}

/** The share of each phase in the time that the threads were busy. */
export function readPhases(folder) {
  const seconds = { loading: 0, solving: 0, selfCheck: 0 };
  for (const file of readdirSync(folder))
    addProfile(JSON.parse(readFileSync(join(folder, file), 'utf8')), seconds);
  const total = seconds.loading + seconds.solving + seconds.selfCheck;
  return Object.fromEntries(Object.entries(seconds).map(([phase, time]) => [phase, time / total]));
}
