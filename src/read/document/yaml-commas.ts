// Inside { } and [ ] a comma ends a value, so `{ cost: 0,7 }` is valid YAML for a cost of 0 and a key "7".
// These functions report such a value and put it together again, so that it causes no further errors.

import { isScalar, type Pair, type ParsedNode, type Scalar } from 'yaml';
import { quoted } from '../../diagnostics/diagnostic.js';
import type { Source } from './source.js';

export type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

export function isPlain(node: unknown): node is Scalar.Parsed {
  return isScalar(node) && node.type === 'PLAIN';
}

export function rejoinPairs(source: Source, pairs: readonly ParsedPair[]): ParsedPair[] {
  const kept: ParsedPair[] = [];
  for (const pair of pairs) {
    const { key, value } = pair;
    const before = kept.at(-1)?.value;
    if (value !== null || !isPlain(key)) kept.push(pair);
    else if (isPlain(before) && isDecimalComma(before, key)) joinDecimal(source, before, key);
    else if (isPlain(before) && hasOpenBracket(before)) joinArguments(source, before, key);
    else reportLoneKey(source, key, isPlain(before));
  }
  return kept;
}

export function rejoinItems(source: Source, items: readonly ParsedNode[]): ParsedNode[] {
  const kept: ParsedNode[] = [];
  const hasSpacedComma = items.some((item, i) => i > 0 && isSpaced(items[i - 1], item));
  for (const item of items) {
    const before = kept.at(-1);
    if (isPlain(before) && isPlain(item) && hasOpenBracket(before)) joinArguments(source, before, item);
    else if (isPlain(before) && isPlain(item) && isSplitNumber(before, item, hasSpacedComma))
      joinDecimal(source, before, item);
    else kept.push(item);
  }
  return kept;
}

function isSpaced(before: ParsedNode, after: ParsedNode): boolean {
  return isScalar(before) && isScalar(after) && before.range[1] + 1 < after.range[0];
}

/** `[1,2]` is two numbers, but `[0,3, 0,45]` and `[1,000]` are hardly meant as YAML reads them. */
function isSplitNumber(before: Scalar.Parsed, after: Scalar.Parsed, hasSpacedComma: boolean): boolean {
  return isDecimalComma(before, after) && (hasSpacedComma || /^0\d\d$/.test(after.source));
}

function isDecimalComma(before: Scalar.Parsed, after: Scalar.Parsed): boolean {
  const touch = before.range[1] + 1 === after.range[0];
  return touch && /\d/.test(before.source.slice(-1)) && /^\d/.test(after.source) && !hasOpenBracket(before);
}

/** Looks only at the end of a long value, so that joining many pieces stays linear. */
function hasOpenBracket({ source }: Scalar.Parsed): boolean {
  const end = source.slice(-1000);
  return end.includes('(') && end.split('(').length > end.split(')').length;
}

function joinDecimal(source: Source, before: Scalar.Parsed, after: Scalar.Parsed): void {
  const typed = quoted(`${before.source},${after.source}`);
  const message = `the comma in ${typed} ends the value; write decimals with a point, as in 0.5, thousands with no comma, and a space between two values`;
  source.report(before.range[0], 'decimal-comma', message);
  before.source += `.${after.source}`;
}

function joinArguments(source: Source, before: Scalar.Parsed, after: Scalar.Parsed): void {
  const message = `inside { } or [ ] a comma ends the value, which leaves only ${quoted(before.source)}; put the whole expression in quotes`;
  source.report(before.range[0], 'needs-quotes', message);
  before.source += `, ${after.source}`;
}

function reportLoneKey(source: Source, key: Scalar.Parsed, followsText: boolean): void {
  const [offset] = key.range;
  const typed = quoted(key.source);
  if (/^[\w-]+:/.test(key.source)) {
    source.report(offset, 'syntax', `YAML reads ${typed} as one word; put a space after the colon`);
  } else if (followsText) {
    const message = `inside { } a comma ends the value, so ${typed} is read as a key with no value; put the whole value in quotes, or a list in [ ]; if it is a key, give it a value`;
    source.report(offset, 'needs-quotes', message);
  } else {
    source.report(offset, 'empty-value', `${typed} has no value; inside { }, write \`key: value\``);
  }
}
