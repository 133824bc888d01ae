/** The labels of edges and locations, as functions of the state. */
import { asConjunction } from '../../../game/conditions.js';
import { Rational } from '../../../math/rational.js';
import type { Expression, Synchronisation as WrittenSynchronisation } from '../syntax/tree.js';
import { limited } from './clocks.js';
import { type Context, failAt } from './context.js';
import { compile, compileNumber, joined } from './expressions.js';
import { compileEffects } from './functions.js';
import type { Guard, Invariant, OnState, Synchronisation, Update } from './interface.js';
import {
  asCondition,
  type Code,
  contentOf,
  describeTerm,
  folded,
  isClock,
  known,
  literal,
  type Term,
} from './terms.js';

function onState<T>(context: Context, what: string, code: Code<T>, constant: boolean): OnState<T> {
  const { machine, usage } = context;
  if (usage.changeAt !== undefined) {
    const message = `${what} must not change anything, and this does; write == to compare, or move the change to an update`;
    failAt(context, usage.changeAt)('bad-expression', message);
  }
  if (!constant) return (vector) => machine.run(code, vector);
  const value = machine.run(code);
  return () => value;
}

export function compileGuard(context: Context, tree: Expression, what: string): Guard {
  const term = compile(context, tree);
  const { evaluate, constant } = asCondition(context, term, tree.offset);
  return { readsClocks: term.kind === 'condition', evaluate: onState(context, what, evaluate, constant) };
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

export function compileInvariant(context: Context, tree: Expression): OnState<Invariant> {
  const conjuncts = conjunctsOf(tree);
  const rates: Expression[] = [];
  const terms = conjuncts.map((conjunct): Term => {
    const rate = rateIn(conjunct);
    if (!rate) return compile(context, conjunct);
    const { subject, value } = rate;
    if (subject.kind === 'name' && context.names.find(subject.name)?.kind === 'cost') {
      rates.push(value);
      return literal(1);
    }
    const runsAsUsual =
      isClock(compile(context, subject)) && known(context, compileNumber(context, value)) === 1;
    return runsAsUsual ? literal(1) : compile(context, conjunct);
  });
  if (rates.length > 1) {
    failAt(context, rates[1].offset)(
      'bad-invariant',
      'this invariant has two cost rates; add them up in one',
    );
  }
  const rate = rates.length > 0 ? compileNumber(context, rates[0]) : literal(0);
  const { offset } = tree;
  const all = joined(
    context,
    '&&',
    terms,
    conjuncts.map((one) => one.offset),
  );
  const condition = folded(context, asCondition(context, all, offset));
  const evaluate = (): Invariant => {
    const allowed = condition.evaluate();
    const clocks =
      asConjunction(allowed) ??
      failAt(context, offset)(
        'bad-invariant',
        'an invariant must be one unbroken range of clock values; join its bounds with && alone, or use a location for each range',
      );
    // The rate of a state that cannot be entered may well be undefined.
    return { clocks, rate: Rational.of(allowed.length > 0 ? rate.evaluate() : 0) };
  };
  return onState(
    context,
    'an invariant',
    limited(context, offset, evaluate),
    condition.constant && rate.constant,
  );
}

export function compileUpdate(context: Context, trees: readonly Expression[]): Update {
  const { machine } = context;
  const run = compileEffects(context, trees);
  return (effects) => {
    machine.effects = effects;
    const outcome = machine.run(run, effects.vector);
    return typeof outcome === 'boolean' ? undefined : outcome;
  };
}

export function compileSynchronisation(
  context: Context,
  { channel, direction }: WrittenSynchronisation,
): Synchronisation {
  const term = compile(context, channel);
  if (term.kind !== 'place' || term.type.kind !== 'chan') {
    return failAt(context, channel.offset)(
      'expression-type',
      `this is ${describeTerm(term)}; name one channel here`,
    );
  }
  const { evaluate, constant } = contentOf(context, term);
  const { channels } = context.machine;
  return {
    sends: direction === 'send',
    urgent: term.type.urgent,
    broadcast: term.type.broadcast,
    channel: onState(context, 'a synchronisation', () => channels[evaluate()], constant),
  };
}
