/**
 * Which start of the base each of today's starts is compared with.
 *
 * Each location of each part of `from` is paired on its own, so adding one can only add pairs. Within it, starts
 * correspond when they agree, by name, on the processes and variables that range. The others stand where each
 * revision puts them, so that raising an initial value is a change to compare, not a new start.
 */
import type { State } from '../../game/game.js';
import { type Region, withinInvariant } from '../../game/regions.js';
import { EVERY_LOCATION, type Selector } from '../../model/spec.js';
import type { StartPair } from '../../solve/finding.js';
import { renameClocks } from '../../solve/rise/judge.js';
import { inTime, OutOfTime } from '../../util/time-limit.js';
import type { Case } from '../cases.js';
import type { Planner, Task } from '../planner.js';
import { byLocation } from '../selectors.js';
import type { Counterpart } from './counterpart.js';

/** A check on one revision. */
interface Side<Planned extends Task = Task> {
  readonly planner: Planner;
  readonly task: Planned;
}

/** By name: where each process is, and what each variable holds. */
type Coordinates = ReadonlyMap<string, string>;

interface Start {
  readonly region: Region;
  readonly coordinates: Coordinates;
}

/** What one location of `from` selects on one revision. */
interface Selected {
  readonly starts: readonly Start[];
  readonly isInitial: (start: Start, name: string) => boolean;
}

/** Comes before a process's name, and stands alone in a model without processes. No variable starts with it. */
const LOCATION = '@';

function coordinatesOf({ location, parts, variables }: State): Coordinates {
  const coordinates = new Map<string, string>();
  for (const part of parts ?? [{ process: '', location }])
    coordinates.set(LOCATION + part.process, part.location);
  for (const [name, value] of variables)
    coordinates.set(name, String(typeof value === 'boolean' ? Number(value) : value));
  return coordinates;
}

const startsOf = ({ game, starts }: Task): Start[] =>
  starts.map((region) => ({ region, coordinates: coordinatesOf(game.states[region.state]) }));

/** With every state a target, no state beyond the starts is built. */
function startsFrom(from: Selector | undefined, planner: Planner, planned: Case): Start[] {
  const { check } = planned;
  const to = [{ locations: [{ text: EVERY_LOCATION, at: () => check.place }], where: undefined }];
  const { value } = planner.plan({
    ...planned,
    check: { ...check, from, to, avoid: undefined, recurrent: undefined },
  });
  if (!value) return [];
  // The whole check was within the limit on states, so only time can stop a part of it.
  if (!('game' in value)) throw new OutOfTime();
  return startsOf(value);
}

/** For each of `parts`: its share of the task's starts. */
function shares(parts: Selector, { planner, task }: Side, planned: Case): Selected[] {
  const all = startsOf(task);
  let initials: readonly Start[] | undefined;
  const isInitial: Selected['isInitial'] = ({ coordinates }, name) => {
    initials ??= startsFrom(undefined, planner, planned);
    return coordinates.get(name) === initials.at(0)?.coordinates.get(name);
  };
  if (byLocation(planned.check.from ?? []).length === 1) return [{ starts: all, isInitial }];
  const identity = ({ coordinates }: Start): string => JSON.stringify([...coordinates.values()]);
  const states = new Map(all.map((start) => [identity(start), start.region.state]));
  return parts.map((part) => ({
    starts: startsFrom([part], planner, planned).flatMap((start) => {
      const state = states.get(identity(start));
      return state === undefined ? [] : { ...start, region: { ...start.region, state } };
    }),
    isInitial,
  }));
}

function rangingIn({ starts }: Selected): string[] {
  return [...starts[0].coordinates]
    .filter(([name, value]) => starts.some(({ coordinates }) => coordinates.get(name) !== value))
    .map(([name]) => name);
}

/** What ranges on one revision and is missing from the other counts only at its initial value. */
function comparable(own: Selected, other: Selected): readonly Start[] {
  const unshared = rangingIn(own).filter((name) => !other.starts[0].coordinates.has(name));
  return own.starts.filter((start) => unshared.every((name) => own.isInitial(start, name)));
}

/** Two locations of a process correspond only if they have one name, or are both initial. */
function displaced(now: Selected, old: Selected): string[] {
  return [...now.starts[0].coordinates]
    .filter(([name, value]) => name.startsWith(LOCATION) && old.starts[0].coordinates.get(name) !== value)
    .map(([name]) => name)
    .filter((name) => ![now, old].every(({ starts, isInitial }) => isInitial(starts[0], name)));
}

function pairWithin(now: Selected, old: Selected): StartPair[] {
  if (now.starts.length === 0 || old.starts.length === 0) return [];
  const names = [LOCATION, ...displaced(now, old), ...rangingIn(now), ...rangingIn(old)].filter((name) =>
    [now, old].every(({ starts }) => starts[0].coordinates.has(name)),
  );
  const keyOf = ({ coordinates }: Start): string =>
    JSON.stringify(names.map((name) => coordinates.get(name)));
  const baseStates = new Map(comparable(old, now).map((start) => [keyOf(start), start.region.state]));
  return comparable(now, old).flatMap((start) => {
    const baseState = baseStates.get(keyOf(start));
    return baseState === undefined ? [] : { start: start.region, baseState };
  });
}

function pairStates(planned: Case, now: Side, old: Side<Counterpart>): StartPair[] {
  const { starts } = now.task;
  const { from } = old.task;
  if (!from) return starts.map((start) => ({ start, baseState: old.task.starts[0].state }));
  const [nows, olds] = [now, old].map((side) => shares(from, side, planned));
  return nows.flatMap((selected, index) => pairWithin(selected, olds[index]));
}

/**
 * A start is in several pairs where parts of `from` give it different counterparts, and in none if it has none.
 * Undefined if time ran out, since the pairs found by then could all pass.
 */
export function pairStarts(planned: Case, now: Side, old: Side<Counterpart>): StartPair[] | undefined {
  const [game, baseGame] = [now.task.game, old.task.game];
  return inTime(() => pairStates(planned, now, old))?.flatMap(({ start, baseState }) => {
    const { invariant } = baseGame.states[baseState];
    const shared = withinInvariant(start, renameClocks(invariant, baseGame, game));
    return shared ? { start: shared, baseState } : [];
  });
}
