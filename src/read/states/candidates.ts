/** Lists values of variables that may satisfy some conditions, by halving their ranges and dropping hopeless halves. */
import { INFINITY, ONE, type Rational, TWO, ZERO } from '../../math/rational.js';
import { checkpoint } from '../../util/time-limit.js';
import { estimate, type Span } from '../expression/estimate.js';
import { parseExpression } from '../expression/parser.js';
import type { Scope, Value } from '../expression/scope.js';
import type { Tree } from '../expression/tree.js';
import type { Settings } from './settings.js';

const ANY_TIME: Span = [ZERO, INFINITY];

function exactly(value: Value): Span {
  const number = typeof value !== 'boolean' ? value : value ? ONE : ZERO;
  return [number, number];
}

const widthOf = ([least, most]: Span): Rational => most.sub(least);

/**
 * The variables in `free` range, and the rest keep their initial values. Every solution is among the candidates.
 * A part of the ranges that is ruled out gives `undefined`, so that the caller can count all the work.
 */
export function* candidates(
  { constants, variables }: Settings,
  scope: Scope,
  free: readonly number[],
  conditions: readonly string[],
): Generator<Value[] | undefined> {
  const whole = variables.map(({ min, max, initial }, i): Span =>
    free.includes(i) ? [min, max] : exactly(initial),
  );
  const waiting: { box: Span[]; open: Tree[] }[] = [
    { box: whole, open: free.length > 0 ? conditions.map(parseExpression) : [] },
  ];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    checkpoint();
    const { box } = next;
    const widest = free.reduce((a, b) => (widthOf(box[b]).compare(widthOf(box[a])) > 0 ? b : a), free[0]);
    if (free.length === 0 || widthOf(box[widest]).sign === 0) {
      yield box.map(([value], i) => (variables[i].isBoolean ? value.sign > 0 : value));
      continue;
    }
    const spanOf = (name: string): Span | undefined => {
      const binding = scope.names.get(name);
      if (!binding) return undefined;
      if (binding.type === 'clock') return ANY_TIME;
      return binding.index < constants.length
        ? exactly(constants[binding.index])
        : box[binding.index - constants.length];
    };
    const truths = next.open.map((tree) => estimate(tree, spanOf));
    if (truths.some(([, possibly]) => possibly.sign === 0)) {
      yield undefined;
      continue;
    }
    const open = next.open.filter((_, i) => truths[i][0].sign === 0);
    const [least, most] = box[widest];
    const middle = least.add(most).div(TWO).floor();
    const halves: Span[] = [
      [middle.add(ONE), most],
      [least, middle],
    ];
    for (const half of halves)
      waiting.push({ box: box.map((span, i) => (i === widest ? half : span)), open });
  }
}
