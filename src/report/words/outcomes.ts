/** The verdicts on `safe`, `never`, `possible` and UPPAAL's queries in words. */
import type { ClaimedQuery, QueryForm } from '../../solve/claim.js';
import { type Finding, isViolated } from '../../solve/finding.js';
import { describeConditions } from './phrases.js';

/** What it means that a query is satisfied, and that it is not. */
const MEANINGS: Readonly<Record<Exclude<QueryForm, 'sup' | 'inf'>, readonly [yes: string, no: string]>> = {
  'E<>': ['some play reaches the condition', 'no play reaches the condition'],
  'A[]': ['the condition holds at every moment of every play', 'some play breaks the condition'],
  'E[]': ['in some play the condition always holds', 'every play breaks the condition sooner or later'],
  'A<>': ['every play reaches the condition sooner or later', 'some play never reaches the condition'],
  '-->': [
    'whenever the left side holds, the right side follows sooner or later',
    'in some play the left side holds, and the right side never follows',
  ],
  'control A<>': ['the controller can force the goal', 'the controller cannot force the goal'],
  'control A[]': [
    'the controller can keep the condition true',
    'the controller cannot keep the condition true',
  ],
  'control A[] A<>': [
    'the controller can make the condition hold again and again',
    'the controller cannot make the condition hold again and again',
  ],
};

function describeQuery(finding: Finding, { form, expect, hasLimits }: ClaimedQuery): string {
  const { objective } = finding.claim;
  const isSatisfied = isViolated(finding) !== expect;
  const expectation = expect ? '' : isSatisfied ? ', but was expected not to be' : ', as expected';
  const verdict = `the query is ${isSatisfied ? '' : 'not '}satisfied${expectation}`;
  if (!form || form === 'sup' || form === 'inf') return verdict;
  const meaning = `${verdict}: ${MEANINGS[form][isSatisfied ? 0 : 1]}`;
  if (objective.deadline) return `${meaning} ${describeConditions(objective)}`;
  return hasLimits
    ? `${meaning} (the query's limits on time are not constants, so the time was not compared with them)`
    : meaning;
}

function describeSafety(finding: Finding, avoided: string | undefined): string {
  const keepOut = `keep every play out of ${avoided}`;
  if (!isViolated(finding)) {
    return avoided
      ? `the controller can ${keepOut}, without getting stuck or stopping time`
      : 'the controller can keep every play from getting stuck or stopping time';
  }
  const opening = `the controller cannot ${avoided ? keepOut : 'go on'}`;
  if (finding.cause === 'stuck')
    return `${opening} without getting stuck, where time cannot pass and there is no move`;
  if (finding.cause === 'stops-time')
    return `${opening} without stopping time, by endless moves in a bounded time`;
  return opening;
}

export function describeOutcome(finding: Finding): string {
  const { quantity, query, selected } = finding.claim;
  if (query) return describeQuery(finding, query);
  if (quantity === 'safe') return describeSafety(finding, selected);
  if (quantity === 'never')
    return isViolated(finding)
      ? `some play reaches ${selected}, which must never happen`
      : `no play reaches ${selected}`;
  return isViolated(finding)
    ? `no play reaches ${selected}, whatever either side does`
    : `some play reaches ${selected}`;
}
