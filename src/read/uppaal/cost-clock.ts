/** A clock that is the cost has one rate: the one that an invariant sets, or else 1. The components' rates add up to it. */
import * as ir from '../../model/expression/tree.js';
import type { Written } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import type { Component } from '../../model/model.js';

const TWO_RATES =
  'another process gives the clock "cost" a different rate at the same time; let one process set it';
const ZERO = ir.number(0);

interface Branch {
  readonly when: ir.Expression;
  readonly value: ir.Expression;
}

const choice = (branches: readonly Branch[], otherwise: ir.Expression): ir.Expression =>
  branches.length > 0 ? { kind: 'choice', branches, otherwise } : otherwise;

/** The first component to set a rate counts. `source` is where the clock is declared. */
export function withCostClock(components: readonly Component[], source: Written): Component[] {
  const last = Math.max(
    0,
    components.findLastIndex(({ locations }) => locations.some(({ rate }) => rate)),
  );
  const earlier: Branch[] = [];
  return components.map((component, index) => {
    const unset = choice(
      earlier.map(({ when }) => ({ when, value: ZERO })),
      ir.number(1),
    );
    const locations = component.locations.map((location) => {
      const { rate } = location;
      if (!rate) return index === last ? { ...location, rate: { tree: unset, source } } : location;
      const fault = new Fault(rate.source, 0, 'bad-invariant', TWO_RATES);
      const agreeing = earlier.map(({ when, value }) => ({
        when,
        value: choice([{ when: ir.compare(value, '==', rate.tree), value: ZERO }], { kind: 'fault', fault }),
      }));
      return { ...location, rate: { ...rate, tree: choice(agreeing, rate.tree) } };
    });
    component.locations.forEach(({ rate }, at) => {
      if (rate)
        earlier.push({
          when: ir.compare(ir.load(ir.number(component.slot)), '==', ir.number(at)),
          value: rate.tree,
        });
    });
    return { ...component, locations };
  });
}
