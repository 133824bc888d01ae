/** Joins the findings on a check's claims into its result. */
import type { Game } from '../game/game.js';
import { uniteRegions } from '../game/regions.js';
import { INFINITY, ZERO } from '../math/rational.js';
import { describeVerdict } from '../report/words/finding.js';
import { adviceOn, describeExcuse, describeUnknown } from '../report/words/limits.js';
import { reportRegion } from '../report/words/regions.js';
import type { CheckResult, Heading, Limit, Measure, Multiplier } from '../results/report.js';
import { isFigureless } from '../solve/claim.js';
import { type Finding, isCutShort, isViolated, marginOf, tightest, verdictOf } from '../solve/finding.js';
import type { Limits } from '../util/limits.js';

/** Of `recurrent` it is only found out on which side of its limit the distance lies. */
function figuresOf(finding: Finding): Pick<Finding, 'lower' | 'upper'> {
  const { quantity, limit } = finding.claim;
  if (quantity !== 'recurrent' || !finding.extreme) return finding;
  const [lower, upper] = isViolated(finding) ? [limit, INFINITY] : [ZERO, limit];
  return { lower, upper };
}

export function measuresOf(finding: Finding): Measure[] {
  const { claim, extreme } = finding;
  const { lower, upper } = figuresOf(finding);
  const { quantity, relation, limit, unit } = claim;
  if (isFigureless(quantity)) return [];
  const exact = lower.equals(upper) ? extreme : undefined;
  return [
    {
      quantity,
      ...(unit && { unit }),
      relation,
      limit: limit.toString(),
      value: exact ? exact.value.toString() : null,
      lower: lower.toString(),
      upper: upper.toString(),
      margin: exact ? marginOf(claim, exact).toString() : null,
    },
  ];
}

/** What violates an implied claim also violates the one that implies it, so that one's list is enough. */
const judgesEveryStart = ({ claim, complete, uncompared }: Finding): boolean =>
  claim.implied === true || (complete && !uncompared);

function exploredBy(findings: readonly Finding[]): Pick<CheckResult, 'explored'> {
  const explored = findings
    .flatMap((finding) => finding.explored ?? [])
    .sort((a, b) => b.zones - a.zones)
    .at(0);
  return explored ? { explored } : {};
}

/** The result of findings that neither pass nor fail. */
export function unsolvedResult(
  heading: Heading,
  findings: readonly Finding[],
  limit: Limit,
  limits: Limits,
  multipliers: readonly Multiplier[] = [],
): CheckResult {
  const measures = findings.flatMap(measuresOf);
  const open = findings.filter(isCutShort);
  const excuse = open.length > 0 ? undefined : findings.find((finding) => finding.excuse)?.excuse;
  const advice = new Set(open.filter(({ mayNeverEnd }) => mayNeverEnd).map(adviceOn));
  const reached = excuse ? excuse.limit : limit;
  return {
    ...heading,
    verdict: excuse?.verdict ?? 'unknown',
    message: excuse
      ? describeExcuse(excuse)
      : [describeUnknown({ measures, units: heading.units }, limit, limits, multipliers), ...advice].join(
          '; ',
        ),
    measures,
    violations: [],
    violationsComplete: false,
    ...(reached && { limit: reached }),
    ...exploredBy(findings),
  };
}

/** `limit` is what to blame for anything that the findings leave open. */
export function resultOf(
  heading: Heading,
  game: Game,
  findings: readonly Finding[],
  limit: Limit,
  limits: Limits,
): CheckResult {
  const verdict = verdictOf(findings);
  if (verdict === 'unknown' || verdict === 'skipped') return unsolvedResult(heading, findings, limit, limits);
  const violated = findings.filter(isViolated);
  const cutShort = findings.filter(isCutShort);
  const worst = verdict === 'fail' ? tightest(violated).extreme : undefined;
  const change = findings.find((finding) => finding.change)?.change;
  return {
    ...heading,
    verdict,
    message: describeVerdict(game, findings, heading.units),
    measures: findings.flatMap(measuresOf),
    violations: uniteRegions(violated.flatMap(({ violations }) => violations)).map((region) =>
      reportRegion(game, region),
    ),
    violationsComplete: findings.every(judgesEveryStart),
    ...(worst && { worst: reportRegion(game, worst.region) }),
    ...(cutShort.some(({ isSetAside }) => !isSetAside) && { limit }),
    ...exploredBy(findings),
    ...(change && { change: { old: change.old.toString(), new: change.now.toString() } }),
  };
}
