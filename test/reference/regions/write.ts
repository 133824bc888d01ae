/** The models and conditions of this folder as text. */
import { stringify } from 'yaml';
import { uppaalXml } from '../../support/uppaal.js';
import type { Condition } from './graph.js';
import type { Edge, Model } from './random-model.js';

export const CLOCKS = ['x', 'y', 'z'];

export const locationName = ({ family }: Model, process: number, location: number) =>
  family === 'flat' ? `l${location}` : `P${process}.l${location}`;

export function conditionText(condition: Condition): string {
  const inner = (each: Condition) => `(${conditionText(each)})`;
  if (condition === 'deadlock') return condition;
  if ('all' in condition) return condition.all.map(inner).join(' && ') || 'true';
  if ('any' in condition) return condition.any.map(inner).join(' || ') || 'false';
  if ('not' in condition) return `!${inner(condition.not)}`;
  if ('process' in condition) return `P${condition.process}.l${condition.location}`;
  if ('n' in condition) return `n == ${condition.n}`;
  const { clock, minus, sign, constant, varies } = condition;
  return `${CLOCKS[clock]}${minus === undefined ? '' : ` - ${CLOCKS[minus]}`} ${sign} ${constant}${varies ? ' + n' : ''}`;
}

const conjunction = (all: Condition[]) => all.map(conditionText).join(' && ') || undefined;
const guardOf = ({ guard, needs }: Edge) =>
  conjunction(needs === undefined ? guard : [...guard, { n: needs }]);
const named = <T>(prefix: string, all: T[]) =>
  Object.fromEntries(all.map((each, index) => [`${prefix}${index}`, each]));

function xml({ clocks, processes }: Model) {
  const templates = processes.map(({ locations, edges }) => ({
    locations: named(
      'l',
      locations.map(({ haste, invariant }) => ({ kind: haste, invariant: conjunction(invariant) })),
    ),
    edges: edges.map((edge) => ({
      from: `l${edge.from}`,
      to: `l${edge.to}`,
      env: edge.isHostile,
      guard: guardOf(edge),
      sync: edge.channel && edge.channel + (edge.sends ? '!' : '?'),
      update: [
        ...(edge.sets === undefined ? [] : [`n = ${edge.sets}`]),
        ...edge.resets.map(({ clock, value }) => `${CLOCKS[clock]} = ${value}`),
      ].join(', '),
    })),
  }));
  return uppaalXml({
    declarations: `clock ${CLOCKS.slice(0, clocks).join(', ')}; int[0,1] n; chan one, two; broadcast chan all; urgent chan now;`,
    templates: named('P', templates),
  });
}

function yaml({ family, clocks, processes, target }: Model) {
  const components = processes.map(({ locations, edges }) => ({
    initial: 'l0',
    locations: named(
      'l',
      locations.map(({ isHostile, haste, invariant }, index) => ({
        ...(family === 'flat' && index === target
          ? { target: true }
          : { owner: isHostile ? 'environment' : 'controller' }),
        ...(haste && { [haste]: true }),
        invariant: conjunction(invariant),
      })),
    ),
    transitions: edges.map((edge) => ({
      from: `l${edge.from}`,
      to: `l${edge.to}`,
      guard: guardOf(edge),
      [edge.sends ? 'send' : 'receive']: edge.channel,
      update: edge.sets === undefined ? undefined : `n = ${edge.sets}`,
      reset: edge.resets.length > 0 ? edge.resets.map(({ clock }) => CLOCKS[clock]) : undefined,
      uncontrollable: (edge.isHostile && !locations[edge.from].isHostile) || undefined,
    })),
  }));
  const shared = { clocks: CLOCKS.slice(0, clocks), variables: { n: { min: 0, max: 1, initial: 0 } } };
  if (family === 'flat') return stringify({ ...shared, ...components[0] });
  return stringify({
    ...shared,
    channels: { one: {}, two: {}, all: { broadcast: true } },
    components: named('P', components),
    target: target === undefined ? undefined : `P0.l${target}`,
  });
}

export const modelText = (model: Model) => (model.family === 'uppaal' ? xml(model) : yaml(model));
