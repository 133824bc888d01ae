import type { ExactNumber } from '../results/report.js';

export const DEFAULT_EPSILON: ExactNumber = '1/100';

/** What the user asks of the strategies. It is plain data, because it crosses to a worker. */
export interface StrategyRequest {
  readonly epsilon?: ExactNumber;
  readonly bound?: ExactNumber;
}

/** Giving an epsilon or a bound asks for strategies too. */
export function requestedStrategy({
  strategy,
  epsilon,
  bound,
}: StrategyRequest & { readonly strategy?: boolean }): StrategyRequest | undefined {
  return strategy || epsilon !== undefined || bound !== undefined ? { epsilon, bound } : undefined;
}
