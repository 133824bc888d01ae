/** Parsed expressions. */
import type { Comparison } from '../../game/game.js';
import { Rational } from '../../math/rational.js';
import type { Link } from '../../model/expression/tree.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '**';

/** `name in range` */
export interface Loop {
  readonly name: string;
  readonly offset: number;
  readonly range: Tree;
}

export interface Branch {
  readonly when: Tree;
  readonly value: Tree;
}

/** A parsed expression. Chains are lists, so a tree is only as deep as its text is nested. */
export type Tree = { readonly offset: number } & (
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'duration' | 'text'; readonly text: string }
  /** A function's arguments, or indexes. */
  | { readonly kind: 'call'; readonly head: Tree; readonly operands: readonly Tree[] }
  | { readonly kind: 'member'; readonly head: Tree; readonly name: string; readonly nameOffset: number }
  /** As in `sum(body for i in 1..3)`. */
  | { readonly kind: 'over'; readonly name: string; readonly body: Tree; readonly loop: Loop }
  | { readonly kind: 'range'; readonly from: Tree; readonly to: Tree }
  | { readonly kind: 'not'; readonly operand: Tree }
  | { readonly kind: 'sign'; readonly negative: boolean; readonly operand: Tree }
  | { readonly kind: 'arithmetic'; readonly first: Tree; readonly links: readonly Link<Arithmetic, Tree>[] }
  | { readonly kind: 'comparison'; readonly first: Tree; readonly links: readonly Link<Comparison, Tree>[] }
  | { readonly kind: 'logic'; readonly operator: '&&' | '||'; readonly operands: readonly Tree[] }
  | { readonly kind: 'choice'; readonly branches: readonly Branch[]; readonly otherwise: Tree }
);
