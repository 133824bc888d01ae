/** The ways in which a check asks less than it did. */
import { formatNumber } from '../../math/format.js';
import { stepsAllowed, writtenClaims } from '../../model/claims.js';
import type { Query } from '../../model/query.js';
import type { Check } from '../../model/spec.js';
import { describeClaim, describeRelation } from '../../report/words/name.js';
import { type Claim, isStrict, type Side, SIDES } from '../../solve/claim.js';
import { atomsOf, includes } from '../selectors.js';
import type { Coverage } from './coverage.js';

export interface Weakening {
  /** The key of the check that it is about. */
  readonly key: string;
  readonly text: string;
}

function isAsTight(now: Claim, old: Claim, side: Side): boolean {
  if (!SIDES[now.relation].includes(side)) return false;
  if (old.quantity === 'steps' && old.limit.sign > 0 && now.limit.sign > 0) {
    return stepsAllowed(now) <= stepsAllowed(old);
  }
  // A number and a percentage can be ranked only against 0.
  if (now.unit !== old.unit) return now.limit.sign <= 0 && old.limit.sign >= 0;
  const room = side === 'upper' ? old.limit.compare(now.limit) : now.limit.compare(old.limit);
  return room > 0 || (room === 0 && (isStrict(now) || !isStrict(old)));
}

/** Only a claim of the same kind can stand in for one of these. */
const standsAlone = ({ quantity, query }: Claim): boolean =>
  query !== undefined || quantity === 'safe' || quantity === 'never' || quantity === 'possible';

function implies(now: Claim, old: Claim, side: Side): boolean {
  if (standsAlone(now) || standsAlone(old))
    return now.quantity === old.quantity && !now.query === !old.query && isAsTight(now, old, side);
  if (old.quantity === 'reachable') {
    if (now.quantity !== 'value') return now.quantity !== 'regression';
    return isAsTight(now, old, side);
  }
  if (now.quantity === old.quantity) return isAsTight(now, old, side);
  // Plays that each stay below a limit may still have it as their value.
  const onValue: Claim = { ...now, relation: now.relation === 'below' ? 'at-most' : now.relation };
  return (
    now.quantity === 'cost' && old.quantity === 'value' && side === 'upper' && isAsTight(onValue, old, side)
  );
}

const boundOf = (claim: Claim): string =>
  `${describeRelation(claim)} ${formatNumber(claim.limit)}${claim.unit ?? ''}`;

function weakerClaims(old: Check, now: Check): Weakening[] {
  const claims = writtenClaims(now);
  return writtenClaims(old).flatMap((was) => {
    const side = SIDES[was.relation].find((each) => !claims.some((claim) => implies(claim, was, each)));
    if (!side) return [];
    const key = was.quantity;
    const heir = claims.find(
      ({ quantity, relation, query }) =>
        quantity === key && !query === !was.query && SIDES[relation].includes(side),
    );
    if (!heir) return { key, text: `no longer claims "${describeClaim(was)}"` };
    const verb = heir.unit === was.unit ? 'has' : 'may have';
    return { key, text: `${verb} a looser bound on ${key}: ${boundOf(was)} → ${boundOf(heir)}` };
  });
}

const mayBeEasier = (key: string): Weakening => ({
  key,
  text: `has a changed "${key}", which may make it easier to pass`,
});

/** Its text, without the spaces that part no words. */
const tokensOf = ({ formula }: Query): string | undefined => formula.text.match(/\w+|\S/g)?.join(' ');

/** A play ends at `to` and at `avoid`. An earlier end helps `never`, and harms `possible`. */
function changedEnds(old: Check, now: Check, coverage: Coverage): Weakening[] {
  const [oldTo, oldAvoid] = [old.to, old.avoid].map((selector) => atomsOf(coverage.existing(selector, now)));
  const [to, avoid] = [now.to, now.avoid].map(atomsOf);
  // Fewer targets are harder to reach, but where costs count, a play that goes on may also earn.
  const hasCosts =
    old.cost.length > 0 || old.value.length > 0 || (old.regression ?? old.recurrent) !== undefined;
  const keepsTo =
    !old.to === !now.to &&
    (old.possible ? includes(to, oldTo) : includes(oldTo, to) && (!hasCosts || includes(to, oldTo)));
  // Avoiding more raises the value, which helps to meet a floor, and can hide a rise behind `inf`.
  const gainsByLoss =
    old.regression !== undefined || old.value.some(({ relation }) => SIDES[relation].includes('lower'));
  const keepsAvoid = old.never
    ? includes(oldAvoid, avoid)
    : includes(avoid, oldAvoid) && (!gainsByLoss || includes(oldAvoid, avoid));
  return [...(keepsTo ? [] : ['to']), ...(keepsAvoid ? [] : ['avoid'])].map(mayBeEasier);
}

/** A claim that was dropped altogether is left to `weakerClaims`. */
function changedSubject(old: Check, now: Check, coverage: Coverage): Weakening[] {
  if (old.never && now.never)
    return includes(atomsOf(now.never), atomsOf(coverage.existing(old.never, now)))
      ? []
      : [mayBeEasier('never')];
  if (old.possible && now.possible)
    return includes(atomsOf(old.possible), atomsOf(now.possible)) ? [] : [mayBeEasier('possible')];
  if (!old.query || !now.query) return [];
  if (tokensOf(old.query) !== tokensOf(now.query)) return [mayBeEasier('query')];
  if (old.query.expect === now.query.expect) return [];
  return [{ key: 'expect', text: `now expects its query ${now.query.expect ? '' : 'not '}to be satisfied` }];
}

/** Lazy, with what needs the model's states last. */
export function* weakenings(old: Check, now: Check, coverage: Coverage): Generator<Weakening> {
  if (old.severity === 'error' && now.severity === 'warning') {
    yield {
      key: 'severity',
      text: 'has a lower severity (error → warning), so it can no longer fail the run',
    };
  }
  yield* weakerClaims(old, now);
  yield* changedSubject(old, now, coverage);
  yield* changedEnds(old, now, coverage);
  const combinations = coverage.lostCombinations(old, now);
  if (combinations) yield { key: 'constants', text: combinations };
  const starts = coverage.lostStarts(old, now);
  if (starts) yield { key: 'from', text: starts };
}
