/** Configurations that a play can enter, and in which the owner has no move. */
import { quoted } from '../../diagnostics/diagnostic.js';
import type { Trail } from '../../game/reach.js';
import { resetClocks } from '../../game/zones.js';
import { intersection } from '../../math/union.js';
import type { Zone } from '../../math/zone.js';
import type { LocationPart } from '../../model/model-file.js';
import { describeUnforced } from '../../report/words/network.js';
import { unforcedFrom } from '../unforced.js';
import { type Entry, outside, type Survey } from './survey.js';
import type { Warning } from './warning.js';
import { describeCircumstances, describeWay } from './words.js';

function edgesOf(last: Trail | undefined): number[] {
  const way: number[] = [];
  for (let trail = last; trail; trail = trail.before) way.push(trail.edge);
  return way.reverse();
}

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

function describe(survey: Survey, { state, trail }: Entry): string {
  const { game, zones, moves, timeLimit } = survey;
  const { location, owner, parts } = game.states[state];
  const way = edgesOf(trail);
  const zone = outside(follow(survey, way, state), moves.movable(state), timeLimit).at(0);
  const route = way.length > 0 ? `by ${describeWay(game, way)}` : 'right at its start';
  const place = `${quoted(location)}${describeCircumstances(survey, state, zone)}, ${route}`;
  const unforced = zone && unforcedFrom(zones, state, zone);
  if (unforced) {
    const remedy = unforced.cancelledBy
      ? "give the controller's edge a guard that is false at the deadline, or make it uncontrollable"
      : 'to force the step, give such a process an invariant with <=, or an urgent location';
    return `a play can stay in ${place}: ${describeUnforced(unforced)}. That costs inf; ${remedy}`;
  }
  const hasInterrupts = !parts && moves.outgoing[state].some((edge) => game.edges[edge].player !== owner);
  const note = hasInterrupts ? ' (the environment never has to take an uncontrollable transition)' : '';
  return `a play can get stuck in ${place}: the ${owner} has no move there${note}, which costs inf; add a transition for this case, or keep plays out with a guard or an invariant`;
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
    yield { code: 'stuck', subject, describe: () => describe(survey, entry) };
  }
}
