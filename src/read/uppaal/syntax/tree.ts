/**
 * UPPAAL's language as trees. An `offset` counts characters of the parsed text up to the node's first one.
 * Each thing has one spelling here (`and` is `&&`, `:=` is `=`), and no tree is too deep to walk by recursion.
 */
import type { Comparison } from '../../../game/game.js';
import type { Rational } from '../../../math/rational.js';

export interface Name {
  readonly name: string;
  readonly offset: number;
}

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
/** `<?` is the minimum and `>?` the maximum. `a imply b` is read as `!a || b`, and `a xor b` as `!a != !b`. */
export type BinaryOperator = Arithmetic | Comparison | '**' | '<?' | '>?' | '&&' | '||';
export type UnaryOperator = '-' | '+' | '!';
export type Quantifier = 'forall' | 'exists' | 'sum';

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; offset: number } & Fields>;

export type Expression =
  /** Always a whole number, not negative. */
  | Node<'number', { value: Rational }>
  /** Their values are never worked out. */
  | Node<'decimal' | 'string'>
  /** `a, b` as a test: it gives `last`. */
  | Node<'comma', { before: readonly Expression[]; last: Expression }>
  | Node<'boolean', { value: boolean }>
  | Node<'name', { name: string }>
  | Node<'index', { array: Expression; index: Expression }>
  /** A struct's field, or a process's location or variable: in `P(1).x` the owner is a call. */
  | Node<'member', { owner: Expression; member: Name }>
  /** With an `owner`, of a process's function. */
  | Node<'call', { name: string; owner?: Expression; operands: readonly Expression[] }>
  /** `x'` */
  | Node<'rate', { operand: Expression }>
  | Node<'unary', { operator: UnaryOperator; operand: Expression }>
  | Node<'binary', { operator: BinaryOperator; operatorOffset: number; left: Expression; right: Expression }>
  | Node<'choice', { condition: Expression; then: Expression; otherwise: Expression }>
  /** `operator` is `+` for `+=`, and null for a plain assignment. */
  | Node<'assignment', { operator: Arithmetic | null; target: Expression; value: Expression }>
  | Node<'increment', { operator: '++' | '--'; prefix: boolean; target: Expression }>
  | Node<'quantifier', { quantifier: Quantifier; binding: Binding; body: Expression }>;

/** `i : T`, in a select, a quantifier or a loop. */
export interface Binding extends Name {
  readonly type: Type;
}

export type Qualifier = 'const' | 'meta' | 'urgent' | 'broadcast';

export type Type = { readonly qualifiers: readonly Qualifier[] } & (
  | Node<'int', { range: { readonly low: Expression; readonly high: Expression } | null }>
  | Node<'bool' | 'clock' | 'chan' | 'void' | 'double' | 'hybrid' | 'string'>
  | Node<'scalar', { size: Expression }>
  | Node<'named', { name: string }>
  | Node<'struct', { fields: readonly Declared[] }>
);

/** What stands in `[ ]` after a name. A bare name is an expression here, though it may name a type. */
export type Dimension = Node<'size', { size: Expression }> | Node<'type', { type: Type }>;

/** One name with its type. `int a, b[2];` gives two, which share the same `type` object. */
export interface Declared extends Name {
  readonly type: Type;
  /** The outermost first. */
  readonly dimensions: readonly Dimension[];
}

export interface Parameter extends Declared {
  /** Written with `&`, or implied by the 3.x syntax. */
  readonly reference: boolean;
}

export type Initialiser = Expression | Node<'list', { items: readonly Initialiser[] }>;

export type Variable = Node<'variable', Declared & { initialiser: Initialiser | null }>;
export type Typedef = Node<'typedef', Declared>;
export type FunctionDeclaration = Node<
  'function',
  Name & { result: Type; parameters: readonly Parameter[]; body: Block }
>;
/** A function of a library. */
export type External = Node<'external', Name & { parameters: readonly Parameter[] }>;
/** Its offset is that of its name. */
export type Declaration = Variable | Typedef | FunctionDeclaration | External;

export type Block = Node<'block', { statements: readonly Statement[] }>;

/** An empty statement is an empty block. Lists of expressions were joined by commas, and run in order. */
export type Statement =
  | Variable
  | Typedef
  | Block
  | Node<'expressions', { expressions: readonly Expression[] }>
  | Node<'if', { condition: Expression; then: Statement; otherwise: Statement | null }>
  | Node<'while' | 'do', { condition: Expression; body: Statement }>
  | Node<
      'for',
      {
        start: readonly Expression[];
        condition: Expression | null;
        step: readonly Expression[];
        body: Statement;
      }
    >
  | Node<'each', { binding: Binding; body: Statement }>
  | Node<'assert', { condition: Expression }>
  | Node<'return', { value: Expression | null }>;

/** `P = T(1);`, or with parameters of its own `Q(const id_t i) = T(i, 1);`. */
export type Instantiation = Node<
  'instantiation',
  Name & { parameters: readonly Parameter[]; template: Name; operands: readonly Expression[] }
>;

export interface SystemSection {
  /** In the order written. */
  readonly declarations: readonly (Declaration | Instantiation)[];
  /** The names on the `system` line. */
  readonly processes: readonly Name[];
}

export interface Synchronisation {
  readonly channel: Expression;
  readonly direction: 'send' | 'receive';
}
