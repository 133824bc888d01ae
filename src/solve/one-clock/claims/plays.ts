/** Finds a play that breaks a claim, from the values that refuted it. */
import type { Game } from '../../../game/game.js';
import type { Play } from '../../../game/play.js';
import type { Span } from '../../../game/regions.js';
import { reweigh, type Weighting } from '../../../game/weights.js';
import { intersect, isEmpty } from '../../../math/interval.js';
import { ATTAINED, pieceOn, type Piecewise, TOP, UNDER } from '../../../math/piecewise.js';
import { INFINITY, Rational } from '../../../math/rational.js';
import { remembered } from '../../../util/collections.js';
import { OutOfTime, type TimeLimit } from '../../../util/time-limit.js';
import { type Claim, isStrict, type Objective, oriented, weightingOf } from '../../claim.js';
import { type Arena, buildArena } from '../arena.js';
import type { Ceiling } from '../ceiling.js';
import { byFewestSteps, byIterates, byStrategy, onceFinite } from '../counterexample/controllers.js';
import { type Controller, costlyPlay, type Outlook, shareOf } from '../counterexample/costly.js';
import { type Field, type Position, valueHere } from '../counterexample/course.js';
import { History } from '../counterexample/history.js';
import { lostPlay } from '../counterexample/lost.js';
import { dearest, TOLERANCE, type Values } from '../counterexample/prospects.js';
import { distancesToTarget, reachableFrom } from '../counterexample/reach.js';
import type { Solution } from '../solution.js';
import { controllerStrategy } from '../strategy/controller.js';
import type { ControllerStrategy } from '../strategy/strategy.js';

interface BuiltStrategy {
  readonly weighting: Weighting;
  readonly covers: ReadonlySet<number>;
  readonly strategy: ControllerStrategy;
}

const STEPS: Objective = { kind: 'steps' };

/** The claim as a limit on each play of the game that was solved for it. */
function ceilingOf(claim: Claim): Ceiling {
  return { limit: oriented(claim, claim.limit), accepts: isStrict(claim) ? UNDER : ATTAINED };
}

function worstStart(values: Values, { state, clocks }: Span, ceiling: Ceiling): Position | undefined {
  const pieces = values(state)
    .map((piece) => pieceOn(intersect(piece, clocks), piece))
    .filter((piece) => !isEmpty(piece));
  const worst = dearest(pieces, ceiling, shareOf(0));
  return worst && { state, x: worst.moment };
}

/** Serves all claims about one game, and builds what they share once. */
export class PlayFinder {
  private readonly arenas = new Map<Weighting, Arena>();
  private readonly histories = new Map<string, History>();
  private readonly strategies: BuiltStrategy[] = [];
  private distances: number[] | undefined;

  constructor(
    private readonly game: Game,
    private readonly solve: (objective: Objective) => Solution,
    private readonly timeLimit: TimeLimit,
  ) {}

  /** Throws `OutOfTime`. There is no play for a claim on the value that each single play meets. */
  find(claim: Claim, worst: Span): Play | undefined {
    const ceiling = ceilingOf(claim);
    const start = worstStart(this.values(claim.objective), worst, ceiling);
    return start && this.playFrom(start, claim.objective, ceiling);
  }

  private playFrom(start: Position, objective: Objective, ceiling: Ceiling): Play {
    const [weighting, { withinSteps }] = [weightingOf(objective), objective];
    const field = this.field(weighting);
    const values = this.values(objective);
    if (weighting === 'reach') return lostPlay(field, start, values);
    if (valueHere(values, start).equals(INFINITY)) {
      const needed = valueHere(this.values(STEPS), start);
      if (!needed.isFinite) return lostPlay(this.field('steps'), start, this.values(STEPS));
      if (withinSteps !== undefined && needed.compare(Rational.of(withinSteps)) > 0)
        return this.playFrom(start, STEPS, { limit: Rational.of(withinSteps), accepts: ATTAINED });
    }

    const hurrying: Controller = (course) => byFewestSteps(this.arena('steps'), this.values(STEPS))(course);
    if (weighting === 'steps') return costlyPlay(field, start, ceiling, () => values, hurrying);
    const [outlook, saving] =
      withinSteps === undefined
        ? [() => values, byStrategy((state) => this.strategy(objective, state), values)]
        : this.againstCountdown(weighting, withinSteps);
    return costlyPlay(field, start, ceiling, outlook, onceFinite(outlook, hurrying, saving));
  }

  private againstCountdown(weighting: Weighting, allowed: bigint): [Outlook, Controller] {
    const key = `${weighting} ${allowed}`;
    const history = remembered(
      this.histories,
      key,
      () => new History(this.arena(weighting), allowed, this.timeLimit),
    );
    return [(made) => history.within(allowed - BigInt(made)), byIterates(history, allowed)];
  }

  /** A strategy for what can be reached from a state. The rest is closed off, which keeps all indices as they are. */
  private strategy(objective: Objective, from: number): ControllerStrategy {
    const weighting = weightingOf(objective);
    const built = this.strategies.find((each) => each.weighting === weighting && each.covers.has(from));
    if (built) return built.strategy;

    const arena = this.arena(weighting);
    const covers = reachableFrom(arena, from);
    const whole = reweigh(this.game, weighting);
    const states = whole.states.map((state, index) =>
      covers.has(index) ? state : { ...state, target: false, avoided: true },
    );
    const solved = this.values(objective);
    const values = arena.map(({ invariant }, state): Piecewise =>
      covers.has(state) || isEmpty(invariant) ? solved(state) : [pieceOn(invariant, TOP)],
    );
    const options = { epsilon: TOLERANCE, preferNoMemory: false };
    const strategy = controllerStrategy({ ...whole, states }, values, options, this.timeLimit);
    this.strategies.push({ weighting, covers, strategy });
    return strategy;
  }

  private values(objective: Objective): Values {
    const { exact, upper } = this.solve(objective);
    if (!exact) throw new OutOfTime();
    return (state) => upper[state];
  }

  private arena(weighting: Weighting): Arena {
    return remembered(this.arenas, weighting, () => buildArena(reweigh(this.game, weighting)));
  }

  private field(weighting: Weighting): Field {
    const arena = this.arena(weighting);
    return { arena, distances: (this.distances ??= distancesToTarget(arena)), timeLimit: this.timeLimit };
  }
}
