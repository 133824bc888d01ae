/** What UPPAAL reads and we do not. Each could change an answer, so none may be passed over. */
import { ExpressionError } from '../../../diagnostics/fault.js';

const DYNAMIC = 'dynamic templates are not supported; list every process on the "system" line';
const JUMP = 'is not supported; put the condition in the loop, or use "return"';
const HOOK = 'is not supported; put its updates on the edges';

const REFUSALS = {
  dynamic: `"dynamic": ${DYNAMIC}`,
  spawn: `"spawn": ${DYNAMIC}`,
  foreach: `"foreach": ${DYNAMIC}`,
  process:
    'a "process" written as text is not supported; draw it as a template, or save the whole model as .xta',
  before_update: `"before_update" ${HOOK}`,
  after_update: `"after_update" ${HOOK}`,
  channelPriority: 'channel priorities ("chan priority") are not supported; say what goes first with guards',
  processPriority:
    'process priorities ("<" on the "system" line) are not supported; use commas, and say what goes first with guards',
  break: `"break" ${JUMP}`,
  continue: `"continue" ${JUMP}`,
  switch: '"switch" is not supported; use "if" and "else"',
  namedField: 'field names in an initialiser are not supported; list the values in the order of the fields',
  undirected: 'a synchronisation without a direction is not supported; add ! to send or ? to receive',
} as const;

export type Refused = keyof typeof REFUSALS;

export function refusal(what: Refused, offset: number): ExpressionError {
  return new ExpressionError('unsupported', offset, REFUSALS[what]);
}
