/**
 * Branch points. In UPPAAL an edge and the branch after it are one step. Here they are two, since the second is the
 * environment's, with a committed location between them. Nothing else moves in that state and no condition holds in
 * it. A model in which the split could show in any other way is refused.
 */
import * as ir from '../../model/expression/tree.js';
import { type Diagnostic, diagnosticAt, type Place } from '../../diagnostics/diagnostic.js';
import { STATIC } from '../../model/expression/memory.js';
import type { Component, StateCondition, Transition } from '../../model/model.js';
import { checkpoint } from '../../util/time-limit.js';
import type { Instance } from './instances.js';
import { type Layout, Usage } from './semantics/context.js';
import type { Span } from './semantics/terms.js';
import type { Template } from './xml/network.js';

const SHARED = 'move that update to an edge of its own, after a committed location';

function overlap(some: Iterable<Span>, others: ReadonlySet<Span>): boolean {
  return [...some].some((a) =>
    [...others].some((b) => a.start < b.start + b.size && b.start < a.start + a.size),
  );
}

const refusal = (place: Place, message: string): Diagnostic => diagnosticAt(place, 'unsupported', message);

function misplacedLabels({ locations, edges, initial }: Template): Diagnostic[] {
  const isPoint = (index: number): boolean => locations[index].kind === 'branch point';
  const problems = edges.flatMap(({ from, guard, synchronisation, weight }) => {
    const label = isPoint(from) ? (guard ?? synchronisation) : weight;
    const message = isPoint(from)
      ? 'a guard or a channel on a branch is not supported; move it to the edge before the branch point'
      : 'probabilities are not supported on an edge that leaves no branch point; remove the weight';
    return label ? refusal(label.at(), message) : [];
  });
  if (!isPoint(initial)) return problems;
  return [
    ...problems,
    refusal(locations[initial].place, 'starting in a branch point is not supported; start in a location'),
  ];
}

export class Branching {
  /** Holds while no process is at a branch point. Nothing, if there are none. */
  readonly settled: ir.Label<ir.Condition> | undefined;
  /** For each component, which of its locations are branch points. */
  private readonly points: readonly ReadonlySet<number>[];

  constructor(
    private readonly instances: readonly Instance[],
    private readonly plain: readonly Component[],
    private readonly layout: Layout,
  ) {
    this.points = instances.map(
      ({ template }) =>
        new Set(template.locations.flatMap(({ kind }, at) => (kind === 'branch point' ? at : []))),
    );
    const operands = plain.flatMap(({ slot }, index) =>
      [...this.points[index]].map((at) => ir.compare(ir.load(ir.number(slot)), '!=', ir.number(at))),
    );
    const tree: ir.Condition = { kind: 'holds', test: { kind: 'logic', operator: '&&', operands } };
    this.settled = operands.length > 0 ? { tree, source: instances[0].template.name } : undefined;
  }

  /** A branch point is committed, so only other committed locations need to be held back. */
  components(): readonly Component[] {
    const { settled } = this;
    if (!settled) return this.plain;
    return this.plain.map((component, index) => ({
      ...component,
      transitions: component.transitions.map((transition) => {
        const { from, guard } = transition;
        if (component.locations[from].urgency !== 'committed' || this.points[index].has(from))
          return transition;
        return { ...transition, guard: guard ? { ...guard, tree: both(settled.tree, guard.tree) } : settled };
      }),
    }));
  }

  /** A branch point that no branch can leave is a deadlock, which must not be hidden. */
  whereSettled(condition: StateCondition): StateCondition {
    if (!this.settled) return condition;
    const { tree } = this.settled;
    const seen: ir.Condition = ir.namesDeadlock(condition.tree)
      ? { kind: 'logic', operator: '||', operands: [tree, { kind: 'deadlock' }] }
      : tree;
    return { ...condition, tree: both(seen, condition.tree) };
  }

  problems(): Diagnostic[] {
    const templates = new Set(this.instances.map(({ template }) => template));
    return [
      ...[...templates].flatMap(misplacedLabels),
      ...this.plain.flatMap(({ transitions }, index) =>
        transitions.flatMap(
          (edge) => (this.points[index].has(edge.to) && this.conflictOf(edge, index)) || [],
        ),
      ),
    ];
  }

  /** The branches after this edge run later than in UPPAAL: after the receivers' updates, and a test of all invariants. */
  private conflictOf(edge: Transition, index: number): Diagnostic | undefined {
    checkpoint();
    const late = this.branchesAfter(edge, index);
    const others = this.plain.flatMap((component, other) => (other === index ? [] : { ...component, other }));
    const invariants = others.flatMap(({ locations }) => locations.map(({ invariant }) => invariant));
    const { reads } = this.usageOf(invariants);
    const mayBreak = edge.synchronisation !== undefined || overlap(this.usageOf(edge.update).writes, reads);
    if (mayBreak && overlap(late.writes, reads))
      return refusal(
        edge.place,
        `a branch that changes what another process's invariant reads is not supported; ${SHARED}`,
      );

    const channels = this.usageOf([edge.synchronisation?.channel]).reads;
    const isFollowed = edge.synchronisation?.sends || this.layout.channels.some(({ broadcast }) => broadcast);
    const next = new Usage();
    for (const { transitions, other } of isFollowed ? others : []) {
      for (const receiver of transitions) {
        const { synchronisation, update } = receiver;
        if (
          synchronisation?.sends !== false ||
          !overlap(channels, this.usageOf([synchronisation.channel]).reads)
        )
          continue;
        next.include(this.usageOf(update));
        next.include(this.branchesAfter(receiver, other));
      }
    }
    // Resets to 0 may come in any order.
    const ordered = ({ writes }: Usage): Span[] =>
      [...writes].filter(({ start }) => start < STATIC || this.layout.shifted.size > 0);
    if (
      !overlap(ordered(late), new Set([...next.reads, ...next.writes])) &&
      !overlap(ordered(next), late.reads)
    )
      return undefined;
    return refusal(
      edge.place,
      `a branch that shares a variable with the update of a receiver is not supported; ${SHARED}`,
    );
  }

  /** What the weights and updates touch on all ways from this edge to a location. */
  private branchesAfter({ to }: Transition, index: number): Usage {
    const reached = new Set([to]);
    const labels: (object | undefined)[] = [];
    for (const point of reached) {
      for (const branch of this.points[index].has(point) ? this.plain[index].transitions : []) {
        if (branch.from !== point) continue;
        labels.push(branch.guard, ...branch.update);
        reached.add(branch.to);
      }
    }
    return this.usageOf(labels);
  }

  private usageOf(labels: readonly (object | undefined)[]): Usage {
    const all = new Usage();
    for (const label of labels) {
      const usage = label && this.layout.usages.get(label);
      if (usage) all.include(usage);
    }
    return all;
  }
}

const both = (...operands: ir.Condition[]): ir.Condition => ({ kind: 'logic', operator: '&&', operands });
