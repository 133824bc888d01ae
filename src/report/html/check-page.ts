/** What `ptg check` found, as a page: the verdict, a table of the checks, then each with its evidence. */
import type { CheckReport, CheckResult, ExactNumber, Measure } from '../../results/report.js';
import { brief, shorten } from '../common/brief.js';
import { changeCells, combinationLines } from '../common/evidence.js';
import { describeBound, describeCounts, HEADLINES, isWarning, withConstants } from '../common/phrases.js';
import { measureSuffix, suffixed } from '../words/phrases.js';
import { explanation } from './explanation.js';
import { type Content, type Markup, markup } from './markup.js';
import { leftOut, note, page, problems, table } from './parts.js';

const MOST_ROWS = 1000;
const MOST_COMBINATION_LINES = 20;
const MOST_OPEN = 3;
const LONGEST_NAME = 200;
/** Explanations lose their pictures once they have taken so many characters, and end at the second figure. */
const [ROOM_FOR_PICTURES, ROOM_FOR_EXPLANATIONS] = [700_000, 1_200_000];

const SIGNS = { fail: '✗', error: '✗', unknown: '?', skipped: '–', pass: '✓' };
const ORDER = ['fail', 'unknown', 'warning', 'skipped', 'pass'];

const standing = (check: CheckResult): string => (isWarning(check) ? 'warning' : check.verdict);

function badge(check: CheckResult): Markup {
  const kind = standing(check);
  return markup`<b class="${kind}">${SIGNS[check.verdict]} ${check.verdict}${kind === 'warning' && ' (warning)'}</b>`;
}

const fullName = (check: CheckResult): string => shorten(check.name + withConstants(check), LONGEST_NAME);

function row(check: CheckResult, anchor: string | undefined, withChange: boolean): Content[] {
  const stacked = (lines: readonly string[]): Content =>
    lines.length === 0 ? '–' : lines.map((line) => markup`<div>${line}</div>`);
  const each = (cell: (measure: Measure) => string): Content => stacked(check.measures.map(cell));
  const amount = (number: ExactNumber, measure: Measure): string =>
    suffixed(brief(number), measureSuffix(check.units, measure));
  const name = anchor ? markup`<a href="#${anchor}">${fullName(check)}</a>` : fullName(check);
  return [
    badge(check),
    markup`${name}<small>${check.spec}:${check.line}</small>`,
    each((measure) =>
      measure.value === null
        ? `${brief(measure.lower)} to ${amount(measure.upper, measure)}`
        : amount(measure.value, measure),
    ),
    each((bound) => `${describeBound(bound)} ${amount(bound.limit, bound)}`),
    each((measure) => (measure.margin === null ? '–' : amount(measure.margin, measure))),
    ...(withChange ? [stacked(changeCells(check, brief))] : []),
  ];
}

function cards(checks: readonly CheckResult[]): Markup[] {
  const made: Markup[] = [];
  let used = 0;
  for (const [index, check] of checks.entries()) {
    if (used > ROOM_FOR_EXPLANATIONS) break;
    const isOpen = index === 0 || (index < MOST_OPEN && check.verdict !== 'pass');
    // A link to something inside a closed card opens it, so the anchor is not on the card itself.
    const card = markup`<details class="card check"${isOpen && ' open'}><summary>${badge(check)} ${fullName(check)}</summary>
      <div id="check-${index + 1}">${explanation(check, used < ROOM_FOR_PICTURES)}</div></details>`;
    made.push(card);
    used += card.source.length;
  }
  return made;
}

export function renderHtml(report: CheckReport): string {
  const { verdict, base, shard, diagnostics } = report;
  const checks = report.checks
    .toSorted((a, b) => ORDER.indexOf(standing(a)) - ORDER.indexOf(standing(b)))
    .slice(0, MOST_ROWS);
  const explained = cards(checks);
  const withChange = checks.some((check) => check.base ?? check.change);
  const headings = ['Verdict', 'Check', 'Value', 'Bound', 'Margin', ...(withChange ? ['Change'] : [])];
  const rows = checks.map((check, index) =>
    row(check, index < explained.length ? `check-${index + 1}` : undefined, withChange),
  );
  return page(HEADLINES[verdict], [
    markup`<h1 class="${verdict}">${SIGNS[verdict]} ${HEADLINES[verdict]}</h1>
      <p>${describeCounts(report)}${base && `; compared with ${base.label}`}${shard && `; shard ${shard.index} of ${shard.count}`}</p>`,
    rows.length > 0 && markup`<div id="verdicts">${table(headings, rows)}</div>`,
    leftOut(report.checks.length - checks.length, 'more check'),
    combinationLines(report).slice(0, MOST_COMBINATION_LINES).map(note),
    problems(diagnostics),
    explained.length > 0 && markup`<h2>Checks</h2>${explained}`,
    leftOut(checks.length - explained.length, 'more explanation'),
  ]);
}
