/** What a model must have for plays to go on through its targets. */
import { type Diagnostic, diagnosticAt, quoted } from '../../diagnostics/diagnostic.js';
import type { Game } from '../../game/game.js';
import type { Definition } from './definition.js';

/** One error for each target location and each thing that it lacks. */
export function unfitTargets({ locations, transitions }: Definition, { states }: Game): Diagnostic[] {
  const targets = states.filter(({ target }) => target);
  const used = new Set(targets.map(({ location }) => location));
  const charging = new Set(
    targets
      .filter(({ finalCost }) => finalCost.some(({ cost }) => cost.sign !== 0))
      .map(({ location }) => location),
  );
  const left = new Set(transitions.map(({ from }) => from));
  return locations.flatMap(({ name, owner, place }, index) => {
    if (!used.has(name)) return [];
    const problems = [
      !owner && 'has no owner; add "owner: controller" or "owner: environment"',
      !left.has(index) && 'has no transition out of it; add one, or name the targets to return to under "to"',
      charging.has(name) && 'has a final cost; put that cost on the transitions that enter it',
    ];
    return problems
      .filter((problem) => problem !== false)
      .map((problem) =>
        diagnosticAt(
          place,
          'bad-recurrent',
          `under "recurrent" a play goes on through targets, but ${quoted(name)} ${problem}`,
        ),
      );
  });
}
