/** What `ptg solve` found, as a page. */
import type { SolveReport } from '../../results/report.js';
import { paletteFor } from '../text/terminal.js';
import { initialLines } from '../text/values.js';
import { solvedFunctions } from './functions.js';
import { drawGraph } from './graph.js';
import { markup } from './markup.js';
import { note, page, problems } from './parts.js';
import { strategyCards } from './strategy.js';

export function renderValuesHtml(report: SolveReport): string {
  const { model, initial, limit, drawing, diagnostics } = report;
  const [headline = `${model}: not solved`, ...remarks] = initialLines(report, paletteFor({ colour: false }));
  const strategy = report.strategy ?? drawing?.strategy;
  const cards = strategy && strategyCards(strategy, true);
  return page(headline, [
    markup`<h1>${headline}</h1>${remarks.map((remark) => markup`<p>${remark}</p>`)}`,
    problems(diagnostics),
    drawing?.graph && markup`<h2>The game</h2>${drawGraph(drawing.graph)}`,
    solvedFunctions(report),
    (cards || (initial && !limit)) &&
      markup`<h2>Strategies</h2>${cards || note('Add --strategy to work them out.')}`,
  ]);
}
