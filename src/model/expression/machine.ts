/** Turns expressions and statements into closures over a model's memory. A fault is thrown as an ExpressionError. */
import { quoted, type Written } from '../../diagnostics/diagnostic.js';
import { ExpressionError, Fault, within } from '../../diagnostics/fault.js';
import { HOLDS } from '../../game/conditions.js';
import { type Rational, ZERO } from '../../math/rational.js';
import { compareScalars, isWhole, rationalOf, type Scalar } from '../../math/scalar.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import { badIndex, describeMisfit, emptyFold, requireZeroReset, wholeEnd } from './faults.js';
import { cellAt, type Memory, STATIC } from './memory.js';
import { applyUnary, OPERATIONS } from './operators.js';
import type { Expression, Label, Of, RangeCheck, Statement } from './tree.js';

/** Calls and turns of loops, for one label. */
const MAX_STEPS = 1_000_000;

export type Code<T = Scalar> = () => T;

/** What the updates of one step have done so far. */
export interface Effects {
  readonly vector: Scalar[];
  /** No clock twice. */
  readonly resets: number[];
  cost: Rational;
  /** The first that the step met. */
  fault: Fault | undefined;
}

export const noEffects = (vector: Scalar[]): Effects => ({
  vector,
  resets: [],
  cost: ZERO,
  fault: undefined,
});

function lookupCode({ table, keys, want, offset }: Of<Expression, 'lookup'>, codes: readonly Code[]): Code {
  return () => {
    let here = table;
    keys.forEach(({ names, offset: at }, position) => {
      const key = codes[position]();
      here = here.entry(names ? names[key as number] : key, at);
    });
    return here.read(want, offset);
  };
}

export class Machine {
  /** These three are set for each label that is run. Only updates write to the vector. */
  private vector: Scalar[];
  private effects: Effects;
  private source: Written | undefined;
  private steps = 0;
  private readonly bodies = new Map<Statement, Code<boolean>>();

  constructor(private readonly memory: Memory) {
    this.vector = memory.state.values;
    this.effects = noEffects(this.vector);
  }

  run<T>(code: Code<T>, source: Written, vector: readonly Scalar[], effects = this.effects): T | Fault {
    this.vector = vector as Scalar[];
    this.effects = effects;
    this.source = source;
    this.steps = 0;
    try {
      return code();
    } catch (error) {
      return Fault.from(error, source);
    }
  }

  compile(tree: Expression): Code {
    switch (tree.kind) {
      case 'number':
        return () => tree.value;
      case 'load':
        return this.compileLoad(tree.address);
      case 'unary': {
        const operand = this.compile(tree.operand);
        return () => applyUnary(tree.operator, operand());
      }
      case 'arithmetic':
        return this.compileArithmetic(tree);
      case 'comparison':
        return this.compileComparison(tree);
      case 'logic': {
        const operands = tree.operands.map((operand) => this.compile(operand));
        const decisive = tree.operator === '||';
        return () => {
          for (const operand of operands) if ((operand() !== 0) === decisive) return Number(decisive);
          return Number(!decisive);
        };
      }
      case 'choice': {
        const branches = tree.branches.map(({ when, value }) => [this.compile(when), this.compile(value)]);
        const otherwise = this.compile(tree.otherwise);
        return () => {
          for (const [when, value] of branches) if (when() !== 0) return value();
          return otherwise();
        };
      }
      case 'element':
        return this.compileElement(tree);
      case 'lookup':
        return lookupCode(
          tree,
          tree.keys.map(({ value }) => this.compile(value)),
        );
      case 'fold':
        return this.compileFold(tree);
      case 'fault':
        return () => {
          throw tree.fault;
        };
      case 'same': {
        const [left, right] = [this.compileIndex(tree.left), this.compileIndex(tree.right)];
        return () => {
          const [a, b] = [left(), right()];
          for (let i = 0; i < tree.size; i++)
            if (compareScalars(this.load(a + i), this.load(b + i)) !== 0) return 0;
          return 1;
        };
      }
      case 'sequence': {
        const parts = tree.parts.map((part) => this.compile(part));
        return () => parts.reduce<Scalar>((_, part) => part(), 0);
      }
      case 'call':
        return this.compileCall(tree);
      default:
        return this.compileEffect(tree);
    }
  }

  /** For an address, or the number of a clock or a channel. */
  compileIndex(tree: Expression): Code<number> {
    return this.compile(tree) as Code<number>;
  }

  private compileLoad(tree: Expression): Code {
    if (tree.kind === 'number' && (tree.value as number) < STATIC) {
      const slot = tree.value as number;
      return () => this.vector[slot];
    }
    const address = this.compileIndex(tree);
    return () => this.load(address());
  }

  private compileArithmetic({ first, links }: Of<Expression, 'arithmetic'>): Code {
    const start = this.compile(first);
    const rest = links.map(({ operator, operand, offset }) => ({
      operation: OPERATIONS[operator],
      operand: this.compile(operand),
      offset,
    }));
    return () => {
      let result = start();
      for (const { operation, operand, offset } of rest) result = operation(result, operand(), offset);
      return result;
    };
  }

  private compileComparison({ first, links }: Of<Expression, 'comparison'>): Code {
    const start = this.compile(first);
    const rest = links.map(({ operator, operand }) => ({
      holds: HOLDS[operator],
      operand: this.compile(operand),
    }));
    return () => {
      let left = start();
      for (const { holds, operand } of rest) {
        const right = operand();
        if (!holds(compareScalars(left, right))) return 0;
        left = right;
      }
      return 1;
    };
  }

  private compileElement(tree: Of<Expression, 'element'>): Code {
    const { min, max, size } = tree;
    const [base, position] = [this.compileIndex(tree.array), this.compile(tree.index)];
    return () => {
      const start = base();
      const at = position();
      if (typeof at === 'number' && at >= min && at <= max) return start + (at - min) * size;
      throw badIndex(tree, at);
    };
  }

  private compileFold({ operator, counter, offset, ...parts }: Of<Expression, 'fold'>): Code {
    const [from, to, body] = [parts.from, parts.to, parts.body].map((part) => this.compile(part));
    return () => {
      const [first, last] = [from(), to()].map((end) => wholeEnd(end, offset));
      let result: Scalar | undefined;
      for (let turn = first; turn <= last; turn++) {
        this.count(offset);
        this.memory.statics.values[counter - STATIC] = turn;
        const value = body();
        if (operator !== '&&' && operator !== '||')
          result = result === undefined ? value : OPERATIONS[operator](result, value, offset);
        else if ((value !== 0) === (operator === '||')) return value;
      }
      return result ?? emptyFold(operator, offset);
    };
  }

  private compileEffect(tree: Of<Expression, 'store' | 'copy' | 'reset' | 'pay'>): Code {
    switch (tree.kind) {
      case 'store': {
        const { operator, offset, check } = tree;
        const [address, value] = [this.compileIndex(tree.address), this.compile(tree.value)];
        const operation = operator && OPERATIONS[operator];
        return () => {
          const at = address();
          const operand = value();
          return this.store(
            at,
            operation ? operation(this.load(at), operand, offset) : operand,
            offset,
            check,
          );
        };
      }
      case 'copy': {
        const [target, origin] = [this.compileIndex(tree.to), this.compileIndex(tree.from)];
        return () => {
          const [to, from] = [target(), origin()];
          for (let i = 0; i < tree.size; i++) this.store(to + i, this.load(from + i), tree.offset, 'at-once');
          return to;
        };
      }
      case 'reset': {
        const [clock, value] = [this.compileIndex(tree.clock), this.compile(tree.value)];
        return () => {
          const which = clock();
          requireZeroReset(value(), tree.offset);
          if (!this.effects.resets.includes(which)) this.effects.resets.push(which);
          return 0;
        };
      }
      case 'pay': {
        const amount = this.compile(tree.amount);
        return () => {
          const paid = rationalOf(amount());
          this.effects.cost = this.effects.cost.add(paid);
          return 0;
        };
      }
    }
  }

  /** A fault in the body is shown in the text of the function, not in that of its caller. */
  private compileCall({ body, offset }: Of<Expression, 'call'>): Code {
    const { tree, source }: Label<Statement> = body;
    const run = remembered(this.bodies, tree, () => this.compileStatement(tree));
    return () => {
      this.count(offset);
      within(source, run);
      return 0;
    };
  }

  /** The code gives whether the function has returned. */
  private compileStatement(tree: Statement): Code<boolean> {
    switch (tree.kind) {
      case 'do': {
        const effect = this.compile(tree.expression);
        return () => (effect(), false);
      }
      case 'clear': {
        const start = tree.address - STATIC;
        return () => (this.memory.statics.values.fill(0, start, start + tree.size), false);
      }
      case 'block': {
        const statements = tree.statements.map((statement) => this.compileStatement(statement));
        return () => statements.some((statement) => statement());
      }
      case 'if': {
        const test = this.compile(tree.test);
        const [then, otherwise] = [this.compileStatement(tree.then), this.compileStatement(tree.otherwise)];
        return () => (test() === 0 ? otherwise() : then());
      }
      case 'loop': {
        const [test, body] = [this.compile(tree.test), this.compileStatement(tree.body)];
        return () => {
          for (let goesOn = !tree.testsFirst || test() !== 0; goesOn; goesOn = test() !== 0) {
            this.count(tree.offset);
            if (body()) return true;
          }
          return false;
        };
      }
      case 'return':
        return () => true;
      case 'no-result':
        return () => {
          const message = `${quoted(tree.name)} ends without a value; return one on every path`;
          throw new ExpressionError('bad-expression', tree.offset, message);
        };
    }
  }

  private load(address: number): Scalar {
    return address < STATIC ? this.vector[address] : this.memory.statics.values[address - STATIC];
  }

  private store(address: number, value: Scalar, offset: number, check: RangeCheck): Scalar {
    const cell = cellAt(this.memory, address);
    const stored = cell.kind === 'boolean' ? Number(value !== 0) : value;
    if (!isWhole(stored) || compareScalars(stored, cell.min) < 0 || compareScalars(stored, cell.max) > 0) {
      const message = describeMisfit(cell, stored, check);
      if (check === 'at-once' || !this.source) throw new ExpressionError('out-of-range', offset, message);
      this.effects.fault ??= new Fault(this.source, offset, 'out-of-range', message);
    }
    if (address < STATIC) this.vector[address] = stored;
    else this.memory.statics.values[address - STATIC] = stored;
    return stored;
  }

  private count(offset: number): void {
    checkpoint();
    if (++this.steps <= MAX_STEPS) return;
    const message = `this takes more steps than the limit of ${MAX_STEPS}; make sure that every loop ends`;
    throw new ExpressionError('expression-limit', offset, message);
  }
}
