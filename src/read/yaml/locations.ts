/** The locations of a flat model, or of one instance of a component. */
import { quoted, type Written } from '../../diagnostics/diagnostic.js';
import { Fault } from '../../diagnostics/fault.js';
import { didYouMean } from '../../diagnostics/names.js';
import type { Player } from '../../game/game.js';
import type { Condition, Label } from '../../model/expression/tree.js';
import type { Corner, Location } from '../../model/model.js';
import { finalCostOf } from '../../model/steps/final-cost.js';
import type { Field } from '../document/field.js';
import { namesIn } from '../expression/tokens.js';
import { conjoined, readDuration } from './duration.js';
import type { Names, Reading } from './names.js';

const NO_CORNERS: readonly Corner[] = [];

const OWNERS: ReadonlyMap<string, Player> = new Map([
  ['controller', 'controller'],
  ['min', 'controller'],
  ['environment', 'environment'],
  ['max', 'environment'],
]);

/** A flat model, or one instance of a component. */
export interface Part {
  readonly field: Field;
  readonly names: Names;
  readonly isNetwork: boolean;
  /** The index of its clock `stay`, if it has one. */
  readonly stay: number | undefined;
  /** All of the model's. */
  readonly clocks: readonly string[];
}

/** A location, with what its transitions need to know. */
export interface Site {
  readonly location: Location;
  readonly owner: Player | undefined;
  /** That its `duration` has passed. */
  readonly least: Label<Condition> | undefined;
}

export function readLocation(name: string, field: Field, part: Part): Site {
  const { names, isNetwork, stay } = part;
  const { reading, compiler } = names;
  const owner = OWNERS.get(field.get('owner')?.text.toLowerCase() ?? '');
  const target = field.get('target')?.boolean === true;
  const [cost, committed] = [field.get('cost'), field.get('committed')];
  if (isNetwork) checkInNetwork(field, reading);
  else if (!target && (!field.get('owner') || cost)) checkOrdinary(name, field, reading);
  if (committed && !isNetwork)
    reading.report(
      committed.keyAt(),
      'bad-component',
      '"committed" is about the other components of a network, and this model has none; write "urgent"',
    );

  const duration =
    stay === undefined
      ? undefined
      : reading.label(field.get('duration'), (text) => readDuration(text, stay, compiler));
  const most = duration && { tree: duration.tree.invariant, source: duration.source };
  const least = duration?.tree.guard && { tree: duration.tree.guard, source: duration.source };
  const location: Location = {
    name,
    leaver: !isNetwork
      ? (owner ?? 'nobody')
      : owner === 'environment'
        ? 'environment-at-deadline'
        : 'controller',
    rate: reading.label(field.get('rate'), (text) => compiler.number(text)),
    invariant: conjoined(
      reading.label(field.get('invariant'), (text) => compiler.condition(text, 'invariant')),
      most,
    ),
    urgency: committed?.boolean ? 'committed' : field.get('urgent')?.boolean ? 'urgent' : undefined,
    target,
    finalCost: cost && !isNetwork ? readFinalCost(cost, part) : NO_CORNERS,
    place: field.keyAt(),
  };
  return { location, owner, least };
}

/** A misspelt key or word has been reported, and is not held against the location again. */
export const mentions = (field: Field, key: string): boolean => didYouMean(key, field.keys) !== undefined;

function checkInNetwork(field: Field, reading: Reading): void {
  const [target, cost] = [field.get('target'), field.get('cost')];
  if (target?.boolean) {
    const message =
      'in a network the target is a condition on all components; remove this, and write one at the top level, as in `target: client.done`';
    reading.report(target.keyAt(), 'bad-component', message);
  }
  if (cost)
    reading.report(
      cost.keyAt(),
      'bad-final-cost',
      'a location of a component has no "cost"; use "rate" for a cost per unit of time, or put the cost on a transition',
    );
}

/** What only a target may do. */
function checkOrdinary(name: string, field: Field, reading: Reading): void {
  if (!field.isMap || (mentions(field, 'target') && field.get('target')?.boolean !== false)) return;
  if (!mentions(field, 'owner')) {
    const message = `the location ${quoted(name)} has no owner; add "owner: controller" or "owner: environment", or "target: true" if a play ends there`;
    reading.report(field.keyAt(), 'missing-owner', message);
  }
  const cost = field.get('cost');
  if (cost) {
    const message = `only a target has a "cost", and ${quoted(name)} is not one; use "rate" for a cost per unit of time, or put the cost on a transition`;
    reading.report(cost.keyAt(), 'bad-final-cost', message);
  }
}

function readFinalCost(field: Field, { names, clocks }: Part): Corner[] {
  const { reading, compiler } = names;
  const number = (item: Field): Corner['cost'] => reading.label(item, (text) => compiler.number(text));
  if (!field.isList) return [{ at: undefined, cost: number(field) }];
  if (clocks.length > 1) {
    const message = `a final cost made of points needs a model with one clock, and this one has ${clocks.length}; write one number`;
    reading.report(field.at(), 'bad-final-cost', message);
  }
  reading.mention(clocks[0]);
  const corners = field.items.flatMap(({ items }) => {
    if (items.length !== 2) return [];
    const [at, cost] = items.map(number);
    return at ? { at, cost } : [];
  });
  const isPlain = ({ text }: Written): boolean => namesIn(text, true).length === 0;
  const fixed = corners.flatMap(({ at }) => (isPlain(at.source) ? { at, cost: undefined } : []));
  const points = finalCostOf(fixed, reading.context.evaluator, []);
  if (points instanceof Fault) reading.diagnostics.push(points.report());
  return corners;
}
