/** Configurations in which a play can stay for ever: the owner has no move, or the environment gains by waiting. */
import type { State } from '../../game/game.js';
import { edgesOf } from '../../game/reach.js';
import { resetClocks } from '../../game/zones.js';
import { intersection } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import type { LocationPart } from '../../model/model-file.js';
import { describeEndlessWait, describeStuck } from '../../report/words/warnings.js';
import { unforcedFrom } from '../unforced.js';
import { outside, type Survey, type Warning } from './survey.js';

/** The search widens its zones. This gives the clock values that a way really ends with. */
function follow(
  { game, zones, moves, starts, timeLimit }: Survey,
  way: readonly number[],
  end: number,
): Zone[] {
  const first = way.length > 0 ? game.edges[way[0]].from : end;
  let now = starts.flatMap(({ state, clocks }) =>
    state === first ? zones.within(zones.invariant(state), clocks) : [],
  );
  for (const index of way) {
    timeLimit.spend();
    const edge = game.edges[index];
    const later = game.states[edge.from].urgent ? now : now.map((zone) => zone.future());
    now = intersection(later, moves.takeable(index)).map((zone) => zone.reset(resetClocks(edge)));
  }
  return now;
}

export function* stuckConfigurations(
  survey: Survey,
  locationOf: (state: number) => LocationPart,
): Generator<Warning> {
  const { game, moves, entries, lapEnds, timeLimit } = survey;
  const found = new Set<LocationPart>();
  for (const entry of entries) {
    const { target, avoided } = game.states[entry.state];
    const subject = locationOf(entry.state);
    // To end in an avoided state, or in a target that `to` replaced, is what the check asks about.
    if (target || avoided || (subject.target && !lapEnds.has(entry.state)) || found.has(subject)) continue;
    if (outside([entry.zone], moves.movable(entry.state), timeLimit).length === 0) continue;
    found.add(subject);
    const describe = (): string => {
      const [{ state }, way] = [entry, edgesOf(entry.trail)];
      const zone = outside(follow(survey, way, state), moves.movable(state), timeLimit).at(0);
      return describeStuck(survey, state, way, zone, zone && unforcedFrom(survey.zones, state, zone));
    };
    yield { code: 'stuck', subject, describe };
  }
}

const isEndless = (zone: Zone): boolean => zone.includes(zone.future());

export const paysToWait = ({ owner, urgent, rate }: State): boolean =>
  owner === 'environment' && !urgent && rate.sign > 0;

export function* unboundedWaits(
  survey: Survey,
  locationOf: (state: number) => LocationPart,
): Generator<Warning> {
  const { game, moves, occupied, timeLimit } = survey;
  for (const [state, here] of game.states.entries()) {
    if (!paysToWait(here)) continue;
    timeLimit.spend();
    // It has to move in the end, so only a transition that stays open lets it wait.
    const staysOpen = (edge: number): boolean =>
      intersection(moves.takeable(edge).filter(isEndless), occupied[state]).length > 0;
    if (!moves.outgoing[state].some(staysOpen)) continue;
    yield {
      code: 'unbounded-wait',
      subject: locationOf(state),
      describe: () => describeEndlessWait(survey, state),
    };
  }
}
