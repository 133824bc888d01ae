/** The changes that cause a new failure, in words. Nothing here is escaped. */
import type { BlamedChange, Cause, CheckResult } from '../../results/report.js';
import { measureSuffix, suffixed } from '../words/phrases.js';
import { brief, shorten } from './brief.js';
import { blamedChanges } from './phrases.js';

/** A line of the model or, with `file`, of another file. */
export type Spot = Pick<BlamedChange, 'file' | 'line'>;

const MOST_CAUSES_LISTED = 5;
const MOST_CHANGES_LISTED = 10;
const LONGEST_TEXT = 100;

/** Such as `transition evict, cost: 1/4 → 3/4`. */
function describeChange({ subject, key, old, new: now }: BlamedChange): string {
  const what = shorten(subject, LONGEST_TEXT) + (key === null ? '' : `, ${key}`);
  const texts = [old, now].filter((text) => text !== null).map((text) => shorten(text, LONGEST_TEXT));
  return `${what}${old === null ? ' added' : now === null ? ' removed' : ''}: ${texts.join(' → ')}`;
}

function describeEffect({ measures, units }: CheckResult, { undone }: Cause): string {
  if (!undone || undone.verdict === 'unknown') return 'was not checked to the end';
  const values = undone.measures.flatMap(({ quantity, value, unit }) =>
    value === null ? [] : `${quantity} ${suffixed(brief(value), measureSuffix(units, { quantity, unit }))}`,
  );
  const outcome = values.length === 0 ? '' : `, with ${[...new Set(values)].join(' and ')}`;
  if (undone.verdict === 'fail') return `is not enough alone${outcome}`;
  return `${measures.length > 0 ? 'meets the limit' : 'passes the check'} again${outcome}`;
}

function describeCause(result: CheckResult, cause: Cause, here: Spot | undefined): string[] {
  // A line is one of the file that the words stand in, unless it says otherwise.
  const lineOf = ({ file = result.model, line }: BlamedChange): string =>
    file === (here?.file ?? result.model) ? `line ${line}` : `${file}:${line}`;
  const { changes, complete } = cause;
  const effect = describeEffect(result, cause);
  if (changes.length === 1) {
    const [change] = changes;
    const noun = change.new === null ? 'the removal near ' : '';
    const line = lineOf(change) === `line ${here?.line}` ? 'this line' : lineOf(change);
    return [`undoing ${noun}${line} (${describeChange(change)}) ${effect}`];
  }
  const unlisted = changes.length - MOST_CHANGES_LISTED;
  return [
    complete
      ? `these ${changes.length} changes break the check together; undoing them ${effect}:`
      : `undoing these ${changes.length} changes ${effect}; a limit stopped the search, so some may be harmless:`,
    ...changes
      .slice(0, MOST_CHANGES_LISTED)
      .map((change) => `  ${change.new === null ? 'near ' : ''}${lineOf(change)}: ${describeChange(change)}`),
    ...(unlisted > 0 ? [`  and ${unlisted} more, all in the JSON report`] : []),
  ];
}

/** `here` is the line on which the words will stand. */
export function causeLines(
  result: CheckResult,
  here: Spot | undefined = blamedChanges(result).at(0),
): string[] {
  const { causes = [] } = result;
  const lines = causes.slice(0, MOST_CAUSES_LISTED).flatMap((cause) => describeCause(result, cause, here));
  if (causes.length <= 1) return lines;
  const unlisted = causes.length - MOST_CAUSES_LISTED;
  if (unlisted > 0) lines.push(`and ${unlisted} more, all in the JSON report`);
  return [`${causes.length} separate causes:`, ...lines.map((line) => `  ${line}`)];
}
