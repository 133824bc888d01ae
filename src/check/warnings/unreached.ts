/** Locations and transitions that no play uses. Only causes are reported, and what lies behind them is counted. */
import { describeDeadTransition, describeUnreached } from '../../report/words/warnings.js';
import { components } from '../../solve/components.js';
import type { Parts } from './parts.js';
import type { Traces, Warning } from './survey.js';

/** Adds up what the plays of several scenarios use. */
export class Coverage {
  private readonly reached: boolean[];
  private readonly fired: boolean[];
  /** The targets that some plays go on through. */
  private readonly passed = new Set<string>();
  private isNetwork = false;

  constructor(private readonly parts: Parts) {
    this.reached = parts.model.locations.map(() => false);
    this.fired = parts.model.transitions.map(() => false);
  }

  add({ game, isEntered, isTaken, lapEnds, timeLimit }: Traces): void {
    for (const state of lapEnds) this.passed.add(game.states[state].location);
    game.states.forEach((state, index) => {
      if (!isEntered(index)) return;
      if (state.parts) timeLimit.spend();
      this.isNetwork ||= state.parts !== undefined;
      for (const location of this.parts.locationsOf(state)) this.reached[location] = true;
    });
    game.edges.forEach((edge, index) => {
      if (!isTaken(index)) return;
      if (edge.parts) timeLimit.spend();
      for (const transition of this.parts.transitionsOf(edge)) this.fired[transition] = true;
    });
  }

  get isFull(): boolean {
    return !this.reached.includes(false) && !this.fired.includes(false);
  }

  /** True only if every scenario was added, and searched to the end. */
  *warnings(): Generator<Warning> {
    const { reached, fired, parts, isNetwork } = this;
    const { locations, transitions } = parts.model;
    const onwards = locations.map((): number[] => []);
    for (const { from, to } of transitions) if (!reached[to]) onwards[from].push(to);
    const explained = reached.slice();
    /** Marks a location and all behind it as explained, and counts those that were not. */
    const explain = (location: number): number => {
      const found = new Set(explained[location] ? [] : [location]);
      for (const each of found) {
        explained[each] = true;
        for (const next of onwards[each]) if (!explained[next]) found.add(next);
      }
      return found.size;
    };

    for (const [index, transition] of transitions.entries()) {
      if (fired[index] || !reached[transition.from]) continue;
      const [from, to] = [locations[transition.from], locations[transition.to]];
      const lost = explain(transition.to);
      const subject = parts.firstTransition(index);
      const endsPlay = from.target && !this.passed.has(from.name);
      const describe = (): string =>
        describeDeadTransition([transition.name, from.name, to.name], lost, {
          endsPlay,
          isNetwork,
          hasGuard: transition.hasGuard,
        });
      yield { code: 'dead-transition', subject, describe };
    }

    for (const component of components(locations.length, (location) => onwards[location]).reverse()) {
      if (explained[component[0]]) continue;
      const first = component.reduce((a, b) => Math.min(a, b));
      const lost = explain(first);
      const subject = isNetwork ? parts.firstLocation(first) : locations[first];
      yield { code: 'unreachable-location', subject, describe: () => describeUnreached(subject.name, lost) };
    }
  }
}
