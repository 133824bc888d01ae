/** What both pages are made of. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { RuleStrategy } from '../../results/rule-strategy.js';
import type { Strategy } from '../../results/strategy.js';
import { counted } from '../common/phrases.js';
import { PLAIN } from '../text/terminal.js';
import { strategyBlocks } from '../text/values.js';
import { type Content, type Markup, markup } from './markup.js';
import { STYLE } from './style.js';

const MOST_PROBLEMS = 100;
const MOST_STRATEGY_ROWS = 150;
const SEVERITIES = ['error', 'warning', 'notice'];

/** The policy forbids scripts and requests, whatever the page may come to hold. */
export function page(title: string, body: Content): string {
  const { source } = markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>${STYLE}</head><body><main>${body}</main></body></html>`;
  return `${source}\n`;
}

export function note(text: Content): Markup {
  return markup`<p class="note">${text}</p>`;
}

/** Says what a cap left out, if anything. */
export function leftOut(count: number, noun: string): Content {
  return count > 0 && note(`Not shown: ${counted(count, noun)}. The JSON report lists all.`);
}

export function table(headings: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  return markup`<div class="scroll" tabindex="0"><table>
    <thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`)}</tbody>
    </table></div>`;
}

/** Each entry is a small picture and its meaning. */
export function key(entries: readonly (false | readonly [sign: Markup, meaning: string])[]): Markup {
  return markup`<ul class="key note">${entries.map(
    (entry) =>
      entry && markup`<li><svg width="26" height="14" aria-hidden="true">${entry[0]}</svg>${entry[1]}</li>`,
  )}</ul>`;
}

function problem({ severity, code, file, line, column, message, excerpt }: Diagnostic): Markup {
  return markup`<p><b class="${severity}">${severity}</b>
    ${file !== '' && markup`<code>${file}:${line}:${column}</code>`} ${message} <small>(${code})</small></p>
    ${excerpt && markup`<pre>${excerpt.text}<br>${'^'.padStart(excerpt.column)}</pre>`}`;
}

export function problems(diagnostics: readonly Diagnostic[]): Content {
  const shown = diagnostics
    .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .slice(0, MOST_PROBLEMS);
  return (
    shown.length > 0 &&
    markup`<section id="problems"><h2>Problems</h2>${shown.map(problem)}
      ${leftOut(diagnostics.length - shown.length, 'more problem')}</section>`
  );
}

/** Each player's strategy in the words of the text report. */
export function strategyCards(strategy: Strategy | RuleStrategy, isOpen: boolean): Content {
  return strategyBlocks(strategy, PLAIN).map(([title, ...lines]) => {
    const rows = lines
      .slice(0, MOST_STRATEGY_ROWS)
      .map((line) => markup`<li>${line.replace(/^ {2}/, '')}</li>`);
    const rest = lines.length - rows.length;
    return markup`<details class="card strategy"${isOpen && ' open'}><summary>${title.replace(/^t/, 'T')}</summary>
      <ul class="rows">${rows}</ul>
      ${rest > 0 && note(`Not shown: ${rest} more rows. "ptg solve --strategy" prints them.`)}</details>`;
  });
}
