/** The labels of edges and locations. */
import type * as ir from '../../../model/expression/tree.js';
import type { Location, Quantity, Synchronisation } from '../../../model/model.js';
import type { Expression, Synchronisation as WrittenSynchronisation } from '../syntax/tree.js';
import { type Context, failAt } from './context.js';
import { asSum, compile, compileNumber, joined } from './expressions.js';
import { asCondition, contentOf, describeTerm, folded, isClock, known, literal, type Term } from './terms.js';

function withoutEffects<Tree>(context: Context, what: string, tree: Tree): ir.Label<Tree> {
  const { usage, source } = context;
  if (usage.changeAt === undefined) return { tree, source };
  const message = `${what} must not change anything, and this does; write == to compare, or move the change to an update`;
  return failAt(context, usage.changeAt)('bad-expression', message);
}

export function compileGuard(context: Context, written: Expression, what: string): ir.Label<ir.Condition> {
  return withoutEffects(context, what, asCondition(context, compile(context, written), written.offset).tree);
}

export function compileQuantity(context: Context, written: Expression): Quantity {
  const { plus, minus, tree } = asSum(context, compile(context, written), written.offset);
  const clock = plus.at(0);
  if (minus.length > 0 || (clock && clock.kind !== 'number')) {
    const message =
      'measuring this is not supported; write an integer expression, or one clock with a constant index';
    return failAt(context, written.offset)('unsupported', message);
  }
  return { value: withoutEffects(context, 'a quantity', tree), clock: clock?.value as number | undefined };
}

function conjunctsOf(tree: Expression): Expression[] {
  return tree.kind === 'binary' && tree.operator === '&&'
    ? [tree.left, tree.right].flatMap(conjunctsOf)
    : [tree];
}

/** Reads `subject' == value`, either way round. */
function rateIn(tree: Expression): { subject: Expression; value: Expression } | undefined {
  if (tree.kind !== 'binary' || tree.operator !== '==') return undefined;
  if (tree.left.kind === 'rate') return { subject: tree.left.operand, value: tree.right };
  return tree.right.kind === 'rate' ? { subject: tree.right.operand, value: tree.left } : undefined;
}

export function compileInvariant(
  context: Context,
  written: Expression,
): Pick<Location, 'invariant' | 'rate'> {
  const conjuncts = conjunctsOf(written);
  const rates: Expression[] = [];
  const terms = conjuncts.map((conjunct): Term => {
    const rate = rateIn(conjunct);
    if (!rate) return compile(context, conjunct);
    const { subject, value } = rate;
    if (subject.kind === 'name' && context.names.find(subject.name)?.kind === 'cost') {
      rates.push(value);
      return literal(1);
    }
    const runsAsUsual = isClock(compile(context, subject)) && known(compileNumber(context, value)) === 1;
    return runsAsUsual ? literal(1) : compile(context, conjunct);
  });
  if (rates.length > 1)
    failAt(context, rates[1].offset)(
      'bad-invariant',
      'this invariant has two cost rates; add them up in one',
    );
  const rate = rates.length > 0 ? compileNumber(context, rates[0]) : undefined;
  const offsets = conjuncts.map(({ offset }) => offset);
  const { tree } = folded(
    context,
    asCondition(context, joined(context, '&&', terms, offsets), written.offset),
  );
  return {
    invariant: withoutEffects(context, 'an invariant', tree),
    rate: rate && { tree: rate.tree, source: context.source },
  };
}

export function compileSynchronisation(
  context: Context,
  { channel, direction }: WrittenSynchronisation,
): Synchronisation {
  const term = compile(context, channel);
  if (term.kind !== 'place' || term.type.kind !== 'chan')
    return failAt(context, channel.offset)(
      'expression-type',
      `this is ${describeTerm(term)}; name one channel here`,
    );
  return {
    sends: direction === 'send',
    urgent: term.type.urgent,
    channel: withoutEffects(context, 'a synchronisation', contentOf(context, term).tree),
  };
}
