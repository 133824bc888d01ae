/**
 * The controller's strategy. Best moves alone may go round a cycle for ever, if the environment pays for each lap.
 * What it pays adds to the budget left, until that covers a plain run to a target.
 */
import type { Game } from '../../../game/game.js';
import { append } from '../../../math/envelope.js';
import { APPROACHED, type Piece, pieceOn, type Piecewise, TOP } from '../../../math/piecewise.js';
import { INFINITY, ONE, type Rational, TEN, ZERO } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { type Arena, buildArena, partsOf } from '../arena.js';
import { type Layer, layersOf } from './layers.js';
import { optimalDecisions } from './optimal.js';
import { type Decision, rulesOf } from './rules.js';
import { steadyTable } from './steady.js';
import type { ControllerStrategy, Table, TableKind } from './strategy.js';
import { greatestExcess, taxedDecisions, taxedValues } from './taxed.js';

export interface StrategyOptions {
  readonly epsilon: Rational;
  /** Accept `epsilon` even where the value is attained, if that does away with memory. */
  readonly preferNoMemory: boolean;
}

function tableOf(
  kind: TableKind,
  needs: readonly Piecewise[],
  decisions: readonly Decision[][],
  finishing: readonly Piecewise[],
): Table {
  return { kind, needs, rules: decisions.map((each) => rulesOf(each, finishing)), margin: undefined };
}

function uses(decisions: readonly Decision[][], ...kinds: Decision['moment']['kind'][]): boolean {
  return decisions.some((each) => each.some(({ moment }) => kinds.includes(moment.kind)));
}

/** Which weights can make a lap of a strongly connected part negative. Rates count only if the clock is reset. */
function lapsOf(arena: Arena, part: readonly number[]): { resets: boolean; negative: boolean } {
  const inside = new Set(part);
  const moves = part.flatMap((state) => arena[state].moves.filter((move) => inside.has(move.to)));
  const resets = moves.some((move) => move.resets);
  const negative =
    moves.some((move) => move.cost.sign < 0) || (resets && part.some((state) => arena[state].rate.sign < 0));
  return { resets, negative };
}

/** With earnings ignored and every move taxed, no lap is free, so the best moves reach a target. */
function finishTable(layer: Layer, timeLimit: TimeLimit): { table: Table; finishing: readonly Piecewise[] } {
  const arena = layer.arena(ZERO).map((node) => ({
    ...node,
    rate: node.rate.max(ZERO),
    moves: node.moves.map((move) => ({ ...move, cost: move.cost.max(ZERO) })),
  }));
  const finishing = taxedValues(arena, ONE, timeLimit);
  const decisions = taxedDecisions(arena, finishing, ONE, timeLimit).slice(0, -1);
  return { table: tableOf('finish', finishing.slice(0, -1), decisions, finishing), finishing };
}

/** Where no lap is negative, a play that gains with every move has to end. */
function withinEpsilon(
  arena: Arena,
  values: readonly Piecewise[],
  epsilon: Rational,
  timeLimit: TimeLimit,
): Table | undefined {
  for (let tax = epsilon.div(TEN); ; tax = tax.div(TEN)) {
    const taxed = taxedValues(arena, tax, timeLimit);
    if (taxed.some((pieces, state) => greatestExcess(pieces, values[state]).compare(epsilon) > 0)) continue;
    const decisions = taxedDecisions(arena, taxed, tax, timeLimit);
    return uses(decisions, 'late') ? undefined : tableOf('steady', values, decisions, []);
  }
}

function whereAttained(pieces: Piecewise): Piecewise {
  const attained: Piece[] = [];
  for (const piece of pieces) append(attained, piece.guarantee === APPROACHED ? pieceOn(piece, TOP) : piece);
  return attained;
}

/** `values` are the game's exact values. */
export function controllerStrategy(
  game: Game,
  values: readonly Piecewise[],
  { epsilon, preferNoMemory }: StrategyOptions,
  timeLimit: TimeLimit,
): ControllerStrategy {
  const arena = buildArena(game);
  const parts = partsOf(arena);
  const laps = parts.map((part) => lapsOf(arena, part));
  const negativeLaps = laps.some(({ negative }) => negative);
  const unattained = values
    .flat()
    .filter((piece) => piece.guarantee === APPROACHED && piece.offset !== INFINITY);

  const decisions = optimalDecisions(arena, parts, values, timeLimit);
  const optimalTable = (finishing: readonly Piecewise[]): Table =>
    tableOf('optimal', values.map(whereAttained), decisions, finishing);
  // An open bound, or laps that time can make ever so slightly negative, let gifts dwindle and never add up.
  const needsSteady =
    unattained.length > 0 ||
    uses(decisions, 'before', 'after') ||
    laps.some(({ resets, negative }) => resets && negative);
  if (!needsSteady && !negativeLaps && !uses(decisions, 'late'))
    return { tables: [optimalTable([])], epsilon, optimal: true };

  if (preferNoMemory && !negativeLaps && unattained.every((piece) => piece.offset.isFinite)) {
    const table = withinEpsilon(arena, values, epsilon, timeLimit);
    if (table) return { tables: [table], epsilon, optimal: false };
  }

  const tables = layersOf(arena, values, timeLimit).flatMap((layer) => {
    const { table, finishing } = finishTable(layer, timeLimit);
    const steady = needsSteady ? [steadyTable(layer, finishing, timeLimit)] : [];
    return [table, ...steady, ...(layer.values === values ? [optimalTable(finishing)] : [])];
  });
  return { tables, epsilon, optimal: true };
}
