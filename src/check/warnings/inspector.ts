/**
 * Warns of mistakes that silently change an answer. It looks at the scenarios that a run played,
 * after the solving, so that it can never cost a verdict. Where it runs out of time or zones, it says less.
 */
import { type Diagnostic, diagnosticAt, type DiagnosticCode } from '../../diagnostics/diagnostic.js';
import type { Instance } from '../../game/lazy/game.js';
import type { LocationPart, ModelFile } from '../../model/model-file.js';
import { isAboutTargets, type Scenario } from '../../model/scenario.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { zeroTimeLoops } from './loops.js';
import { Parts } from './parts.js';
import { screen } from './screen.js';
import { stuckConfigurations, unboundedWaits } from './stuck.js';
import { settingOf, type Survey, survey, type Warning } from './survey.js';
import { Coverage } from './unreached.js';

const MAX_SECONDS = 3;
/** States and edges, over all scenarios. They stay in memory, and setting up a search cannot be interrupted. */
const MAX_SIZE = 300_000;
/** For a game that is built only to be searched. */
const MAX_STATES = 20_000;
const MAX_OF_A_CODE = 10;

interface Use {
  readonly scenario: Scenario;
  /** Missing if it could not be built, or is too large to search. */
  readonly instance: Instance | undefined;
}

const isPlain = ({ from, to, avoid, recurrent, constants }: Scenario): boolean =>
  !from && !to && !avoid && !recurrent && !constants?.length;

const byPosition = (a: Diagnostic, b: Diagnostic): number => a.line - b.line || a.column - b.column;

export class Inspector {
  private readonly uses: Use[] = [];
  private room = MAX_SIZE;
  private readonly found = new Map<
    DiagnosticCode,
    { subjects: Set<Warning['subject']>; shown: Diagnostic[] }
  >();

  constructor(
    private readonly model: ModelFile,
    private readonly timeLimit: TimeLimit,
  ) {}

  warnings(): Diagnostic[] {
    const timeLimit = this.timeLimit.portion(MAX_SECONDS);
    timeLimit.attempt(() => this.inspect(timeLimit));
    const warnings = [...this.found.values()].flatMap(({ subjects, shown }) => {
      const rest = subjects.size - shown.length;
      const counted = (last: Diagnostic): Diagnostic => ({
        ...last,
        message: `${last.message}. ${rest} more of this kind ${rest === 1 ? 'is' : 'are'} not listed`,
      });
      const sorted = shown.toSorted(byPosition);
      return sorted.map((each, index) => (rest > 0 && index === shown.length - 1 ? counted(each) : each));
    });
    return warnings.sort(byPosition);
  }

  note(scenario: Scenario, instance: Instance | undefined): void {
    if (!isAboutTargets(scenario) || scenario.isQuery)
      return void this.uses.push({ scenario: { to: [] }, instance: undefined });
    if (isPlain(scenario) && this.uses.some((use) => isPlain(use.scenario))) return;
    const isKnown = (use: Use): boolean =>
      use.instance?.game === instance?.game &&
      use.scenario.from === scenario.from &&
      !use.scenario.recurrent === !scenario.recurrent;
    if (!isPlain(scenario) && this.uses.some(isKnown)) return;
    const size = instance ? instance.game.states.length + instance.game.edges.length : 0;
    const fits = size <= this.room;
    if (fits) this.room -= size;
    this.uses.push({ scenario, instance: fits ? instance : undefined });
  }

  private inspect(timeLimit: TimeLimit): void {
    const { model, uses } = this;
    const parts = new Parts(model);
    const coverage = new Coverage(parts);
    let isComplete = true;
    const visit = (use: Use | undefined, isPlayed: boolean): void => {
      timeLimit.spend();
      if (!use?.instance) {
        isComplete = false;
        return;
      }
      const setting = settingOf(use.instance, use.scenario.recurrent === true, timeLimit);
      const harmless = screen(setting);
      if (harmless) {
        coverage.add(harmless);
        return;
      }
      const surveyed = survey(setting);
      isComplete &&= surveyed.complete;
      coverage.add(surveyed);
      if (isPlayed) this.findHazards(surveyed, parts);
    };

    for (const use of uses) visit(use, true);
    // Under `to`, `avoid` or `recurrent`, a dead end of the model as it stands may be just what the spec is about.
    // So it is with no targets at all, where a sound model would look stuck wherever it ends.
    const keepsRoles =
      !model.lacksTargets &&
      uses.every(({ scenario }) => !scenario.to && !scenario.avoid && !scenario.recurrent);
    const mayShowMore = keepsRoles || (isComplete && !coverage.isFull);
    if (mayShowMore && !uses.some(({ scenario }) => isPlain(scenario))) {
      timeLimit.spend();
      this.note({}, model.instantiate({ maxStates: MAX_STATES }).value);
      visit(uses.at(-1), keepsRoles);
    }
    if (isComplete) this.report(coverage.warnings());
  }

  private findHazards(surveyed: Survey, parts: Parts): void {
    const { ignored } = this.model;
    const locationOf = (state: number): LocationPart => parts.subjectOf(surveyed.game.states[state]);
    if (!ignored.has('stuck')) this.report(stuckConfigurations(surveyed, locationOf));
    if (!ignored.has('unbounded-wait')) this.report(unboundedWaits(surveyed, locationOf));
    if (!ignored.has('zero-time-loop')) this.report(zeroTimeLoops(surveyed, parts));
  }

  private report(warnings: Iterable<Warning>): void {
    for (const { code, subject, describe } of warnings) {
      if (this.model.ignored.has(code)) continue;
      const { subjects, shown } = this.found.get(code) ?? { subjects: new Set(), shown: [] as Diagnostic[] };
      if (subjects.has(subject)) continue;
      if (shown.length < MAX_OF_A_CODE) shown.push(diagnosticAt(subject.place, code, describe(), 'warning'));
      this.found.set(code, { subjects: subjects.add(subject), shown });
    }
  }
}
