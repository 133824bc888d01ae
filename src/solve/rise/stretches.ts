/**
 * Convex sets of starts on which the old and the new value are affine and the old one keeps its sign.
 * There the rise is affine, and its share of the old magnitude is a quotient of affine functions.
 */
import { describeForm, valuesOf } from '../../game/clock-sets.js';
import type { Region } from '../../game/regions.js';
import { APPROACHED } from '../../math/piecewise.js';
import { faceOf, Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, ONE, Rational, ZERO } from '../../math/rational.js';
import { ensure } from '../../util/self-check.js';
import { type Affine, type Cell, difference, level, scaled, whereSign } from '../cells.js';
import type { Claim } from '../claim.js';
import { type Extreme, worstOf } from '../finding.js';

export interface Stretch extends Region<Polyhedron> {
  readonly old: Affine;
  readonly now: Affine;
  readonly rise: Affine;
  /** What a limit of 1 allows. It is above 0 on the whole stretch, or else the constant 0. */
  readonly unit: Affine;
}

export interface Summit extends Extreme<Region<Polyhedron>> {
  readonly stretch: Stretch;
}

const isZero = ({ constant, factors }: Affine): boolean =>
  [constant, ...factors].every(({ sign }) => sign === 0);

export function stretchesOf(
  claim: Claim,
  state: number,
  news: readonly Cell[],
  olds: readonly Cell[],
): Stretch[] {
  return news.flatMap(({ clocks: here, value: now }) =>
    olds.flatMap(({ clocks: there, value: old }): Stretch[] => {
      const shared = here.intersect(there);
      if (!shared) return [];
      const values = { state, old, now, rise: difference(now, old) };
      // Beside an infinite old value the rise is 0 or infinite, so any finite amount will do.
      if (!claim.unit || !old.constant.isFinite)
        return [{ ...values, clocks: shared, unit: level(ONE, shared.dimension) }];
      return ([-1, 0, 1] as const).flatMap((sign) => {
        const clocks = whereSign(shared, old, sign);
        return clocks ? { ...values, clocks, unit: scaled(old, Rational.of(sign, 100)) } : [];
      });
    }),
  );
}

/** The part of a stretch where the rise compares so with an amount in the claim's unit. */
export function whereRise(stretch: Stretch, sign: 0 | 1, amount: Rational): Stretch | undefined {
  const clocks = whereSign(stretch.clocks, difference(stretch.rise, scaled(stretch.unit, amount)), sign);
  return clocks && { ...stretch, clocks };
}

/** With t = 1 / unit and y = t · clocks, the quotient is linear in t and y (Charnes and Cooper, 1962). */
function highestQuotient({ clocks, rise, unit }: Stretch): Rational {
  if (unit.factors.every(({ sign }) => sign === 0)) {
    const isLevel = rise.factors.every(({ sign }) => sign === 0);
    return rise.constant.add(isLevel ? ZERO : valuesOf(rise.factors, clocks).to).div(unit.constant);
  }
  const one = { constant: ONE.neg(), factors: [unit.constant, ...unit.factors] };
  const cone = Polyhedron.everything(clocks.dimension + 1).where([
    faceOf(ZERO, [ONE, ...unit.factors.map(() => ZERO)], true),
    ...clocks.faces.map(({ terms, strict }) => ({ terms: [0n, ...terms], strict })),
  ]);
  const slice = cone && whereSign(cone, one, 0);
  ensure(slice !== undefined, 'the unit is above 0');
  return valuesOf([rise.constant, ...rise.factors], slice).to;
}

/** The clocks, and the value of theirs, towards which a function nears its supremum. */
function approach(
  { factors }: Affine,
  clocks: Polyhedron,
  names: readonly string[],
): Pick<Extreme, 'towards' | 'moving'> {
  const first = factors.find(({ sign }) => sign !== 0) ?? ONE;
  const form = factors.map((factor) => factor.div(first));
  const { from, to } = valuesOf(form, clocks);
  return { towards: first.sign > 0 ? to : from, moving: describeForm(form, names) };
}

function summitOf(stretch: Stretch, names: readonly string[]): Summit {
  const { state, clocks, rise, unit } = stretch;
  const summit = (value: Rational, where: Polyhedron): Summit => ({
    side: 'upper',
    value,
    guarantee: APPROACHED,
    region: { state, clocks: where },
    towards: undefined,
    stretch,
  });
  if (!rise.constant.isFinite) return summit(rise.constant, clocks);
  if (isZero(unit)) {
    const [risen, same] = [whereSign(clocks, rise, 1), whereSign(clocks, rise, 0)];
    return risen ? summit(INFINITY, risen) : summit(same ? ZERO : MINUS_INFINITY, same ?? clocks);
  }
  const value = highestQuotient(stretch);
  const reached = value.isFinite && whereRise(stretch, 0, value);
  if (reached) return summit(value, reached.clocks);
  // Either the rise grows for ever, or the unit vanishes, or an open end is neared.
  const excess = value.isFinite ? difference(rise, scaled(unit, value)) : scaled(unit, ONE.neg());
  const grows = [rise, unit].find(({ factors }) => !valuesOf(factors, clocks).to.isFinite);
  const isEndless = valuesOf(excess.factors, clocks).to.add(excess.constant).sign !== 0;
  return { ...summit(value, clocks), ...approach(grows && isEndless ? grows : excess, clocks, names) };
}

export function highestRise(stretches: readonly Stretch[], names: readonly string[]): Summit {
  return worstOf(stretches.map((stretch) => summitOf(stretch, names)));
}
