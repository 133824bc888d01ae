/** A decided claim in words, for someone who never read the papers. */
import type { Game } from '../../game/game.js';
import { clockName } from '../../game/regions.js';
import { describeValuation } from '../../game/valuation.js';
import { formatNumber } from '../../math/format.js';
import { APPROACHED } from '../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, type Rational } from '../../math/rational.js';
import { type Claim, isStrict, needsStrategy, type Side } from '../../solve/claims.js';
import { type Extreme, type Finding, isViolated } from '../../solve/finding.js';
import { describeRecurrence, describeWindow } from './goals.js';
import { describeConditions, describeRange, unitFor } from './phrases.js';
import { describeRise } from './rise.js';

/** As in `the worst case costs 5`. */
function statement({ claim, lower, upper }: Finding, side: Side, qualifier = ''): string {
  const amount = qualifier + describeRange(lower, upper);
  switch (claim.quantity) {
    case 'cost':
      return side === 'upper'
        ? `the worst case costs ${amount}`
        : `the highest cost that the controller can ensure is ${amount}`;
    case 'time':
      return `the worst case takes ${amount} ${unitFor(upper, 'time unit')}`;
    case 'steps':
      return `the worst case takes ${amount} ${unitFor(upper, 'step')}`;
    default:
      return `the value is ${amount}`;
  }
}

function limitPhrase({ relation, limit }: Claim, side: Side): string {
  const noun = relation === 'exactly' ? 'expected' : side === 'upper' ? 'limit of' : 'minimum of';
  return `the ${noun} ${formatNumber(limit)}`;
}

/** As in `over the limit of 5 by 0.35`. */
function distance(claim: Claim, { side, value }: Extreme): string {
  const gap = value.sub(claim.limit).abs();
  const direction = value.compare(claim.limit) > 0 ? 'over' : 'under';
  return `${direction} ${limitPhrase(claim, side)}${gap.isFinite ? ` by ${formatNumber(gap)}` : ''}`;
}

function describeNotAttained({ quantity, limit, objective }: Claim, side: Side): string {
  const valueAgrees = quantity === 'cost' && side === 'upper' && !describeConditions(objective);
  const remedy = valueAgrees
    ? `if close is enough, check \`value: { at-most: ${limit.toString()} }\` instead`
    : 'if close is enough, loosen the bound by any amount';
  const amount = formatNumber(limit);
  return `the controller can bring the ${quantity} as close to ${amount} as it likes, but no strategy guarantees ${amount} itself (it is not attained); ${remedy}`;
}

/** At the limit itself, the verdict turns on whether a play gets there. */
function describeAtLimit(finding: Finding, { side, guarantee }: Extreme): string {
  const { claim } = finding;
  const [stated, limit] = [statement(finding, side), limitPhrase(claim, side)];
  const within = side === 'upper' ? 'below' : 'above';
  if (isViolated(finding)) {
    return needsStrategy(claim) && guarantee === APPROACHED
      ? describeNotAttained(claim, side)
      : `${stated}, which is not ${within} ${limit}`;
  }
  if (isStrict(claim)) return `plays come as close as one likes to ${limit}, but each stays ${within} it`;
  return claim.relation === 'exactly' ? `${stated}, as expected` : `${stated}, exactly ${limit}`;
}

function approachOf(game: Game, { region, moving }: Extreme, towards: Rational): string {
  const movement = towards.isFinite ? `nears ${towards.toString()}` : 'grows';
  const { location, variables } = game.states[region.state];
  const values = describeValuation(variables);
  return `as ${moving ?? clockName(game)} ${movement} in ${location}${values && ` (${values})`}`;
}

/** No start has the extreme value: it lies at an open end of the starts, or they have no end. */
function describeApproach(game: Game, finding: Finding, extreme: Extreme, towards: Rational): string {
  const { claim } = finding;
  const { side, value } = extreme;
  const where = approachOf(game, extreme, towards);
  if (!value.isFinite) {
    const outcome = isViolated(finding) ? `past ${limitPhrase(claim, side)}` : 'but is finite at every start';
    return `the ${claim.quantity} ${value.sign > 0 ? 'rises' : 'falls'} without bound ${where}, ${outcome}`;
  }
  const outcome = value.equals(claim.limit)
    ? `but no start reaches ${limitPhrase(claim, side)}`
    : distance(claim, extreme);
  return `${statement(finding, side, 'almost ')} ${where}, ${outcome}`;
}

function meaningOfInfinity(game: Game, { claim, cause }: Finding, { value }: Extreme): string {
  const gain = claim.objective.weighting === 'gain';
  if (value.sign > 0 === gain)
    return `the controller can make the cost as ${gain ? 'high' : 'low'} as it likes`;
  const noTarget = 'the controller cannot force a target';
  const wait = `the environment can wait as long as it likes${claim.quantity === 'time' ? '' : `, while the cost ${gain ? 'falls' : 'rises'}`}`;
  if (cause === undefined) return `${noTarget}, or ${wait}`;
  if (cause === 'unbounded-wait') return wait;
  const idle = game.states[0].parts ? 'the environment need not move, or ' : '';
  return describeConditions(claim.objective)
    ? `${noTarget} that soon`
    : `${noTarget} (${idle}a play can get stuck, go on for ever or enter an avoided location)`;
}

function describeQuantity(game: Game, finding: Finding, extreme: Extreme): string {
  const { claim, lower, upper } = finding;
  const { side, value, towards } = extreme;
  const judged = `which ${isViolated(finding) ? 'misses' : 'meets'} ${limitPhrase(claim, side)}`;
  if (!lower.equals(upper)) {
    return lower.isFinite || upper.isFinite
      ? `${statement(finding, side)}, ${judged}`
      : `the ${claim.quantity} is not known exactly, but lies in a range ${judged}`;
  }
  if (towards) return describeApproach(game, finding, extreme, towards);
  if (!value.isFinite)
    return `${statement(finding, side)}, ${judged}: ${meaningOfInfinity(game, finding, extreme)}`;
  if (value.equals(claim.limit)) return describeAtLimit(finding, extreme);
  return `${statement(finding, side)}, ${distance(claim, extreme)}`;
}

function describeFinding(game: Game, finding: Finding, extreme: Extreme): string {
  const { quantity, objective } = finding.claim;
  if (quantity === 'reachable') {
    return isViolated(finding)
      ? meaningOfInfinity(game, finding, extreme)
      : 'the controller can force a target';
  }
  if (quantity === 'regression') {
    return describeRise(finding, extreme, extreme.towards ? approachOf(game, extreme, extreme.towards) : '');
  }
  if (isTooLate(finding))
    return `no strategy is sure to finish ${describeConditions(objective)}, at any cost`;
  return underConditions(finding, describeQuantity(game, finding, extreme));
}

/** Before a deadline the environment cannot run up an unbounded cost, so only a missed target is infinitely bad. */
function isTooLate({ claim: { objective }, lower, upper, extreme }: Finding): boolean {
  const isLost = objective.weighting === 'gain' ? upper.equals(MINUS_INFINITY) : lower.equals(INFINITY);
  return objective.deadline !== undefined && isLost && !extreme?.towards;
}

function underConditions({ claim }: Finding, words: string): string {
  const conditions = describeConditions(claim.objective);
  return conditions ? `${conditions}, ${words}` : words;
}

/** The clauses that explain the verdict of one check: what is violated or, if nothing is, what holds. */
export function describeFindings(game: Game, findings: readonly Finding[]): string[] {
  const sides = findings.filter(({ claim }) => claim.implied);
  // The fastest strategy need not be the one that meets the cost, so its time would mislead there.
  const hasDeadline = findings.some(({ claim }) => claim.objective.deadline);
  const isTelling = ({ claim }: Finding): boolean =>
    !claim.implied && !(hasDeadline && claim.quantity === 'time');
  const shown = findings.filter(findings.some(isViolated) ? isViolated : isTelling);
  const clauses = shown.flatMap((finding) => {
    const { window, recurrent } = finding.claim.objective;
    if (recurrent) return describeRecurrence(finding, recurrent);
    if (window) return underConditions(finding, describeWindow(finding, window, sides));
    return finding.extreme ? describeFinding(game, finding, finding.extreme) : [];
  });
  return [...new Set(clauses)];
}
