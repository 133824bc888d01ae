/** What the controller must do with the budget that it is given, and the ways of finding out where it can. */
import { Polyhedron } from '../../math/polyhedron.js';
import { Rational } from '../../math/rational.js';
import type { Objective } from '../claim.js';
import type { Rule } from './predecessor.js';

/** A window starts from a budget of 0. Gains come as costs, and `time` has no deadline. */
export type Question = Exclude<Objective, { kind: 'recurrent' }> & {
  /** Whether some of the budget must be left over. */
  readonly strict?: boolean;
  /** The budget of interest. It is only a hint, with which some failures can be proved. */
  readonly limit?: Rational | undefined;
};

/** One way of answering a question. Its sets have an axis for each clock, for a deadline if any, and for the budget. */
export interface Method {
  readonly exact: boolean;
  /** Does about so much work. */
  advance(amount: number): void;
  won(state: number): readonly Polyhedron[];
  notLost(state: number): readonly Polyhedron[];
  rules(state: number): readonly Rule<Polyhedron>[];
}
