import { assert } from 'vitest';
import { check, parseModel, parseSpec, solve } from '../../../src/index.js';
import type { Loaded } from '../../../src/diagnostics/diagnostic.js';
import * as parse from '../../../src/read/parse.js';
import { type NetworkSketch, uppaalXml } from '../../support/uppaal.js';

export function valid<T>({ value, diagnostics }: Loaded<T>): T {
  assert(value !== undefined, JSON.stringify(diagnostics));
  return value;
}

export const modelOf = (sketch: NetworkSketch) => parseModel(uppaalXml(sketch), { file: 'plant.xml' });

/** The least cost at which the controller can force a condition. */
export function valueOf(sketch: NetworkSketch, where: string) {
  const { initial, diagnostics } = solve(modelOf(sketch), { where });
  return initial?.value ?? diagnostics.map(({ message }) => message).join('\n');
}

export const checked = (sketch: NetworkSketch, ...checks: object[]) =>
  check(modelOf(sketch), parseSpec(JSON.stringify({ checks }), { file: 'plant.ptg-spec.json' }));

export const problemsOf = (sketch: NetworkSketch) =>
  parse.parseModel('plant.xml', uppaalXml(sketch)).diagnostics;

/** The game and starts of a check, or what is wrong with it. */
export function instantiated(sketch: NetworkSketch, keys: object) {
  const spec = JSON.stringify({ checks: [{ reachable: true, ...keys }] });
  const [{ from, to, avoid, combinations }] = valid(parse.parseSpec('plant.ptg-spec.json', spec)).checks;
  const model = valid(parse.parseModel('plant.xml', uppaalXml(sketch)));
  return model.instantiate({ from, to, avoid, constants: combinations[0], maxStates: 1000 });
}

export const lineOf = (sketch: NetworkSketch, text: string) =>
  uppaalXml(sketch)
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;
