/** Says why `ptg init` left a value unknown. */
import { describeUnknown } from '../report/words/limits.js';
import { DEFAULT_TIMEOUT, type Limits } from '../util/limits.js';
import type { ModelDraft } from './draft-queries.js';

/** No higher limit helps here. */
export const GIVEN_UP =
  'the search for an exact value was given up before the time limit, as it may never end; write the bound that you need into a check, which is often easier to decide';

/** `isTimeUp` says whether the whole of the timeout has passed. */
export function whyIncomplete(draft: ModelDraft, limits: Limits, isTimeUp: boolean): string {
  const { tooManyStates, limit, queries = [] } = draft;
  if (tooManyStates !== undefined) return tooManyStates;
  if (isTimeUp || (limit && limit !== 'time')) return describeUnknown([], limit ?? 'time', limits);
  const { timeout = DEFAULT_TIMEOUT } = limits;
  return limit && queries.length > 1
    ? `a query used up its share of the time limit of ${timeout} s, which is divided among the queries; raise the timeout or simplify the model`
    : GIVEN_UP;
}
