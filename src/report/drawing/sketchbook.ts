/**
 * Gathers what the HTML page draws of a model's checks. While they are decided it only keeps hold of a few
 * functions that were solved anyway, and of no game; all other work waits until every result is final.
 */
import type { Game, State } from '../../game/game.js';
import { isAtlas } from '../../game/lazy/game.js';
import { isSpan, namedValues, type Region } from '../../game/regions.js';
import type { Piecewise } from '../../math/piecewise.js';
import type { ModelFile } from '../../model/model-file.js';
import type { Scenario } from '../../model/scenario.js';
import type { Drawing, Plot } from '../../results/drawing.js';
import type { CheckResult, Heading } from '../../results/report.js';
import { type Claim, isFigureless } from '../../solve/claim.js';
import { type Finding, isViolated, type StartPair } from '../../solve/finding.js';
import type { View } from '../../solve/router.js';
import { reportInterval } from '../../strategy/table/build.js';
import { indexBy } from '../../util/collections.js';
import type { Limits } from '../../util/limits.js';
import { TimeLimit } from '../../util/time-limit.js';
import { curveOf } from '../pieces.js';
import { drawGame, timeToDraw } from './game.js';

const MOST_STATES = 6;
const MOST_DRAWINGS = 30;
const MOST_STRATEGIES = 4;
const MOST_INTERVALS = 100;
/** A game that the check did not have to build is built for a picture only if it has no more states. */
const MOST_STATES_TO_BUILD = 2_000;

/** One case of a check, with what was found. */
interface Decided {
  readonly index: number;
  readonly heading: Heading;
  readonly game: Game;
  readonly starts: readonly Region[];
  readonly findings: readonly Finding[];
}

interface Trace extends Pick<State, 'location' | 'variables'> {
  readonly state: number;
  readonly claim: Claim;
  readonly clock: string;
  readonly values: Piecewise;
  base?: Piecewise;
  readonly starts: readonly Region[];
  readonly violations: readonly Region[];
}

interface Sketch {
  readonly heading: Heading;
  readonly scenario: Scenario;
  readonly traces: readonly Trace[];
  readonly omittedStates: number;
  /** Whether the strategies for the least cost, from the initial configuration, bear on the check. */
  readonly hasStrategy: boolean;
}

const keyOf = ({ spec, line, name, constants, starts }: Heading): string =>
  JSON.stringify([spec, line, name, constants, starts]);

const isPlainCost = ({ objective }: Claim): boolean =>
  objective.kind === 'cost' && objective.withinSteps === undefined;

/** The worst start of each claim, then other violating ones, then any. */
function chooseStates(findings: readonly Finding[], starts: readonly Region[]): Set<number> {
  const worst = findings.flatMap(({ extreme }) => extreme?.region ?? []);
  const chosen = new Set<number>();
  for (const regions of [worst, ...findings.map(({ violations }) => violations), starts]) {
    for (const { state } of regions) if (chosen.size < MOST_STATES) chosen.add(state);
  }
  return chosen;
}

/** The picture shows each move with its real owner, and no condition of the check as a target. */
function scenarioToDraw(
  { from, to, avoid, constants, maxStates = Infinity, solo, isQuery }: Scenario,
  game: Game,
): Scenario {
  return {
    from,
    to,
    avoid: solo && isQuery ? undefined : avoid,
    isQuery,
    constants,
    maxStates: isAtlas(game) ? Math.min(maxStates, MOST_STATES_TO_BUILD) : maxStates,
  };
}

function plotOf({ claim, location, variables, clock, values, base, starts, violations }: Trace): Plot {
  // A game of gains was negated before it was solved.
  const costs = (pieces: Piecewise): Piecewise =>
    claim.objective.kind === 'gain'
      ? pieces.map((piece) => ({ ...piece, slope: piece.slope.neg(), offset: piece.offset.neg() }))
      : pieces;
  return {
    location,
    variables: namedValues(variables),
    clock,
    quantity:
      claim.quantity === 'window' ? 'cost' : isFigureless(claim.quantity) ? 'reachable' : claim.quantity,
    relation: claim.relation,
    limit: claim.limit.toString(),
    curve: curveOf(costs(values)),
    ...(base && { base: curveOf(costs(base)) }),
    starts: starts
      .filter(isSpan)
      .slice(0, MOST_INTERVALS)
      .map(({ clocks }) => reportInterval(clocks)),
    violations: violations
      .filter(isSpan)
      .slice(0, MOST_INTERVALS)
      .map(({ clocks }) => reportInterval(clocks)),
  };
}

export class Sketchbook {
  /** By the index of the case. */
  private readonly sketches = new Map<number, Sketch>();
  private readonly spent = new TimeLimit();

  constructor(private readonly limits: Limits) {}

  /** Call it once the claims are decided, and again if more are. */
  note(scenario: Scenario, { index, heading, game, starts, findings }: Decided, view: View): void {
    const states = chooseStates(findings, starts);
    const violatedFirst = findings.toSorted((a, b) => Number(isViolated(b)) - Number(isViolated(a)));
    const traces = violatedFirst.flatMap(({ claim, violations }) => {
      const functions = view.functions(claim.objective);
      return [...(functions ? states : [])].map((state) => ({
        state,
        location: game.states[state].location,
        variables: game.states[state].variables,
        claim,
        clock: view.clock,
        values: functions?.[state] ?? [],
        starts: view.lower(starts.filter((region) => region.state === state)),
        violations: view.lower(violations.filter((region) => region.state === state)),
      }));
    });
    const sketch = {
      heading,
      scenario: scenarioToDraw(scenario, game),
      traces,
      omittedStates: new Set(starts.map(({ state }) => state)).size - states.size,
      hasStrategy: !scenario.from && traces.some(({ claim }) => isPlainCost(claim)),
    };
    this.sketches.set(index, sketch);
  }

  /** Call it once the same case has been decided on the base's game. */
  noteBase(index: number, pairs: readonly StartPair[], base: View): void {
    for (const trace of this.sketches.get(index)?.traces ?? []) {
      const own = pairs.filter(({ start }) => start.state === trace.state);
      // A plot has room for one old curve, and either of two could contradict the verdict.
      if (new Set(own.map(({ baseState }) => baseState)).size === 1)
        trace.base ??= base.functions(trace.claim.objective)?.[own[0].baseState];
    }
  }

  /** The same results, the first few with drawings. Failures come first. */
  illustrate(model: ModelFile, results: readonly CheckResult[]): CheckResult[] {
    const timeLimit = timeToDraw(this.spent, this.limits);
    const byKey = indexBy([...this.sketches.values()], ({ heading }) => keyOf(heading));
    const drawings = new Map<CheckResult, Drawing>();
    let strategies = 0;
    for (const result of results.toSorted(
      (a, b) => Number(b.verdict === 'fail') - Number(a.verdict === 'fail'),
    )) {
      // Checks that read alike, on one line, get no drawing, so that neither gets the other's.
      const [sketch, twin] = byKey.get(keyOf(result)) ?? [];
      if (!sketch || twin || drawings.size === MOST_DRAWINGS) continue;
      const { scenario, traces, omittedStates, hasStrategy } = sketch;
      const withStrategy = hasStrategy && strategies++ < MOST_STRATEGIES;
      const game = drawGame(model, scenario, { play: result.play, withStrategy }, timeLimit);
      drawings.set(result, { ...game, plots: traces.map(plotOf), omittedStates });
    }
    return results.map((result) =>
      drawings.has(result) ? { ...result, drawing: drawings.get(result) } : result,
    );
  }
}
