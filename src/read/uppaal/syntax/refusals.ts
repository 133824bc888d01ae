/** What UPPAAL reads and we do not. Each could change an answer, so none may be passed over. */
import { ExpressionError } from '../../../diagnostics/fault.js';

const WHOLE_NUMBERS = 'use whole numbers, in a smaller unit if need be';
const DYNAMIC = 'dynamic templates are not supported; list every process on the "system" line';
const JUMP = 'is not supported; put the condition in the loop, or use "return"';
const HOOK = 'is not supported; put its updates on the edges';

const REFUSALS = {
  double: `"double" is not supported; ${WHOLE_NUMBERS}`,
  decimal: `a number with decimals is a "double", which is not supported; ${WHOLE_NUMBERS}`,
  hybrid: 'hybrid clocks are not supported; use a plain clock, or "cost" for what accumulates',
  string: 'strings are not supported; use integer constants',
  scalar: 'scalar sets are not supported; write int[0, N - 1] for scalar[N]',
  import: '"import" of external functions is not supported; write the function in the model',
  dynamic: `"dynamic": ${DYNAMIC}`,
  spawn: `"spawn": ${DYNAMIC}`,
  foreach: `"foreach": ${DYNAMIC}`,
  process: 'a "process" written as text is not supported; draw it as a template',
  before_update: `"before_update" ${HOOK}`,
  after_update: `"after_update" ${HOOK}`,
  channelPriority: 'channel priorities ("chan priority") are not supported; say what goes first with guards',
  processPriority:
    'process priorities ("<" on the "system" line) are not supported; use commas, and say what goes first with guards',
  break: `"break" ${JUMP}`,
  continue: `"continue" ${JUMP}`,
  switch: '"switch" is not supported; use "if" and "else"',
  assert: '"assert" is not supported; remove it, and state the condition in a check',
  power: 'the power operator "**" is not supported; write a product',
  namedField: 'field names in an initialiser are not supported; list the values in the order of the fields',
  undirected: 'a synchronisation without a direction is not supported; add ! to send or ? to receive',
} as const;

export type Refused = keyof typeof REFUSALS;

export function refusal(what: Refused, offset: number): ExpressionError {
  return new ExpressionError('unsupported', offset, REFUSALS[what]);
}
