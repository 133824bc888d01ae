/** Declarations of clocks that are not clocks of the game: the one that is the cost, and those that are passed over. */
import type { Variable } from '../syntax/tree.js';
import { OTHER_START } from './clocks.js';
import { type Context, type Entity, failAt } from './context.js';
import { type Resolved, resolveDeclared, startsAtZero } from './declarations.js';
import { leavesOf, someLeaf, withoutClocks } from './types.js';
import { unsupported } from './unread.js';

export function isCostClock(context: Context, { name, type, dimensions, initialiser }: Variable): boolean {
  if (name !== 'cost' || dimensions.length > 0) return false;
  if (type.kind !== 'clock') return type.kind === 'hybrid';
  return !context.layout.findings.isCostRead && startsAtZero(context, initialiser);
}

export function declareCostClock(context: Context, { type, initialiser, offset }: Variable): Entity {
  const { layout, source } = context;
  const fail = failAt(context, offset);
  if (layout.costClock)
    fail('unsupported', 'a second clock named "cost" is not supported; declare one, globally');
  if (!startsAtZero(context, initialiser))
    fail('unsupported', 'a "cost" that starts above 0 is not supported; add to it on the first edge');
  layout.costClock = { tree: type, source };
  return { kind: 'cost' };
}

/** The type of a variable, without its clocks if one of them is irregular. `shown` is its name with that of its process. */
export function resolveLasting(context: Context, variable: Variable, shown: string): Resolved {
  const resolved = resolveDeclared(context, variable);
  const { type } = resolved;
  if (!someLeaf(type, ({ kind }) => kind === 'clock')) return resolved;
  const { initialiser } = variable;
  const cause =
    initialiser && !someLeaf(type, ({ kind }) => kind !== 'clock') && !startsAtZero(context, initialiser)
      ? unsupported(context, initialiser.offset, OTHER_START)
      : leavesOf(type, shown)
          .map(({ name }) => context.layout.findings.irregular.get(name))
          .find(Boolean);
  return cause
    ? { ...resolved, type: withoutClocks(type, { kind: 'unread', size: 0, what: 'hybrid', cause }) }
    : resolved;
}
