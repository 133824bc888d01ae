import { blame } from '../../../src/check/blame/blame.js';
import { checkSpecs } from '../../../src/check/check.js';
import { TimeLimit, OutOfTime } from '../../../src/util/time-limit.js';
import { modelOf, specOf } from '../support.js';

/** Runs out after so many solves, so that no test depends on the clock. */
class SolveBudget extends TimeLimit {
  solves = 0;

  constructor(private readonly most) {
    super();
  }

  override spend() {
    if (this.solves >= this.most) throw new OutOfTime();
  }
}

/** The result of a check on `head`, with its causes, and how many solves they took. */
export function blamed(base, head, check, { mostSolves = Infinity, options = {} } = {}) {
  const spec = specOf([check]);
  const budget = new SolveBudget(mostSolves);
  const model = modelOf(head);
  const recheck = (other) => {
    budget.solves++;
    return checkSpecs(other, [spec], options).checks[0];
  };
  const causes = blame(model, modelOf(base), recheck, budget);
  return { result: { ...checkSpecs(model, [spec], {}).checks[0], causes }, causes, solves: budget.solves };
}

export const subjects = ({ causes }) => causes.map(({ changes }) => changes.map(({ subject }) => subject));

/** Stages in a row. In stage `i` the environment picks among the costs `stages[i]`, by transitions `t<i>.<j>`. */
export const stagesModel = (stages) =>
  [
    'initial: s0',
    'locations:',
    ...stages.map((_, i) => `  s${i}: { owner: environment, urgent: true }`),
    `  s${stages.length}: { target: true }`,
    'transitions:',
    ...stages.flatMap((costs, i) =>
      [costs].flat().map((cost, j) => `  - { name: t${i}.${j}, from: s${i}, to: s${i + 1}, cost: ${cost} }`),
    ),
  ].join('\n');

export const JOB = `constants: { PRICE: 1 }
variables:
  left: { min: 0, max: 2, initial: 2 }
initial: plan
locations:
  plan: { owner: controller, urgent: true }
  spot: { owner: controller, rate: PRICE, invariant: x <= 2 }
  done: { target: true }
transitions:
  - { from: plan, to: spot, guard: left > 0, reset: [x] }
  - { name: run, from: spot, to: plan, guard: x == 2, update: left -= 1, cost: 1/4 }
  - { name: slow, from: plan, to: done, cost: 20 }
  - { from: plan, to: done, guard: left == 0 }
`;

/** The model with each pair's first text replaced by its second, wherever it stands. */
export const edited = (model, ...pairs) =>
  pairs.reduce((text, [old, now]) => {
    if (!text.includes(old)) throw new Error(`the model has no ${old}`);
    return text.replaceAll(old, now);
  }, model);
