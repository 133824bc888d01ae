import { describe, expect, it } from 'vitest';
import { playTable } from '../../../src/report/html/explanation.js';
import { playFacts } from '../../../src/report/common/play.js';
import { controllerWins, GOAL, randomNetwork, sketchOf } from '../../reference/networks/forced-moves.js';
import type { NetworkSketch } from '../../support/uppaal.js';
import { checked, lineOf, valueOf } from './support.js';

const NETWORKS = Number(process.env.NETWORKS ?? 100);

it(`agrees with the region graph on ${NETWORKS} random networks`, { timeout: 600_000 }, () => {
  const tally = { won: 0, lost: 0, wonByAnyDeadline: 0 };
  for (let seed = 0; seed < NETWORKS; seed++) {
    const network = randomNetwork(seed);
    const wins = controllerWins(network);
    const [{ verdict, play }] = checked(sketchOf(network), { to: GOAL, reachable: true }).checks;
    expect([verdict, play !== undefined], `seed ${seed}`).toEqual([wins ? 'pass' : 'fail', !wins]);
    tally[wins ? 'won' : 'lost']++;
    if (!wins && controllerWins(network, true)) tally.wonByAnyDeadline++;
  }
  if (process.env.NETWORKS) console.log(tally);
  expect(Math.min(tally.won, tally.lost)).toBeGreaterThan(NETWORKS / 10);
  expect(tally.wonByAnyDeadline).toBeGreaterThan(0);
});

const machine = (operator: NetworkSketch['templates'][string], ...more: object[]): NetworkSketch => ({
  declarations: 'clock x; chan done, stop;',
  templates: {
    Machine: {
      locations: { busy: 'x <= 5' },
      edges: [
        { from: 'busy', to: 'idle', sync: 'done!', env: true },
        ...more.map((edge) => ({ from: 'busy', to: 'off', ...edge })),
      ],
    },
    Operator: operator,
  },
});
const LISTENS = { from: 'back', to: 'back', sync: 'done?', env: true };
const RETURNS = { from: 'away', to: 'back', env: true };

describe('a deadline', () => {
  it('forces only a step that its process takes part in', () => {
    expect(valueOf(machine({ edges: [RETURNS, LISTENS] }), 'Machine.idle')).toBe('inf');
    expect(valueOf(machine({ edges: [LISTENS] }), 'Machine.idle')).toBe('0');
    const hurried = machine({ locations: { away: 'x <= 5' }, edges: [RETURNS, LISTENS] });
    expect(valueOf(hurried, 'Machine.idle')).toBe('0');
  });

  it('forces a step in which its process receives', () => {
    const operator = { locations: { back: 'x <= 2' }, edges: [LISTENS] };
    expect(valueOf(machine(operator), 'Machine.idle')).toBe('0');
  });
});

describe('a play that the environment need not continue', () => {
  function ending(sketch: NetworkSketch) {
    const { checks, diagnostics } = checked(sketch, { to: 'Machine.idle', reachable: true });
    return {
      play: checks[0].play,
      outcome: playFacts(checks[0]).find(({ label }) => label === 'outcome')?.text,
      warning: diagnostics.find(({ code }) => code === 'stuck')?.message,
    };
  }

  it('names the step, and is not called stuck in words', () => {
    const sketch = machine({ edges: [{ ...RETURNS, guard: 'x > 1' }, LISTENS] });
    const { play, outcome, warning } = ending(sketch);
    const line = lineOf(sketch, 'x &gt; 1');
    expect(play).toMatchObject({ end: 'stuck', unforced: { line, edges: [{ process: 'Operator' }] } });
    for (const text of [outcome, warning]) {
      expect(text).toContain(`the environment need not take Operator: away → back (line ${line})`);
      expect(text).not.toMatch(/stuck|cancels/);
    }
    expect(JSON.stringify(play && playTable(play))).toContain('the environment need not move');
  });

  it('names the edge of the controller that cancels the forced move', () => {
    const sketch = machine({ edges: [LISTENS] }, { guard: 'x < 5', sync: 'stop!' }, { sync: 'stop?' });
    const { play, outcome, warning } = ending(sketch);
    const line = lineOf(sketch, 'stop?');
    expect(play?.unforced?.cancelledBy).toEqual({ process: 'Machine', from: 'busy', to: 'off', line });
    for (const text of [outcome, warning])
      expect(text).toMatch(new RegExp(`Machine: busy → off \\(line ${line}\\).*partner or no partner`));
  });

  it('is stuck where the environment has no step either', () => {
    const { play, outcome, warning } = ending(machine({ edges: [{ ...RETURNS, guard: 'x > 5' }, LISTENS] }));
    expect(play).not.toHaveProperty('unforced');
    for (const text of [outcome, warning]) expect(text).toContain('stuck in');
  });
});
