/** Every kind of claim on random models: a failure must have a play that breaks it, and a pass a strategy that keeps it. */
import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { checkSpecs } from '../../../src/check/check.js';
import { counterexample } from '../../../src/check/counterexample.js';
import { verdictOf } from '../../../src/solve/finding.js';
import { Router } from '../../../src/solve/router.js';
import { solveModel } from '../../../src/check/values.js';
import { parseModel, parseSpec } from '../../../src/read/parse.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { CLAIMS, meets } from '../../reference/claims/claims.js';
import { MODELS, reweighed, toText, withLaps } from '../../reference/claims/models.js';
import { dice } from '../../reference/dice.js';
import { add, finite, neg, ONE, parse, show, sub, ZERO } from '../../reference/fraction.js';
import { forEachSeed, NO_TIMEOUT } from '../../reference/seeds.js';
import { useCountedTime } from '../../support/clock.js';
import { planOf } from '../support.js';
import { duelPublished, duelRules } from './duels.js';
import { expectBreaks } from './replay.js';

/** Limits on work, which keep a search that never ends cheap. Time is counted in readings of the clock. */
const SECONDS_PER_READING = 1e-6;
const workFor = ({ recurrent }) => (recurrent ? 6000 : 2000);
const timeFor = ({ clocks }) => (clocks === 1 ? 5000 : 130) * SECONDS_PER_READING;
const TIME_FOR_A_CHECK = 5000 * SECONDS_PER_READING;

const loaded = ({ value, diagnostics }) => value ?? assert.fail(JSON.stringify(diagnostics));
const modelOf = (model) => loaded(parseModel('m.ptg.json', toText(model)));
const specOf = (claim) => loaded(parseSpec('m.ptg-spec.json', JSON.stringify({ checks: [claim] })));

const [same, none, one] = [(weight) => weight, () => ZERO, () => ONE];
/** The weights under which `ptg solve` publishes strategies for a kind of claim. */
const WEIGHTS = {
  reachable: { rate: none, cost: none, final: none },
  'cost ceiling': { rate: same, cost: same, final: same },
  'cost floor': { rate: neg, cost: neg, final: neg },
  time: { rate: one, cost: none, final: none },
  steps: { rate: none, cost: one, final: none },
  value: { rate: same, cost: same, final: same },
};

function decide(model, claim) {
  const task = loaded(planOf(modelOf(model), specOf(claim)));
  const settings = {
    timeLimit: new TimeLimit(TIME_FOR_A_CHECK),
    onBounds: () => undefined,
    forceManyClocks: false,
  };
  const engine = new Router(task.game, settings);
  const findings = task.claims.map((each) => engine.pursue(each, task.starts).advance(workFor(claim)));
  const play = counterexample(engine, task.starts, findings);
  return { task, verdict: verdictOf(findings), play, isLate: settings.timeLimit.isSpent };
}

/** The base differs in some costs. Where both values are known, they give the verdict. */
function compareWithBase(model, claim, chance) {
  const nudge = (weight) => (chance.percent(60) ? add(weight, parse(chance.between(-3, 1))) : weight);
  const base = reweighed(model, { rate: same, cost: nudge, final: same });
  const timeout = timeFor(model);
  const options = { timeout: 2 * timeout, base: { load: () => modelOf(base) } };
  const [old, now] = [base, model].map((each) => solveModel(modelOf(each), { timeout }).initial.value);
  const [{ verdict, play }] = checkSpecs(modelOf(model), [specOf(claim)], options).checks;
  if (old === null || now === null) return { verdict };
  const isFinite = finite(parse(old)) && finite(parse(now));
  const holds = isFinite
    ? meets(sub(parse(now), parse(old)), claim.regression)
    : old === now || old === 'inf' || now === '-inf';
  if (verdict !== 'unknown') assert.equal(verdict, holds ? 'pass' : 'fail');
  // The play shows today's cost over what the old value allows.
  if (play && isFinite) {
    const allowed = show(add(parse(old), parse(claim.regression['at-most'])));
    expectBreaks(model, { value: { 'at-most': allowed } }, play);
  }
  return { verdict, replayed: Number(Boolean(play && isFinite)) };
}

function examine(kind, model, seed) {
  const chance = dice(`${kind} ${seed}`);
  if (kind === 'regression') return compareWithBase(model, CLAIMS.regression(chance), chance);
  const weighed = WEIGHTS[kind] && reweighed(model, WEIGHTS[kind]);
  const solved =
    weighed &&
    solveModel(modelOf(weighed), {
      timeout: timeFor(model),
      strategy: { bound: `${chance.between(-9, 9)}` },
    });
  let duels = solved?.strategy ? duelPublished(weighed, solved.strategy, chance) : 0;

  const near = () => {
    const value = parse(solved?.initial.value ?? 'inf');
    if (!finite(value) || chance.percent(40)) return chance.between(-6, 12);
    return show(kind === 'cost floor' ? neg(value) : value);
  };
  const from = chance.percent(25) && { from: { location: chance.pick(['l0', '*']), where: 'x >= 0' } };
  const claim = { ...CLAIMS[kind](chance, near), ...from };
  try {
    const { task, verdict, play, isLate } = decide(model, claim);
    if (play) expectBreaks(model, claim, play);
    // One play cannot show every failure of `value`.
    if (verdict === 'fail' && !claim.value && !isLate) assert.ok(play, 'a failure has a play');
    if (verdict === 'pass' && !from && !claim.value)
      duels += duelRules(model, claim, task, chance, workFor(claim));
    return { verdict, replayed: Number(Boolean(play)), duels };
  } catch (cause) {
    throw new Error(`${JSON.stringify(claim)}: ${cause.message}`, { cause });
  }
}

describe.each(Object.keys(MODELS))('%s', NO_TIMEOUT, (clocks) => {
  test.each(Object.keys(CLAIMS))('%s', (kind) => {
    useCountedTime(SECONDS_PER_READING);
    const tally = { pass: 0, fail: 0, unknown: 0, replayed: 0, duels: 0 };
    const make = (seed) =>
      kind === 'recurrent' ? withLaps(MODELS[clocks](seed), seed) : MODELS[clocks](seed);
    const count = (model, seed) => {
      const { verdict, replayed = 0, duels = 0 } = examine(kind, model, seed);
      tally[verdict]++;
      tally.replayed += replayed;
      tally.duels += duels;
    };
    try {
      forEachSeed(11, make, count, toText);
    } finally {
      if (process.env.PTG_RANDOM_GAMES)
        process.stdout.write(`${clocks}, ${kind}: ${JSON.stringify(tally)}\n`);
    }
    expect(tally.pass + tally.fail).toBeGreaterThan(tally.unknown);
  });
});
