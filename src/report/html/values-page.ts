/** What `ptg solve` found, as a page. */
import type { SolveReport } from '../../results/report.js';
import { PLAIN } from '../text/terminal.js';
import { initialLines } from '../text/values.js';
import { solvedFunctions } from './functions.js';
import { drawGraph } from './graph.js';
import { markup } from './markup.js';
import { note, page, problems, strategyCards } from './parts.js';

export function renderValuesHtml(report: SolveReport): string {
  const { model, initial, limit, drawing, diagnostics } = report;
  const [headline = `${model}: not solved`, ...remarks] = initialLines(report, PLAIN);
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
