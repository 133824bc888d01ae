/** A path with `/` between its steps, without those that lead nowhere. The layers below run/ cannot use `node:path`. */
export function normalisedPath(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
