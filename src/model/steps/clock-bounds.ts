/**
 * Clock bounds from a model's text: for each location of each component, the largest number that the component may
 * compare a clock with before it resets it. A state's bound is the largest over its components (Behrmann, Bouyer,
 * Fleury and Larsen, "Static Guard Analysis in Timed Automata Verification").
 *
 * A comparison such as `x <= n` has no number in the text. Its values are taken from the states that are met.
 */
import { Fault } from '../../diagnostics/fault.js';
import { conjunctionKey } from '../../game/conditions.js';
import { type ClockCondition, type ClockConstraint, type Conjunction, NO_CLOCK } from '../../game/game.js';
import type { LazyClockBounds, SidedBound } from '../../game/lazy/game.js';
import type { Vector } from '../../game/lazy/vectors.js';
import { commonDenominator, INFINITY, MINUS_INFINITY, Rational } from '../../math/rational.js';
import { scalarOf } from '../../math/scalar.js';
import { remembered } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import { Estimate, isPoint } from '../expression/estimate.js';
import {
  type Condition,
  type Expression,
  type Label,
  operandsOf,
  type Statement,
} from '../expression/tree.js';
import { type Component, outgoingOf, type Transition } from '../model.js';
import type { Semantics } from './semantics.js';

/** One location of one component, or else the conditions of a check, which count in every state. */
interface Site {
  /** Replaced when one is raised. */
  bounds: readonly SidedBound[];
  readonly incoming: { readonly from: Site; readonly resets: readonly number[] }[];
  /** Its labels whose comparisons depend on the state. */
  readonly varying: Test[];
  readonly noted: Set<ClockCondition>;
}

/** A condition that clocks are held against. */
export interface Test {
  readonly label: Label<Condition>;
  /** Whether something may happen just because it does not hold. */
  readonly isNegated: boolean;
}

const blankSite = (): Site => ({ bounds: [], incoming: [], varying: [], noted: new Set() });

/** The same numbers, on the other side of each comparison. */
const mirrored = (condition: ClockCondition): ClockCondition => [
  condition.flat().map((each) => ({ ...each, plus: each.minus, minus: each.plus, bound: each.bound.neg() })),
];

export class ModelClockBounds implements LazyClockBounds {
  scale = 1n;
  raises = 0;
  private readonly differences = new Map<string, ClockConstraint>();
  /** By component and location. */
  private readonly sites: readonly (readonly Site[])[];
  private readonly everywhere = blankSite();
  /** Null for a tree with a comparison that depends on the state. */
  private readonly written = new Map<Condition, ClockCondition | null>();
  private readonly raised = new Set<Site>();
  private hasVaryingInvariant = false;
  private hasVarying = false;

  constructor(
    private readonly semantics: Semantics,
    watched: readonly Test[],
    /** Whether the game has forced moves. */
    private readonly mayForce: boolean,
  ) {
    this.sites = semantics.model.components.map((component) => this.read(component));
    for (const { label, isNegated } of watched) this.readLabel(this.everywhere, label, isNegated);
  }

  get diagonals(): Conjunction {
    return [...this.differences.values()];
  }

  cover(vector: Vector): void {
    checkpoint();
    if (!this.hasVarying) return;
    const { semantics } = this;
    const here = this.sitesOf(vector);
    for (const site of here) {
      for (const { label, isNegated } of site.varying) {
        const condition = semantics.evaluator.condition(label, vector);
        if (!(condition instanceof Fault)) this.note(site, condition, isNegated);
      }
    }
    // A forced move asks about the invariant that one component would have alone, in a state that may never be met.
    if (this.hasVaryingInvariant && this.mayForce)
      for (const { due } of semantics.steps(vector)) if (due) this.note(here[0], due, false);
  }

  at(vector: Vector): (Rational | undefined)[] {
    const bounds = this.semantics.model.clocks.map((): Rational | undefined => undefined);
    for (const list of this.listsAt(vector))
      for (const { clock, bound } of list) bounds[clock] = bounds[clock]?.max(bound) ?? bound;
    return bounds;
  }

  listsAt(vector: Vector): (readonly SidedBound[])[] {
    if (this.raised.size > 0) this.propagate();
    return this.sitesOf(vector).map(({ bounds }) => bounds);
  }

  private sitesOf(vector: Vector): Site[] {
    const sites = this.semantics.model.components.map(
      ({ slot }, index) => this.sites[index][vector[slot] as number],
    );
    sites.push(this.everywhere);
    return sites;
  }

  private read(component: Component): Site[] {
    const sites = component.locations.map(blankSite);
    const hasBroadcasts = this.semantics.model.channels.some(({ broadcast }) => broadcast);
    outgoingOf(component).forEach((transitions, index) => {
      checkpoint();
      const site = sites[index];
      this.readLabel(site, component.locations[index].invariant, false);
      this.hasVaryingInvariant ||= site.varying.length > 0;
      for (const transition of transitions) {
        // A broadcast leaves out a receiver whose guard fails.
        this.readLabel(site, transition.guard, hasBroadcasts && transition.synchronisation?.sends === false);
        sites[transition.to].incoming.push({ from: site, resets: sureResets(transition) });
      }
    });
    return sites;
  }

  private readLabel(site: Site, label: Label<Condition> | undefined, isNegated: boolean): void {
    if (!label) return;
    const comparisons = remembered(this.written, label.tree, () => this.comparisonsIn(label.tree));
    if (comparisons) this.note(site, comparisons, isNegated);
    else this.hasVarying = site.varying.push({ label, isNegated }) > 0;
  }

  /** Only their clocks, numbers and sides count, not how they are joined. */
  private comparisonsIn(tree: Condition): ClockCondition | null {
    if (tree.kind === 'known') return tree.clocks;
    if (tree.kind !== 'clocks') {
      const parts = operandsOf(tree).map((operand) => this.comparisonsIn(operand));
      if (!parts.every((part) => part !== null)) return null;
      const all = parts.flat();
      if (tree.kind === 'logic' || tree.kind === 'borrowed') return all;
      return tree.kind === 'not' ? mirrored(all) : [...all, ...mirrored(all)];
    }
    const { model, evaluator } = this.semantics;
    const estimate = new Estimate(model.memory, () => [MINUS_INFINITY, INFINITY]);
    const spans = [tree.plus, tree.minus, tree.bound].map((part) => estimate.of(part));
    if (!spans.every(isPoint)) return null;
    const [plus, minus] = spans.map(([value]) => scalarOf(value) as number);
    return evaluator.conditions.comparing(plus, minus, tree.comparison, spans[2][0]);
  }

  private note(site: Site, condition: ClockCondition, isNegated: boolean): void {
    if (site.noted.has(condition) && !isNegated) return;
    site.noted.add(condition);
    for (const constraint of condition.flat()) {
      const { plus, minus, bound } = constraint;
      if (!bound.isInteger) this.scale = commonDenominator([Rational.of(1, this.scale), bound]);
      const isDiagonal = plus !== NO_CLOCK && minus !== NO_CLOCK;
      const sides: readonly SidedBound['side'][] =
        isDiagonal || isNegated ? ['lower', 'upper'] : [plus === NO_CLOCK ? 'lower' : 'upper'];
      for (const clock of [plus, minus])
        for (const side of clock === NO_CLOCK ? [] : sides)
          this.raise(site, { clock, side, bound: bound.abs() });
      if (isDiagonal) this.differences.set(conjunctionKey([constraint]), constraint);
    }
  }

  private raise(site: Site, raised: SidedBound): void {
    const old = site.bounds.find(({ clock, side }) => clock === raised.clock && side === raised.side);
    if (old && old.bound.compare(raised.bound) >= 0) return;
    site.bounds = [...site.bounds.filter((each) => each !== old), raised];
    this.raised.add(site);
    this.raises++;
  }

  private propagate(): void {
    for (const site of this.raised) {
      checkpoint();
      this.raised.delete(site);
      for (const { from, resets } of site.incoming)
        for (const bound of site.bounds) if (!resets.includes(bound.clock)) this.raise(from, bound);
    }
  }
}

/** The clocks that a transition resets in every state. Leaving one out only makes the bounds larger. */
function sureResets({ resets, update }: Transition): readonly number[] {
  return update.length === 0 ? resets : [...resets, ...update.flatMap(({ tree }) => resetsIn(tree))];
}

function resetsIn(tree: Expression | Statement): number[] {
  switch (tree.kind) {
    case 'reset':
      return [...(tree.clock.kind === 'number' ? [tree.clock.value as number] : []), ...resetsIn(tree.value)];
    case 'sequence':
      return tree.parts.flatMap(resetsIn);
    case 'do':
      return resetsIn(tree.expression);
    case 'call':
      return resetsIn(tree.body.tree);
    case 'block': {
      // Any other statement may return before the rest is reached.
      const end = tree.statements.findIndex(({ kind }) => kind !== 'do' && kind !== 'clear');
      return tree.statements.slice(0, end < 0 ? undefined : end).flatMap(resetsIn);
    }
    default:
      return [];
  }
}
