/** A decided claim in words, for someone who never read the papers. */
import type { Game } from '../../game/game.js';
import { clockName } from '../../game/regions.js';
import { describeValuation } from '../../game/valuation.js';
import { formatNumber } from '../../math/format.js';
import { APPROACHED } from '../../math/piecewise.js';
import type { Rational } from '../../math/rational.js';
import type { Units } from '../../results/report.js';
import {
  type Claim as Unitless,
  isFigureless,
  isStrict,
  needsStrategy,
  type Objective,
  type Side,
} from '../../solve/claim.js';
import { type Extreme, type Finding as Found, isCutShort, isLost, isViolated } from '../../solve/finding.js';
import { describeOutcome } from './outcomes.js';
import {
  describeConditions,
  describeRange,
  measureSuffix,
  suffixed,
  unitFor,
  unitSuffix,
} from './phrases.js';

/** A claim with the units of its model. */
interface Claim extends Unitless {
  readonly units?: Units | undefined;
}

interface Finding extends Found {
  readonly claim: Claim;
}

const amountOf = (claim: Claim, amount: Rational): string =>
  suffixed(formatNumber(amount), measureSuffix(claim.units, claim));

/** As in `the worst case costs 5`. */
function statement({ claim, lower, upper }: Finding, side: Side, qualifier = ''): string {
  const suffix = unitSuffix(claim.units, claim.quantity);
  const amount = qualifier + suffixed(describeRange(lower, upper), suffix);
  if (claim.query)
    return `the expression goes ${claim.objective.kind === 'sup' ? 'up' : 'down'} to ${amount}`;
  switch (claim.quantity) {
    case 'cost':
      return side === 'upper'
        ? `the worst case costs ${amount}`
        : `the highest cost that the controller can ensure is ${amount}`;
    case 'time':
      return `the worst case takes ${amount}${suffix ? '' : ` ${unitFor(upper, 'time unit')}`}`;
    case 'steps':
      return `the worst case takes ${amount} ${unitFor(upper, 'step')}`;
    default:
      return `the value is ${amount}`;
  }
}

function limitPhrase(claim: Claim, side: Side): string {
  const { relation, limit } = claim;
  const noun = relation === 'exactly' ? 'expected' : side === 'upper' ? 'limit of' : 'minimum of';
  return `the ${noun} ${amountOf(claim, limit)}`;
}

/** As in `over the limit of 5 by 0.35`. */
function distance(claim: Claim, { side, value }: Extreme): string {
  const gap = value.sub(claim.limit).abs();
  const direction = value.compare(claim.limit) > 0 ? 'over' : 'under';
  return `${direction} ${limitPhrase(claim, side)}${gap.isFinite ? ` by ${amountOf(claim, gap)}` : ''}`;
}

function describeNotAttained(claim: Claim, side: Side): string {
  const { quantity, limit, objective } = claim;
  const valueAgrees = quantity === 'cost' && side === 'upper' && !describeConditions(objective);
  const remedy = valueAgrees
    ? `if close is enough, check \`value: { at-most: ${limit.toString()} }\` instead`
    : 'if close is enough, loosen the bound by any amount';
  const amount = amountOf(claim, limit);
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
  const gain = claim.objective.kind === 'gain';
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

/** An infinite `sup` or `inf`. With the other sign, it was taken over nothing. */
function describeEndless({ objective: { kind } }: Claim, value: Rational): string {
  return value.sign > 0 === (kind === 'sup')
    ? `the expression ${kind === 'sup' ? 'rises' : 'falls'} without bound`
    : `no play reaches the query's condition, so the result is ${formatNumber(value)}`;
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
  if (!value.isFinite && claim.query) return `${describeEndless(claim, value)}, ${judged}`;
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
  // Before a deadline the environment cannot run up an unbounded cost, so only a missed target is infinitely bad.
  if (objective.deadline && isLost(finding))
    return `no strategy is sure to finish ${describeConditions(objective, finding.claim.units)}, at any cost`;
  return underConditions(finding, describeQuantity(game, finding, extreme));
}

function underConditions({ claim }: Finding, words: string): string {
  const conditions = describeConditions(claim.objective, claim.units);
  return conditions ? `${conditions}, ${words}` : words;
}

/** Explains a pass or a failure: what is violated or, if nothing is, what holds. */
export function describeVerdict(game: Game, found: readonly Found[], units: Units | undefined): string {
  const findings = found.map((finding): Finding => ({ ...finding, claim: { ...finding.claim, units } }));
  const sides = findings.filter(({ claim }) => claim.implied);
  // The fastest strategy need not be the one that meets the cost, so its time would mislead there.
  const hasDeadline = findings.some(({ claim }) => claim.objective.deadline);
  const isTelling = ({ claim }: Finding): boolean =>
    !claim.implied && !(hasDeadline && claim.quantity === 'time');
  const shown = findings.filter(findings.some(isViolated) ? isViolated : isTelling);
  const clauses = shown.flatMap((finding) => {
    const { objective, quantity } = finding.claim;
    if (objective.kind === 'recurrent') return describeRecurrence(finding, objective.within);
    if (objective.kind === 'window')
      return underConditions(finding, describeWindow(finding, objective, sides));
    if (isFigureless(quantity) && quantity !== 'reachable') return describeOutcome(finding);
    return finding.extreme ? describeFinding(game, finding, finding.extreme) : [];
  });
  return [
    ...new Set(clauses),
    ...(findings.some(isCutShort) ? ['solving stopped early, so there may be more violations'] : []),
    ...findings.flatMap(({ excuse }) => (excuse ? `regression is ${excuse.verdict}: ${excuse.reason}` : [])),
  ].join('; ');
}

function movement({ claim, lower, upper, change }: Finding, { value }: Extreme, approach: string): string {
  const [unit, cost] = [measureSuffix(claim.units, claim), unitSuffix(claim.units, 'value')];
  if (!lower.equals(upper)) return `the rise of the value is ${describeRange(lower, upper)}${unit}`;
  const verb = value.sign < 0 ? 'fell' : 'rose';
  const almost = approach && value.sign > 0 ? 'almost ' : '';
  const amount = value.isFinite ? ` by ${almost}${formatNumber(value.abs())}${unit}` : '';
  if (approach) return `the value ${verb}${amount || ' beyond any limit'} ${approach}`;
  if (value.sign === 0)
    return `the value ${change ? `stayed at ${suffixed(formatNumber(change.now), cost)}` : 'did not change'}`;
  const ends = change
    ? ` from ${formatNumber(change.old)} to ${suffixed(formatNumber(change.now), cost)}`
    : '';
  return `the value ${verb}${amount}${ends}`;
}

/** `approach` says towards where, if no start has the largest rise. */
function describeRise(finding: Finding, extreme: Extreme, approach: string): string {
  const { claim, change, uncompared } = finding;
  const violated = isViolated(finding);
  const isShareOfZero = claim.unit && violated && !approach && change?.old.sign === 0;
  return [
    `${movement(finding, extreme, approach)}, ${violated ? 'over' : 'within'} the allowed rise of ${amountOf(claim, claim.limit)}`,
    isShareOfZero && ' (a percentage of 0 allows no rise; write a number to allow one)',
    uncompared && ` (not compared, as the base lacks all or some of: ${uncompared})`,
  ]
    .filter(Boolean)
    .join('');
}

type Window = Extract<Objective, { kind: 'window' }>;

/** As in `at least 2 and below 3`. */
function describeEnds({ low, high }: Window): string {
  const [least, most] = [low, high].map(({ value }) => formatNumber(value));
  if (low.value.equals(high.value)) return `exactly ${least}`;
  return `${low.strict ? 'above' : 'at least'} ${least} and ${high.strict ? 'below' : 'at most'} ${most}`;
}

/** `sides` are the findings on each bound alone. */
function describeWindow(finding: Finding, window: Window, sides: readonly Finding[]): string {
  const goal = `every play cost ${describeEnds(window)}${unitSuffix(finding.claim.units, 'cost')}`;
  if (!isViolated(finding)) return `one strategy makes ${goal}`;
  if (!sides.every((side) => side.complete && !isViolated(side))) return `no strategy makes ${goal}`;
  return `no strategy makes ${goal}: the controller can keep the cost high enough, or low enough, but not both at once`;
}

function describeRecurrence(finding: Finding, within: Rational): string {
  const band =
    within.sign === 0 ? 'of exactly 0' : `between ${formatNumber(within.neg())} and ${formatNumber(within)}`;
  const goal = `enters targets for ever, each time with a total cost ${band}${unitSuffix(finding.claim.units, 'cost')}`;
  return isViolated(finding)
    ? `no strategy ${goal}: sooner or later the total is out of range at a target, or no further target is reached`
    : `one strategy ${goal}`;
}
