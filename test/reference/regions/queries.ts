/** Random queries of UPPAAL, each with the region graph's answer. */
import type { Dice } from '../dice.js';
import { type Case, initialOf, inTime, NOWHERE } from './claims.js';
import { type Arena, keep, reach, revisit } from './games.js';
import { type Condition, type Graph, regionGraph } from './graph.js';
import { compares, UNIT } from './points.js';
import { type Model, randomComparison } from './random-model.js';
import { CLOCKS, conditionText } from './write.js';

/** How far a clock is followed for `sup` and `inf`. */
const FARTHEST = 6;
const RELATIONS = { 'at-most': '<=', below: '<', 'at-least': '>=', above: '>', exactly: '==' } as const;

export function randomQueries(model: Model, plain: Graph, die: Dice): Case[] {
  const { between, percent, pick } = die;
  const { clocks, pairs, processes } = model;
  const comparison = () => randomComparison(die, pairs, between(0, clocks - 1));
  const place = (process = between(0, processes.length - 1)) => ({
    process,
    location: between(percent(20) ? 0 : 1, processes[process].locations.length - 1),
  });
  const rare = () =>
    pick<() => Condition>([
      place,
      place,
      () => ({ all: [place(), comparison()] }),
      () => ({ all: [place(), comparison()] }),
      () => ({ all: [place(), { not: comparison() }, comparison()] }),
      () => ({ all: [place(0), place(1)] }),
      () => ({ all: [place(), { n: between(0, 1) }] }),
      () => ({
        any: [place(), { clock: between(0, clocks - 1), sign: pick(['>', '>=', '==']), constant: 2 }],
      }),
      () => (percent(50) ? { any: [place(), 'deadlock'] } : { all: [place(), { not: 'deadlock' }] }),
    ])();
  const usual = (): Condition => ({ not: rare() });
  const text = (condition: Condition) => `(${conditionText(condition)})`;

  const arenaOf = (goal: Condition, bad: Condition, graph = plain): Arena => ({
    graph,
    starts: [graph.nodeOf(initialOf(model))],
    ending: (node) => (graph.holds(node, bad) ? false : graph.holds(node, goal) || undefined),
  });
  const [start] = arenaOf(NOWHERE, NOWHERE).starts;
  const everything = plain.reachable([start]);
  const isPossible = (condition: Condition) => everything.some((node) => plain.holds(node, condition));
  const dodging = (bad: Condition) => keep({ ...arenaOf(NOWHERE, bad), starts: everything }, true);

  /** By kind: a query about a rare `p` and a usual `q`, and whether it is satisfied. */
  const forms: Record<string, (p: Condition, q: Condition) => [string, boolean]> = {
    'E<>': (p) => [`E<> ${text(p)}`, isPossible(p)],
    'A[]': (_, q) => [`A[] ${text(q)}`, !isPossible({ not: q })],
    deadlock() {
      if (percent(40)) return ['A[] not deadlock', !isPossible('deadlock')];
      const stuck: Condition = {
        all: [percent(70) ? 'deadlock' : { not: 'deadlock' }, place(), comparison()],
      };
      return [`E<> ${text(stuck)}`, isPossible(stuck)];
    },
    'E[]': (_, q) => [`E[] ${text(q)}`, dodging({ not: q }).has(start)],
    'A<>': (p) => [`A<> ${text(p)}`, !dodging(p).has(start)],
    '-->'(p) {
      const reply = rare();
      return [`${text(p)} --> ${text(reply)}`, ![...dodging(reply)].some((node) => plain.holds(node, p))];
    },
    'control: A<>': (p) => [`control: A<> ${text(p)}`, reach(arenaOf(p, NOWHERE)).has(start)],
    'control: A[ U ]': (p, q) => [
      `control: A[ ${text(q)} U ${text(p)} ]`,
      reach(arenaOf(p, { not: q })).has(start),
    ],
    'control_t*'(p) {
      const [limit, spent] = [between(0, 3), between(0, 2)];
      const [isMet] = inTime(model, (graph) => arenaOf(p, NOWHERE, graph), '<=', limit);
      return [`control_t*(${limit + spent}, ${spent}): A<> ${text(p)}`, isMet];
    },
    'control: A[]': (_, q) => [`control: A[] ${text(q)}`, keep(arenaOf(NOWHERE, { not: q })).has(start)],
    'control: A[ W ]': (p, q) => [
      `control: A[ ${text(q)} W ${text(p)} ]`,
      keep(arenaOf(p, { not: q })).has(start),
    ],
    'control: A[] A<>': (p) => [
      `control: A[] A<> ${text(p)}`,
      revisit(arenaOf(NOWHERE, NOWHERE), (node) => plain.holds(node, p)).has(start),
    ],
  };

  function extreme(kind: 'sup' | 'inf'): Case {
    const [where, clock] = [
      percent(80) ? rare() : undefined,
      percent(80) ? between(0, clocks - 1) : undefined,
    ];
    const graph = clock === undefined ? plain : regionGraph(model, { ceilings: { [clock]: FARTHEST } });
    const [round, best] = kind === 'sup' ? [Math.ceil, Math.max] : [Math.floor, Math.min];
    const found = graph
      .reachable([graph.nodeOf(initialOf(model))])
      .filter((node) => !where || graph.holds(node, where))
      .map(({ n, at, point }) =>
        clock === undefined ? 2 * n + Number(at[0] === 1) : round(point.readings[clock] / UNIT),
      )
      .reduce((sofar, each) => best(sofar, each), best());
    const [relation, limit] = [pick(Object.keys(RELATIONS)), between(0, 4)];
    return {
      kind,
      check: {
        query: `${kind}${where ? `{${text(where)}}` : ''}: ${clock === undefined ? '2 * n + (P0.l1 ? 1 : 0)' : CLOCKS[clock]}`,
        value: { [relation]: limit },
      },
      passes: compares(found, RELATIONS[relation], limit),
      allows: (value) => (found === Infinity ? value >= FARTHEST : value === found),
    };
  }

  return [
    ...Object.entries(forms).map(([kind, make]) => {
      const [[query, isSatisfied], isDenied] = [make(rare(), usual()), percent(20)];
      return {
        kind,
        check: { query, expect: isDenied ? false : undefined },
        passes: isSatisfied !== isDenied,
      };
    }),
    extreme('sup'),
    extreme('inf'),
  ];
}
