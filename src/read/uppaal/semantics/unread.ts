/**
 * What UPPAAL's symbolic engine passes over: doubles, strings, hybrid clocks and external functions.
 *
 * Any use of such a value marks the text that is being read. A marked part that changes no integer, clock or cost,
 * and does not return, is left out, mark and all. A mark that reaches a label or a declaration is an error.
 */
import { Fault } from '../../../diagnostics/fault.js';
import { type Context, Usage } from './context.js';
import type { NumberTerm } from './terms.js';
import type { Unread } from './types.js';

const HERE = 'not supported here, where the answer could depend on';
const WHOLE_NUMBERS = 'use whole numbers, in a smaller unit if need be';

export const UNREAD = {
  double: `a "double" is ${HERE} it; ${WHOLE_NUMBERS}`,
  decimal: `a number with decimals is a "double", which is ${HERE} it; ${WHOLE_NUMBERS}`,
  hybrid: `hybrid clocks are ${HERE} them; use a plain clock, or "cost" for what accumulates`,
  string: `strings are ${HERE} them; use integer constants`,
  external: `external functions ("import") are ${HERE} them; write the function in the model`,
  cost: 'reading "cost" is not supported; write cost += e in an update, or cost\' == e in an invariant',
} as const;

/** UPPAAL's functions and constants of doubles. */
export const FLOATING =
  /^(random(_\w+)?|f(int|abs|mod|ma|max|min|dim|pclassify)|exp(2|m1)?|ln|log(2|10|1p|b)?|ilogb|ldexp|pow|sqrt|cbrt|hypot|a?(sin|cos|tan)h?|atan2|erfc?|[lt]gamma|ceil|floor|trunc|round|nextafter|copysign|signbit|is(finite|inf|nan|normal|unordered)|M_(E|PI(_[24])?|[12]_PI|2_SQRTPI|LN(2|10)|LOG(2|10)E|SQRT(1_)?2)|(DBL|FLT)_(MIN|MAX))$/;

export const unsupported = ({ source }: Context, offset: number, message: string): Fault =>
  new Fault(source, offset, 'unsupported', message);

export const causeOf = (context: Context, { what, cause }: Unread, offset: number): Fault =>
  cause ?? unsupported(context, offset, UNREAD[what]);

/** Marks the text, and gives a stand-in for the value. */
export function unread({ usage }: Context, fault: Fault): NumberTerm {
  usage.unread ??= fault;
  return { kind: 'number', constant: false, tree: { kind: 'fault', fault } };
}

/** Reads a part with a record of its own, which the caller may include in its own or drop. */
export function apart<T>(context: Context, read: (inner: Context) => T): [T, Usage] {
  const usage = new Usage();
  return [read({ ...context, usage }), usage];
}

/** Reads a part whose value nobody needs. Gives nothing if it is marked and can be left out. */
export function unlessUnread<T>(context: Context, read: (inner: Context) => T): T | undefined {
  const [result, usage] = apart(context, read);
  if (usage.unread && !usage.hasEffects) return undefined;
  context.usage.include(usage);
  return result;
}
