/** The labels of edges and locations. */
import * as ir from '../../../model/expression/tree.js';
import type { Location, Quantity, Synchronisation } from '../../../model/model.js';
import type { Expression, Synchronisation as WrittenSynchronisation } from '../syntax/tree.js';
import { isCost, rateIn } from './clocks.js';
import { type Context, failAt } from './context.js';
import { asSum, compile, compileNumber, joined } from './expressions.js';
import { asCondition, contentOf, describeTerm, folded, literal, type Term } from './terms.js';
import { unlessUnread } from './unread.js';

export function labelOf<Tree>({ layout, usage, source }: Context, tree: Tree): ir.Label<Tree> {
  const label = { tree, source };
  layout.usages.set(label, usage);
  return label;
}

function withoutEffects<Tree>(context: Context, what: string, tree: Tree): ir.Label<Tree> {
  const { usage } = context;
  if (usage.changeAt === undefined) return labelOf(context, tree);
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

/** Whether a branch can be taken. As in UPPAAL, one whose weight is a double always can. */
export function compileWeight(context: Context, written: Expression): ir.Label<ir.Condition> | undefined {
  const weight = unlessUnread(context, (inner) => compileNumber(inner, written));
  if (!weight) return undefined;
  const { tree } = folded(context, { ...weight, tree: ir.compare(weight.tree, '>', ir.number(0)) });
  return withoutEffects<ir.Condition>(context, 'a weight', { kind: 'holds', test: tree });
}

export function compileInvariant(
  context: Context,
  written: Expression,
): Pick<Location, 'invariant' | 'rate'> {
  const conjuncts = conjunctsOf(written);
  const rates: Expression[] = [];
  const terms = conjuncts.map((conjunct): Term => {
    const rate = rateIn(conjunct);
    if (!rate || !isCost(context, rate.subject)) return compile({ ...context, inInvariant: true }, conjunct);
    rates.push(rate.value);
    return literal(1);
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
