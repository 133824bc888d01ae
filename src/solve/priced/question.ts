/** What the controller must do with the budget that it is given. */
import { Rational } from '../../math/rational.js';
import type { Horizon, Objective } from '../claim.js';

/** A window starts from a budget of 0. Gains come as costs. */
export type Question = Horizon &
  ({ readonly kind: 'cost' } | Extract<Objective, { kind: 'window' }>) & {
    /** Whether some of the budget must be left over. */
    readonly strict?: boolean;
    /** The budget of interest. It is only a hint, with which some failures can be proved. */
    readonly limit?: Rational | undefined;
  };
