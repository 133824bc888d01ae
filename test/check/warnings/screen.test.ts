import { expect, test } from 'vitest';
import { instantCycles } from '../../../src/check/warnings/loops.js';
import { screen } from '../../../src/check/warnings/screen.js';
import { stuckConfigurations } from '../../../src/check/warnings/stuck.js';
import { settingOf, survey } from '../../../src/check/warnings/survey.js';
import { unboundedWaits } from '../../../src/check/warnings/stuck.js';
import { TimeLimit } from '../../../src/util/time-limit.js';
import { modelText, randomTimedGame } from '../../reference/grid.js';
import { modelOf } from '../support.js';

/** Most locations get a way out, or nearly every game would be stuck somewhere. */
function oneClockModel(seed) {
  const { locations, transitions } = randomTimedGame(seed);
  const onX = (parts) => parts.map(([, sign, limit]) => ['x', sign, Math.abs(limit)]);
  const exits = [0, 1, 2, 3].filter((from) => from !== seed % 6).map((from) => ({ from, to: 4, guard: [] }));
  return modelText({
    locations: locations.map((each) => ({ ...each, invariant: each.target ? [] : onX(each.invariant) })),
    transitions: [
      ...transitions.map((each) => ({ ...each, guard: onX(each.guard), reset: each.reset.length > 0 })),
      ...exits,
    ],
  }).replace('[x, y]', '[x]');
}

const used = ({ game, isEntered, isTaken }) => ({
  states: [...game.states.keys()].filter(isEntered),
  edges: [...game.edges.keys()].filter(isTaken),
});

test('it passes just the one-clock games in which zones show no hazard, and finds the same parts in use', () => {
  const seen = { harmless: 0, suspect: 0 };
  for (let seed = 0; seed < 250; seed++) {
    const text = oneClockModel(seed);
    const model = modelOf(text);
    const instance = model.instantiate({}).value;
    const setting = settingOf(instance, false, new TimeLimit());
    const surveyed = survey(setting);
    const locationOf = (state) => model.locations[state];
    const hazards = [
      ...stuckConfigurations(surveyed, locationOf),
      ...unboundedWaits(surveyed, locationOf),
      ...instantCycles(surveyed).cycles,
    ];
    const usage = screen(setting);
    expect(usage && used(usage), text).toEqual(hazards.length === 0 ? used(surveyed) : undefined);
    seen[usage ? 'harmless' : 'suspect']++;
  }
  expect(Math.min(seen.harmless, seen.suspect)).toBeGreaterThan(40);
}, 60_000);
