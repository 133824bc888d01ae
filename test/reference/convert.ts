/** Between the reference's plain data and the product's types. */
import { type Conjunction, type Game, NO_CLOCK } from '../../src/game/game.js';
import { conjunctionInterval } from '../../src/game/one-clock.js';
import type { Interval } from '../../src/math/interval.js';
import { APPROACHED, ATTAINED, type Piecewise, UNDER } from '../../src/math/piecewise.js';
import { Rational } from '../../src/math/rational.js';
import { withClockBounds } from '../support/clock-bounds.js';
import { BOTTOMLESS, constant, type Curve, LOST, max, min, same, within } from './curve.js';
import {
  ALWAYS,
  type Description,
  type Location,
  type Range,
  readRange,
  type Written,
} from './description.js';
import { finite, type Fraction, neg, parse, show } from './fraction.js';

const GRADE_OF = { [UNDER]: 'under', [ATTAINED]: 'attained', [APPROACHED]: 'approached' } as const;

const rational = ({ n, d }: Fraction) => Rational.of(n, d);
const number = (written: Written) => rational(parse(written));

function toRange({ from, fromClosed, to, toClosed }: Interval): Range {
  return `${fromClosed ? '[' : '('}${from},${to}${toClosed ? ']' : ')'}`;
}

function toConjunction(range: Range): Conjunction {
  const { from, fromClosed, to, toClosed } = readRange(range);
  const start = { plus: NO_CLOCK, minus: 0, bound: rational(neg(from)), strict: !fromClosed };
  return [
    ...(from.n === 0n && fromClosed ? [] : [start]),
    ...(finite(to) ? [{ plus: 0, minus: NO_CLOCK, bound: rational(to), strict: !toClosed }] : []),
  ];
}

/** The origins are the lines of `toYaml`. */
export function toGame({ locations, transitions }: Description): Game {
  const names = Object.keys(locations);
  const origin = (line: number) => ({ file: 'model.ptg.yaml', line, column: 3 });
  return withClockBounds({
    clocks: ['x'],
    states: Object.values(locations).map((location, index) => ({
      location: names[index],
      variables: new Map(),
      owner: location.owner ?? 'controller',
      rate: number(location.rate ?? 0),
      urgent: location.urgent ?? false,
      invariant: toConjunction(location.invariant ?? ALWAYS),
      target: location.target ?? false,
      avoided: false,
      finalCost: (location.cost ?? [[0, 0]]).map(([at, cost]) => ({ at: number(at), cost: number(cost) })),
      origin: origin(3 + index),
    })),
    edges: transitions.map(({ from, to, guard = [ALWAYS], reset, cost = 0, uncontrollable }, index) => ({
      from: names.indexOf(from),
      to: names.indexOf(to),
      player: uncontrollable ? 'environment' : (locations[from].owner ?? 'controller'),
      guard: guard.map(toConjunction),
      resets: reset ? [0] : [],
      cost: number(cost),
      transition: index,
      name: undefined,
      origin: origin(4 + names.length + index),
    })),
  });
}

/** States are named by their index, since several may share a location. */
export function fromGame({ clocks, states, edges }: Game): Description {
  if (clocks.length > 1) throw new Error('the reference solves only games with one clock');
  const range = (conjunction: Conjunction) => toRange(conjunctionInterval(conjunction));
  const locations = states.map(({ owner, rate, urgent, invariant, target, finalCost }): Location => {
    if (!target) return { owner, rate: `${rate}`, urgent, invariant: range(invariant) };
    return {
      target,
      invariant: range(invariant),
      cost: finalCost.map(({ at, cost }) => [`${at}`, `${cost}`]),
    };
  });
  return {
    locations: Object.fromEntries(locations.map((location, index) => [`s${index}`, location])),
    transitions: edges
      .filter(({ from }) => !states[from].target && !states[from].avoided)
      .map(({ from, to, guard, resets, cost, player }) => ({
        from: `s${from}`,
        to: `s${to}`,
        guard: guard.map(range),
        reset: resets.length > 0,
        cost: `${cost}`,
        uncontrollable: player !== states[from].owner,
      })),
  };
}

/** Nothing, unless the pieces are non-empty, disjoint, in order, and cover exactly the invariant. */
export function toCurve(pieces: Piecewise, invariant = ALWAYS): Curve | undefined {
  let [curve, covered] = [constant(LOST), constant(LOST)];
  for (const piece of pieces) {
    const range = toRange(piece);
    const fromHereOn = within(`${range.split(',')[0]},inf)`, BOTTOMLESS, LOST);
    const here = within(range, BOTTOMLESS, LOST);
    if (same(here, constant(LOST)) || !same(max(covered, fromHereOn), constant(LOST))) return undefined;
    const line = {
      slope: parse(`${piece.slope}`),
      offset: parse(`${piece.offset}`),
      grade: GRADE_OF[piece.guarantee],
    };
    if (!finite(line.offset) && (line.slope.n !== 0n || line.grade !== 'approached')) return undefined;
    curve = min(curve, within(range, line, LOST));
    covered = min(covered, here);
  }
  return same(covered, within(invariant, BOTTOMLESS, LOST)) ? curve : undefined;
}

function toCondition(range: Range): string {
  const { from, fromClosed, to, toClosed } = readRange(range);
  if (!finite(to)) return `x ${fromClosed ? '>=' : '>'} ${show(from)}`;
  if (fromClosed && toClosed && show(from) === show(to)) return `x == ${show(to)}`;
  const start = from.n === 0n && fromClosed ? '' : `${show(from)} ${fromClosed ? '<=' : '<'} `;
  return `${start}x ${toClosed ? '<=' : '<'} ${show(to)}`;
}

/** A model file that starts in the first location. */
export function toYaml({ locations, transitions }: Description): string {
  const flow = (fields: object) => {
    const given = Object.entries(fields).filter(([, value]) => value !== undefined && value !== false);
    return `{ ${given.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
  };
  return [
    `initial: ${Object.keys(locations)[0]}`,
    'locations:',
    ...Object.entries(locations).map(([name, { invariant, cost, ...rest }]) => {
      const corners = cost && `[${cost.map((corner) => `[${corner.join(', ')}]`).join(', ')}]`;
      return `  ${name}: ${flow({ ...rest, invariant: invariant && toCondition(invariant), cost: corners })}`;
    }),
    transitions.length > 0 ? 'transitions:' : 'transitions: []',
    ...transitions.map(
      ({ guard, ...rest }) =>
        `  - ${flow({ ...rest, guard: guard && (guard.map(toCondition).join(' || ') || 'x < 0') })}`,
    ),
    '',
  ].join('\n');
}
