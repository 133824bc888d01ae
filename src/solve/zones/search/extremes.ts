import { compareClocks, IMPOSSIBLE } from '../../../game/conditions.js';
import { type Conjunction, NO_CLOCK } from '../../../game/game.js';
import type { Atlas, Gauge } from '../../../game/lazy/game.js';
import type { Vector } from '../../../game/lazy/vectors.js';
import type { Play } from '../../../game/play.js';
import type { Region } from '../../../game/regions.js';
import { replay } from '../../../game/rules.js';
import { ATTAINED } from '../../../math/piecewise.js';
import { INFINITY, MINUS_INFINITY, ONE, Rational, TWO, ZERO } from '../../../math/rational.js';
import type { Explored } from '../../../results/report.js';
import { type Claim, isStrict, type Side, SIDES } from '../../claim.js';
import type { Finding } from '../../finding.js';
import { Board } from '../board.js';
import type { Node } from '../graph.js';
import type { Inquiry } from '../inquiry.js';
import { Matrix, UNBOUNDED } from './matrices.js';
import { pumpOf } from './pump.js';
import { Scout } from './scout.js';
import type { Lead } from './search.js';
import { leadInto } from './threshold.js';

/** How large or small an expression gets, over all that plays can reach. A search bounds it, and a play attains the bound. */

/** A clock is told exactly up to this at first, and then up to so many times more. */
const [FIRST_CAP, CAP_GROWTH] = [Rational.of(16), Rational.of(4)];
/** No play that a search can find comes near this reading, unless it can wait as long as it likes. */
const ENDLESS = Rational.of(2n ** 80n);

const past = (clock: number, reading: Rational): Conjunction =>
  compareClocks(clock, NO_CLOCK, '>', reading)[0];

/** The best that a search has seen. Amounts are negated where the least is sought. */
interface Sighting {
  readonly amount: Rational;
  /** The part of it that is no clock. */
  readonly base: Rational;
  /** Clock values that come within one unit of it. */
  readonly ending: Conjunction;
  readonly lead: Lead;
}

export class Extremes implements Inquiry {
  exact = false;
  /** Some play gets this far, or as near as one likes. None gets beyond `bound`. */
  private reached = MINUS_INFINITY;
  private bound = INFINITY;
  private witness: Play | undefined;
  /** Where there is no bound: a play that gets past a given one. */
  private beyond: ((limit: Rational) => Play | undefined) | undefined;
  private readonly scout: Scout;

  constructor(
    private readonly atlas: Atlas,
    private readonly gauge: Gauge,
    private readonly seeksMost: boolean,
    private readonly inspect: (board: Board, node: Node) => void,
  ) {
    this.scout = new Scout(atlas);
  }

  get explored(): Explored | undefined {
    return this.scout.explored;
  }

  *run(): Generator<void> {
    yield* this.search();
    yield* this.bisect();
    this.exact = this.reached.equals(this.bound);
  }

  finding(claim: Claim, starts: readonly Region[]): Finding {
    const { relation, limit } = claim;
    const [lower, upper] = this.seeksMost
      ? [this.reached, this.bound]
      : [this.bound.neg(), this.reached.neg()];
    const misses = (side: Side, value: Rational): boolean =>
      SIDES[relation].includes(side) &&
      (side === 'upper' ? value.compare(limit) : limit.compare(value)) >= (isStrict(claim) ? 0 : 1);
    const missed = misses('upper', lower) ? 'upper' : misses('lower', upper) ? 'lower' : undefined;
    const complete = missed !== undefined || (!misses('upper', upper) && !misses('lower', lower));
    const side = missed ?? SIDES[relation][0];
    const value = (side === 'upper') === (missed !== undefined) ? lower : upper;
    const extreme = { side, value, guarantee: ATTAINED, region: starts[0], towards: undefined } as const;
    return {
      claim,
      violations: missed ? starts : [],
      complete,
      lower,
      upper,
      extreme: complete ? extreme : undefined,
    };
  }

  /** A play can only show that the expression goes too far. */
  play(claim: Claim, starts: readonly Region[]): Play | undefined {
    if (this.finding(claim, starts).extreme?.side !== (this.seeksMost ? 'upper' : 'lower')) return undefined;
    return (claim.limit.isFinite ? this.beyond?.(claim.limit) : undefined) ?? this.witness;
  }

  private *search(): Generator<void> {
    const { scout, gauge } = this;
    const { clock } = gauge;
    for (let upTo = FIRST_CAP; ;) {
      const seen: { best?: Sighting | undefined } = {};
      const outcome = yield* scout.search(
        (scale) => {
          seen.best = undefined;
          return (vector, zone, lead) => {
            const found = this.read(vector, zone, scale(), upTo);
            if (!seen.best || found.amount.compare(seen.best.amount) > 0)
              seen.best = { ...found, lead: lead() };
            return !found.amount.isFinite;
          };
        },
        clock === undefined ? undefined : { clock, upTo },
      );
      const { best } = seen;
      if (outcome === 'unsure') return;
      if (outcome === 'none') this.bound = this.bound.min(best?.amount ?? MINUS_INFINITY);
      else scout.realise(outcome);

      if (best && clock !== undefined && !best.amount.isFinite) {
        const play = this.confirm(best.lead, past(clock, upTo), best.base.add(upTo));
        if (play) this.seekEndless(best.lead, play, clock);
        else if (scout.sharpen()) continue;
      } else if (best) this.confirm(best.lead, best.ending, best.amount);
      if (this.reached.equals(this.bound)) return;
      const isCapped = best && clock !== undefined && best.amount.sub(best.base).abs().compare(upTo) >= 0;
      if (isCapped) upTo = upTo.mul(CAP_GROWTH);
      else if (!scout.sharpen()) return;
    }
  }

  /** Closes a gap that the quick search has left. All of UPPAAL's constants are whole, and so the answer is. */
  private *bisect(): Generator<void> {
    const { atlas, gauge, scout, seeksMost } = this;
    const { clock } = gauge;
    for (let stride = ONE; !this.reached.equals(this.bound); stride = stride.mul(TWO)) {
      const { reached, bound } = this;
      const limit = reached.isFinite ? reached.add(stride.min(bound.sub(reached)).div(TWO).floor()) : reached;
      const lead = yield* leadInto(atlas, (target) => this.exceeding(limit, target), this.inspect);
      if (lead === 'unsure') return;
      if (lead === 'none') {
        this.bound = limit;
        continue;
      }
      const play = scout.realise(lead, this.exceeding(limit, this.targetOf(lead)));
      if (play?.end !== 'target') return;
      [this.reached, this.witness] = [this.amountAfter(play).ceil(), play];
      if (seeksMost && clock !== undefined) this.seekEndless(lead, play, clock);
    }
  }

  /** The clock values at which the amount in a target is above a limit. */
  private exceeding(limit: Rational, target: Vector): Conjunction {
    const { gauge, seeksMost } = this;
    const base = this.baseAt(target);
    if (gauge.clock === undefined || !limit.isFinite) return base.compare(limit) > 0 ? [] : IMPOSSIBLE;
    const [plus, minus] = seeksMost ? [NO_CLOCK, gauge.clock] : [gauge.clock, NO_CLOCK];
    return [{ plus, minus, bound: base.sub(limit), strict: true }];
  }

  private targetOf({ start, steps }: Lead): Vector {
    const { atlas } = this;
    const next = (state: number, position: number): number =>
      atlas.edges[atlas.allEdgesFrom(state)[position]].to;
    return atlas.vectorOf(steps.reduce(next, atlas.stateOf(start)));
  }

  private baseAt(target: Vector): Rational {
    return this.seeksMost ? this.gauge.at(target) : this.gauge.at(target).neg();
  }

  private amountAfter(play: Play): Rational {
    const { atlas, gauge } = this;
    const { state, clocks } = replay(atlas, play).last;
    const reading = gauge.clock === undefined ? ZERO : clocks[gauge.clock];
    return this.baseAt(atlas.vectorOf(state)).add(this.seeksMost ? reading : reading.neg());
  }

  /** The clock has no bound if the play along a lead has a wait or a lap that can go on at will. */
  private seekEndless(lead: Lead, play: Play, clock: number): void {
    const { scout } = this;
    if (scout.realise(lead, past(clock, ENDLESS))) {
      this.beyond = (limit) => scout.realise(lead, this.exceeding(limit, this.targetOf(lead)));
    } else {
      const pump = pumpOf(this.atlas, play, clock);
      this.beyond = pump && ((limit) => pump(limit.add(ONE).sub(this.amountAfter(play))));
    }
    if (this.beyond) this.reached = INFINITY;
  }

  private confirm(lead: Lead, ending: Conjunction, amount: Rational): Play | undefined {
    const play = this.scout.realise(lead, ending);
    if (play && amount.compare(this.reached) > 0) [this.reached, this.witness] = [amount, play];
    return play;
  }

  private read(
    vector: Vector,
    { entries, size }: Matrix,
    scale: bigint,
    upTo: Rational,
  ): Omit<Sighting, 'lead'> {
    const { gauge, seeksMost } = this;
    const base = this.baseAt(vector);
    if (gauge.clock === undefined) return { amount: base, base, ending: [] };
    const entry = entries[(gauge.clock + 1) * (seeksMost ? size : 1)];
    const reading = Rational.of(entry >> 1, scale);
    if (entry === UNBOUNDED || reading.compare(upTo) > 0) return { amount: INFINITY, base, ending: [] };
    // Every constant is a whole number of units, so the exact bound on a way is one too.
    const [plus, minus] = seeksMost ? [NO_CLOCK, gauge.clock] : [gauge.clock, NO_CLOCK];
    const isClosed = (entry & 1) === 1;
    const bound = isClosed ? reading.neg() : Rational.of(1, scale).sub(reading);
    return { amount: base.add(reading), base, ending: [{ plus, minus, bound, strict: !isClosed }] };
  }
}
