import type { Rational } from '../../math/rational.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type Comparison = '<' | '<=' | '==' | '!=' | '>=' | '>';

/** An operator and the operand after it. */
export interface Link<Operator> {
  readonly operator: Operator;
  readonly offset: number;
  readonly operand: Tree;
}

export interface Branch {
  readonly when: Tree;
  readonly value: Tree;
}

/** A parsed expression. Chains are lists, so a tree is only as deep as its text is nested. */
export type Tree = { readonly offset: number } & (
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Tree[] }
  | { readonly kind: 'not'; readonly operand: Tree }
  | { readonly kind: 'sign'; readonly negative: boolean; readonly operand: Tree }
  | { readonly kind: 'arithmetic'; readonly first: Tree; readonly links: readonly Link<Arithmetic>[] }
  | { readonly kind: 'comparison'; readonly first: Tree; readonly links: readonly Link<Comparison>[] }
  | { readonly kind: 'logic'; readonly operator: '&&' | '||'; readonly operands: readonly Tree[] }
  | { readonly kind: 'choice'; readonly branches: readonly Branch[]; readonly otherwise: Tree }
);

export type TreeOf<Kind extends Tree['kind']> = Extract<Tree, { kind: Kind }>;
