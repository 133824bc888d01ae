/**
 * Clock regions (Alur and Dill, 1994), each as one of its points. Readings count in `1 / UNIT`, and fractions are
 * spaced evenly. A clock above its ceiling reads `Infinity`, so differences of clocks are kept beside the readings.
 */
export const UNIT = 12;

export type Sign = '<' | '<=' | '==' | '>=' | '>';

/** `clock - minus SIGN constant`. A difference is compared with -1, 0 or 1. */
export interface Comparison {
  clock: number;
  minus?: number;
  sign: Sign;
  constant: number;
  /** The variable `n` is added to the constant. */
  varies?: boolean;
}

export interface Point {
  readings: number[];
  /** One for each pair of clocks whose difference matters. */
  gaps: number[];
}

const ORDERS = { '<': [-1], '<=': [-1, 0], '==': [0], '>=': [0, 1], '>': [1] };

export const compares = (left: number, sign: Sign, right: number) =>
  ORDERS[sign].includes(left === right ? 0 : Math.sign(left - right));

/** One number for all differences that compare alike with -1, 0 and 1. */
function gapOf(difference: number) {
  const gap = Math.max(-1.5, Math.min(1.5, difference / UNIT));
  return Number.isInteger(gap) ? gap : Math.floor(gap) + 0.5;
}

/** With `ticking`, the last clock goes back to 0 whenever it reaches 1. */
export function regions(ceilings: number[], pairs: [number, number][], ticking = false) {
  function spaced(readings: number[]) {
    const capped = readings.map((each, clock) => (each > ceilings[clock] * UNIT ? Infinity : each));
    if (ticking) capped[capped.length - 1] %= UNIT;
    const fractions = [...new Set([0, ...capped.filter(Number.isFinite).map((each) => each % UNIT)])];
    const rank = (fraction) => fractions.filter((other) => other < fraction).length;
    return capped.map((each) => (each === Infinity ? each : each - (each % UNIT) + 2 * rank(each % UNIT)));
  }

  /** Whether a short wait stays in the region. */
  const isOpen = ({ readings }: Point) => readings.every((each) => each % UNIT !== 0);

  return {
    isOpen,

    /** Clocks that are left out read 0. */
    of: (readings: number[]): Point => ({
      readings: spaced(ceilings.map((_, clock) => readings[clock] ?? 0)),
      gaps: pairs.map(([clock, minus]) => gapOf(readings[clock] - readings[minus])),
    }),

    /** The next region that waiting enters. The last one follows itself. */
    later(point: Point): Point {
      const fractions = point.readings.filter(Number.isFinite).map((each) => each % UNIT);
      const delay = isOpen(point) ? UNIT - Math.max(0, ...fractions) : 1;
      return { readings: spaced(point.readings.map((each) => each + delay)), gaps: point.gaps };
    },

    set(point: Point, clock: number, value: number): Point {
      const readings = point.readings.with(clock, value * UNIT);
      const gaps = pairs.map((pair, index) =>
        pair.includes(clock) ? gapOf(readings[pair[0]] - readings[pair[1]]) : point.gaps[index],
      );
      return { readings: spaced(readings), gaps };
    },

    meets({ readings, gaps }: Point, { clock, minus, sign, constant, varies }: Comparison, n: number) {
      if (minus === undefined) return compares(readings[clock], sign, (constant + (varies ? n : 0)) * UNIT);
      return compares(gaps[pairs.findIndex(([a, b]) => a === clock && b === minus)], sign, constant);
    },
  };
}
