/** Evaluates a model's labels on state vectors. Each tree is compiled once, and equal conditions are one object. */
import { Fault, within } from '../../diagnostics/fault.js';
import { ConditionTable } from '../../game/condition-table.js';
import { ALWAYS, NEVER } from '../../game/conditions.js';
import type { ClockCondition } from '../../game/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { type Rational, ZERO } from '../../math/rational.js';
import { rationalOf, type Scalar } from '../../math/scalar.js';
import { remembered } from '../../util/collections.js';
import { type Code, type Effects, Machine } from './machine.js';
import type { Memory } from './memory.js';
import type { Condition, Expression, Label, Of } from './tree.js';

const BROKEN_RANGE =
  'an invariant must be one unbroken range of clock values; join its bounds with && alone, or use a location for each range';

/** A label that is missing has its default: 0, or true. Without a vector, the state is the initial one. */
export class Evaluator {
  readonly conditions = new ConditionTable();
  /** What `deadlock` gives. Whoever evaluates a condition that names it sets this first. */
  deadlock = NEVER;
  private readonly machine: Machine;
  private readonly initial: Vector;
  private readonly expressions = new Map<Expression, Code>();
  private readonly tests = new Map<Condition, Code<ClockCondition>>();

  constructor(memory: Memory) {
    this.machine = new Machine(memory);
    this.initial = memory.state.values;
  }

  /** What the expression stores goes into the vector, and the rest of what it does into `effects`. */
  value({ tree, source }: Label<Expression>, vector = this.initial, effects?: Effects): Scalar | Fault {
    if (tree.kind === 'number') return tree.value;
    let code = this.expressions.get(tree);
    if (!code) this.expressions.set(tree, (code = this.machine.compile(tree)));
    return this.machine.run(code, source, vector, effects);
  }

  weight(label: Label<Expression> | undefined, vector = this.initial): Rational | Fault {
    if (!label) return ZERO;
    const value = this.value(label, vector);
    return value instanceof Fault ? value : rationalOf(value);
  }

  condition(label: Label<Condition> | undefined, vector = this.initial): ClockCondition | Fault {
    if (!label) return ALWAYS;
    let code = this.tests.get(label.tree);
    if (!code) this.tests.set(label.tree, (code = this.compile(label.tree)));
    return this.machine.run(code, label.source, vector);
  }

  /** It has at most one conjunction. */
  invariant(label: Label<Condition> | undefined, vector = this.initial): ClockCondition | Fault {
    const condition = this.condition(label, vector);
    if (!label || condition instanceof Fault || condition.length <= 1) return condition;
    const convex = this.machine.run(() => this.conditions.convex(condition), label.source, vector);
    return convex ?? new Fault(label.source, 0, 'bad-invariant', BROKEN_RANGE);
  }

  private compile(tree: Condition): Code<ClockCondition> {
    const { conditions } = this;
    switch (tree.kind) {
      case 'known': {
        const known = conditions.of(tree.clocks);
        return () => known;
      }
      case 'deadlock':
        return () => this.deadlock;
      case 'holds': {
        const test = this.machine.compile(tree.test);
        return () => (test() === 0 ? NEVER : ALWAYS);
      }
      case 'clocks':
        return this.compileClocks(tree);
      case 'not': {
        const operand = this.compile(tree.operand);
        return () => conditions.not(operand());
      }
      case 'borrowed': {
        const code = this.compile(tree.label.tree);
        return () => within(tree.label.source, code);
      }
      case 'logic':
        return this.compileLogic(tree);
      case 'choice':
        return this.compileChoice(tree);
      case 'comparison':
        return this.compileAgreement(tree);
    }
  }

  private compileClocks(tree: Of<Condition, 'clocks'>): Code<ClockCondition> {
    const { machine, conditions } = this;
    const [plus, minus] = [machine.compileIndex(tree.plus), machine.compileIndex(tree.minus)];
    const bound = machine.compile(tree.bound);
    const byClocks = new Map<number, Map<number | string, ClockCondition>>();
    return () => {
      const [first, second, limit] = [plus(), minus(), bound()];
      const byLimit = remembered(byClocks, first * 2 ** 21 + second, () => new Map());
      return remembered(byLimit, typeof limit === 'number' ? limit : limit.toString(), () =>
        conditions.comparing(first, second, tree.comparison, rationalOf(limit)),
      );
    };
  }

  private compileLogic(tree: Of<Condition, 'logic'>): Code<ClockCondition> {
    const { conditions } = this;
    const operands = tree.operands.map((operand) => this.compile(operand));
    const isOr = tree.operator === '||';
    const [neutral, decisive] = isOr ? [NEVER, ALWAYS] : [ALWAYS, NEVER];
    return () => {
      let result = neutral;
      for (let i = 0; i < operands.length && result !== decisive; i++)
        result = isOr ? conditions.or(result, operands[i]()) : conditions.and(result, operands[i]());
      return result;
    };
  }

  private compileChoice({ branches, otherwise }: Of<Condition, 'choice'>): Code<ClockCondition> {
    const { conditions } = this;
    const cases = branches.map(({ when, value }) => [this.compile(when), this.compile(value)]);
    cases.push([() => ALWAYS, this.compile(otherwise)]);
    return () => {
      let [result, undecided] = [NEVER, ALWAYS];
      for (const [when, value] of cases) {
        if (undecided === NEVER) break;
        const test = when();
        const chosen = conditions.and(undecided, test);
        if (chosen !== NEVER) result = conditions.or(result, conditions.and(chosen, value()));
        undecided = conditions.and(undecided, conditions.not(test));
      }
      return result;
    };
  }

  private compileAgreement({ first, links }: Of<Condition, 'comparison'>): Code<ClockCondition> {
    const { conditions } = this;
    const start = this.compile(first);
    const operands = links.map(({ operand }) => this.compile(operand));
    return () => {
      let [result, left] = [ALWAYS, start()];
      for (let i = 0; i < links.length && result !== NEVER; i++) {
        const right = operands[i]();
        const wanted = links[i].operator === '==' ? right : conditions.not(right);
        const unwanted = links[i].operator === '==' ? conditions.not(right) : right;
        const agree = conditions.or(
          conditions.and(left, wanted),
          conditions.and(conditions.not(left), unwanted),
        );
        [result, left] = [conditions.and(result, agree), right];
      }
      return result;
    };
  }
}
