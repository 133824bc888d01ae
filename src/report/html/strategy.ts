import { isRuleStrategy } from '../../strategy/rules/read.js';
import type { RuleStrategy } from '../../results/rule-strategy.js';
import type { Strategy } from '../../results/strategy.js';
import { ruleBlock } from '../text/rule-strategy.js';
import { strategyBlocks } from '../text/strategy.js';
import { paletteFor } from '../text/terminal.js';
import { type Content, markup } from './markup.js';
import { note } from './parts.js';

const MOST_ROWS = 150;

function blocksOf(strategy: Strategy | RuleStrategy): string[][] {
  const palette = paletteFor({ colour: false });
  if (isRuleStrategy(strategy)) return [ruleBlock(strategy, palette)];
  const { location, variables = {} } = strategy.start;
  const start = strategy.states.find(
    (state) => state.location === location && JSON.stringify(state.variables) === JSON.stringify(variables),
  );
  const value = start?.value.at(0)?.offset ?? null;
  return strategyBlocks(strategy, { value }, palette);
}

/** Each player's strategy in the words of the text report. */
export function strategyCards(strategy: Strategy | RuleStrategy, isOpen: boolean): Content {
  return blocksOf(strategy).map(([title, ...lines]) => {
    const rows = lines.slice(0, MOST_ROWS).map((line) => markup`<li>${line.replace(/^ {2}/, '')}</li>`);
    const rest = lines.length - rows.length;
    return markup`<details class="card strategy"${isOpen && ' open'}><summary>${title.replace(/^t/, 'T')}</summary>
      <ul class="rows">${rows}</ul>
      ${rest > 0 && note(`Not shown: ${rest} more rows. "ptg solve --strategy" prints them.`)}</details>`;
  });
}
