/** The analyses of one game. Claims that ask the same question from the same starts share one. */
import { asPolyhedron } from '../../../game/clock-sets.js';
import { type ClockConstraint, type Game, NO_CLOCK, type StartSet } from '../../../game/game.js';
import type { Region } from '../../../game/regions.js';
import { reweigh } from '../../../game/weights.js';
import type { Face } from '../../../math/polyhedron.js';
import { Rational } from '../../../math/rational.js';
import type { TimeLimit } from '../../../util/time-limit.js';
import { type Claim, isStrict, needsStrategy } from '../../claims.js';
import { type Aim, Analysis, type Question } from '../analysis.js';
import { Recurrence } from '../recurrence.js';

const keyOf = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));

function aimOf(claim: Claim): Aim {
  const { weighting, window } = claim.objective;
  const strict = needsStrategy(claim) && isStrict(claim);
  if (window) return { kind: 'window', ...window };
  if (weighting === 'nothing') return { kind: 'reach' };
  if (weighting === 'steps' || weighting === 'time') return { kind: weighting, strict };
  const hasLimit = claim.limit.isFinite && claim.quantity !== 'regression';
  return {
    kind: 'cost',
    strict,
    ...(hasLimit && { limit: weighting === 'gain' ? claim.limit.neg() : claim.limit }),
  };
}

/** A face that no zone has is left out. That only adds starts, which does an analysis no harm. */
function constraintOf({ terms: [constant, ...factors], strict }: Face): ClockConstraint | [] {
  const [plus, minus] = [factors.findIndex((each) => each < 0n), factors.findIndex((each) => each > 0n)];
  const scale = minus >= 0 ? factors[minus] : -factors[plus];
  const fits = factors.every(
    (each, clock) => each === (clock === minus ? scale : clock === plus ? -scale : 0n),
  );
  const clock = (index: number): number => (index < 0 ? NO_CLOCK : index);
  return fits ? { plus: clock(plus), minus: clock(minus), bound: Rational.of(constant, scale), strict } : [];
}

export function startSetsOf({ clocks: names }: Game, starts: readonly Region[]): StartSet[] {
  return starts.map(({ state, clocks }) => ({
    state,
    clocks: [asPolyhedron(clocks, names.length).faces.flatMap(constraintOf)],
  }));
}

export class Analyses {
  /** By the starts and the question without its hint, and then by the hint. */
  private readonly known = new Map<string, Map<string, Analysis | Recurrence>>();

  constructor(
    private readonly game: Game,
    private readonly timeLimit: TimeLimit,
  ) {}

  for(claim: Claim, regions: readonly Region[]): Analysis | Recurrence {
    const { weighting, deadline, withinSteps, recurrent } = claim.objective;
    const starts = startSetsOf(this.game, regions);
    const aim = aimOf(claim);
    const key = keyOf([weighting, { ...aim, limit: undefined }, deadline, withinSteps, recurrent, starts]);
    const alike = this.known.get(key) ?? new Map<string, Analysis | Recurrence>();
    this.known.set(key, alike);
    const shared = [...alike.values()].find(({ exact }) => exact) ?? alike.get(keyOf(aim));
    if (shared) return shared;

    const question: Question = { aim, deadline, withinSteps };
    const game = weighting === 'gain' ? reweigh(this.game, weighting) : this.game;
    const analysis = recurrent
      ? new Recurrence(game, starts, recurrent, this.timeLimit)
      : new Analysis(game, starts, question, this.timeLimit);
    alike.set(keyOf(aim), analysis);
    return analysis;
  }
}
