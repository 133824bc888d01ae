/** Random checks of a spec, each with the region graph's answer from every start. */
import type { Dice } from '../dice.js';
import { type Arena, keepSafe, reach, reachInSteps } from './games.js';
import { type Condition, type Graph, type Node, regionGraph, type Start } from './graph.js';
import { type Sign, UNIT } from './points.js';
import { LARGEST, type Model, randomComparison, times } from './random-model.js';
import { conditionText, locationName } from './write.js';

export interface Case {
  kind: string;
  /** As a spec has it. */
  check: object;
  passes: boolean;
  /** Starts in every region that `from` selects. */
  starts?: (Start & { passes: boolean })[];
  /** Whether the first measure may have this value. */
  allows?: (value: number) => boolean;
}

interface Selector {
  process: number;
  location: number | '*';
  where?: Condition;
}

export const NOWHERE: Condition = { any: [] };
const MOST_STEPS = 8;
const MOST_TIME = 5;

export const initialOf = ({ processes, clocks }: Model): Start => ({
  at: processes.map(() => 0),
  n: 0,
  readings: times(clocks, () => 0),
});

/** By start: whether the controller gets to a won end within the time. */
export function inTime(model: Model, arenaOn: (graph: Graph) => Arena, sign: Sign, constant: number) {
  const arena = arenaOn(regionGraph(model, { extra: constant }));
  const isEarly = (node: Node) => arena.graph.holds(node, { clock: model.clocks, sign, constant });
  const won = reach({ ...arena, ending: (node) => isEarly(node) && arena.ending(node) });
  return arena.starts.map((start) => won.has(start));
}

export function randomClaims(model: Model, plain: Graph, die: Dice): Case[] {
  const { between, percent, pick } = die;
  const { family, clocks, pairs, processes, target } = model;
  const comparison = () => randomComparison(die, pairs, between(0, clocks - 1));
  const someLocation = (process: number) => between(1, processes[process].locations.length - 1);

  function selector(clockChance: number): Selector {
    const process = between(0, processes.length - 1);
    if (!percent(clockChance)) return { process, location: someLocation(process) };
    const where = pick<() => Condition>([
      comparison,
      comparison,
      () => ({ all: [comparison(), { n: between(0, 1) }] }),
      () => ({ any: [comparison(), comparison()] }),
      () => ({ all: times(Math.min(2, clocks), (clock) => randomComparison(die, [], clock)) }),
      () => ({ not: comparison() }),
    ])();
    if (percent(12))
      return {
        process,
        location: '*',
        where: { clock: between(0, clocks - 1), sign: pick(['>', '>=']), constant: LARGEST },
      };
    return { process, location: percent(20) ? 0 : someLocation(process), where };
  }
  const written = (chosen?: Selector) =>
    chosen && {
      location: chosen.location === '*' ? '*' : locationName(model, chosen.process, chosen.location),
      where: chosen.where && conditionText(chosen.where),
    };
  function conditionOf(chosen?: Selector): Condition {
    if (!chosen) return NOWHERE;
    const { process, location, where } = chosen;
    return { all: [...(location === '*' ? [] : [{ process, location }]), ...(where ? [where] : [])] };
  }

  /** One or two clocks range. Thirds meet every region of two clocks, and 13/3 is past all that a comparison sees. */
  function randomStarts(): { from?: Selector; starts: Start[] } {
    const initial = initialOf(model);
    if (percent(55)) return { starts: [initial] };
    const location = between(0, processes[0].locations.length - (target === undefined ? 1 : 2));
    const ranging = pick([[0], [clocks - 1], [0, 1].slice(0, clocks)]);
    const where: Condition = {
      all: ranging.map((clock) =>
        percent(70)
          ? { clock, sign: pick(['<', '<=']), constant: between(1, LARGEST) }
          : { clock, sign: '>=', constant: between(0, 1) },
      ),
    };
    const starts = ranging
      .reduce(
        (all, clock) =>
          all.flatMap((readings) => times(14, (third) => readings.with(clock, (third * UNIT) / 3))),
        [initial.readings],
      )
      .map((readings) => ({ at: initial.at.with(0, location), n: 0, readings }))
      .filter((start) => {
        const node = plain.nodeOf(start);
        return node && plain.holds(node, where);
      });
    return starts.length > 0 ? { from: { process: 0, location, where }, starts } : { starts: [initial] };
  }

  function setting(needsTarget: boolean, avoidChance: number) {
    const { from, starts } = randomStarts();
    const hasTo = target === undefined ? needsTarget || percent(15) : family !== 'flat' && percent(50);
    const to = hasTo ? selector(family === 'flat' ? 0 : 70) : undefined;
    const avoid = percent(avoidChance) ? selector(70) : undefined;
    const own = target === undefined ? NOWHERE : { process: 0, location: target };
    const [goal, bad] = [to ? conditionOf(to) : own, conditionOf(avoid)];
    const arenaOn = (graph: Graph): Arena => ({
      graph,
      starts: starts.map((start) => graph.nodeOf(start)),
      ending(node) {
        // A check's `to` wins over its `avoid`, which wins over the model's own target.
        if (graph.holds(node, goal)) return to !== undefined || !graph.holds(node, bad);
        return graph.holds(node, bad) ? false : undefined;
      },
    });
    const caseOf = (kind: string, claim: object, verdicts: boolean[]): Case => ({
      kind,
      check: { from: written(from), to: written(to), avoid: written(avoid), ...claim },
      passes: verdicts.every(Boolean),
      starts: starts.map((start, index) => ({ ...start, passes: verdicts[index] })),
    });
    return { arenaOn, caseOf, isRanged: from !== undefined };
  }
  const among = ({ starts }: Arena, won: Set<Node>) => starts.map((start) => won.has(start));

  function safe() {
    const { arenaOn, caseOf } = setting(false, 100);
    const arena = arenaOn(regionGraph(model, { extra: 'ticks' }));
    return caseOf('safe', { safe: true }, among(arena, keepSafe(arena)));
  }

  function sought(kind: 'never' | 'possible') {
    const [{ arenaOn, caseOf }, chosen] = [setting(false, 15), selector(80)];
    const [arena, condition] = [arenaOn(plain), conditionOf(chosen)];
    const ending = (node: Node) =>
      plain.holds(node, condition) || (arena.ending(node) === undefined ? undefined : false);
    const found = among(arena, reach({ ...arena, ending }, true));
    return caseOf(
      kind,
      { [kind]: written(chosen) },
      found.map((each) => each === (kind === 'possible')),
    );
  }

  /** Nothing has a price, so a cost of 0 asks the same of the solvers for costs. */
  function reachable(kind: 'reachable' | 'cost') {
    const { arenaOn, caseOf } = setting(true, 60);
    const arena = arenaOn(plain);
    return caseOf(kind, { [kind]: kind === 'reachable' || { 'at-most': 0 } }, among(arena, reach(arena)));
  }

  function time(): Case {
    const [{ arenaOn, caseOf, isRanged }, isStrict, limit] = [setting(true, 40), percent(35), between(1, 4)];
    const verdicts = inTime(model, arenaOn, isStrict ? '<' : '<=', limit);
    const isMet = (sign: Sign, value: number) =>
      value >= 0 && inTime(model, arenaOn, sign, value).every(Boolean);
    return {
      ...caseOf('time', { time: { [isStrict ? 'below' : 'at-most']: limit } }, verdicts),
      // From one start the value is whole, but either player may only be able to come close to it.
      allows: (value) =>
        isRanged || (value > MOST_TIME ? !verdicts[0] : isMet('<', value + 1) && !isMet('<=', value - 1)),
    };
  }

  function steps(): Case {
    const [{ arenaOn, caseOf }, limit] = [setting(true, 40), between(0, 4)];
    const arena = arenaOn(plain);
    const layers = reachInSteps(arena, MOST_STEPS).map((won) => among(arena, won));
    const least = layers.findIndex((verdicts) => verdicts.every(Boolean));
    return {
      ...caseOf('steps', { steps: { 'at-most': limit } }, layers[limit]),
      allows: (value) => (least < 0 ? value > MOST_STEPS : value === least),
    };
  }

  return [
    safe(),
    safe(),
    sought('never'),
    sought('possible'),
    reachable('reachable'),
    reachable('cost'),
    time(),
    steps(),
  ];
}
