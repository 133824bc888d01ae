/** Holds the play of a failure against rules that the product has no part in. */
import assert from 'node:assert/strict';
import { isInBand, isKept } from '../../reference/claims/claims.js';
import { CLOCKS } from '../../reference/claims/models.js';
import { after, movesOf, startAt, totalAt } from '../../reference/claims/rules.js';
import { parse, show } from '../../reference/fraction.js';

const moveOf = ({ delay, transition }) => ({ delay: parse(delay), transition });

function expectAt(here, { location, clocks }) {
  assert.equal(location, `l${here.location}`);
  here.clocks.forEach((reading, clock) => assert.equal(clocks[CLOCKS[clock]], show(reading)));
}

function take(model, here, step) {
  const next = after(model, here, moveOf(step));
  assert.ok(next, 'a step is allowed');
  assert.equal(step.by, model.transitions[step.transition].player);
  return next;
}

/** A lap that leaves the clocks as they were repeats as it is. Another must at least take the same transitions again. */
function expectLoop(model, here, lap) {
  assert.equal(`l${here.location}`, lap[0].location);
  if (here.clocks.every((reading, clock) => lap[0].clocks[CLOCKS[clock]] === show(reading))) return;
  let ends = [here];
  for (const { transition, by } of lap) {
    ends = ends.slice(0, 50).flatMap((end) =>
      movesOf(model, end, by)
        .filter((move) => move.transition === transition)
        .map((move) => after(model, end, move)),
    );
  }
  assert.ok(ends.length > 0, 'a loop can be taken again');
}

export function expectBreaks(model, claim, play) {
  const first = play.steps[0] ?? play.last;
  const readings = CLOCKS.slice(0, model.clocks).map((clock) => parse(first.clocks[clock]));
  let here = startAt(model, Number(first.location.slice(1)), readings);
  if (!claim.from) expectAt(startAt(model), first);
  const isTarget = () => model.locations[here.location].target;
  for (const [index, step] of play.steps.entries()) {
    expectAt(here, step);
    if (isTarget()) {
      assert.ok(
        claim.recurrent && isInBand(claim, here),
        'a play goes on only through targets within the band',
      );
      assert.ok(!(index >= play.loopFrom), 'a loop passes through no target');
    }
    here = take(model, here, step);
    assert.equal(step.total, show(here.paid));
  }
  expectAt(here, play.last);
  assert.equal(play.time, show(here.time));
  if (play.end === 'target') {
    assert.ok(isTarget());
    assert.equal(play.cost, show(totalAt(model, here)));
    assert.ok(
      !(claim.recurrent ? isInBand(claim, here) : isKept(model, claim, here)),
      'the play breaks the claim',
    );
  } else if (play.end === 'stuck') {
    assert.ok(claim.recurrent || !isTarget());
    assert.deepEqual(movesOf(model, here, model.locations[here.location].owner), []);
  } else if (play.end === 'loop') expectLoop(model, here, play.steps.slice(play.loopFrom));
  else assert.equal(play.steps.length, 10_000);
}
