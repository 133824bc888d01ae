/**
 * Warns of mistakes that silently change an answer. It looks at the scenarios that a run played,
 * after the solving, so that it can never cost a verdict. Where it runs out of time or zones, it says less.
 */
import { type Diagnostic, diagnosticAt, type DiagnosticCode } from '../../diagnostics/diagnostic.js';
import type { Game } from '../../game/game.js';
import { type Atlas, type Instance, isAtlas } from '../../game/lazy/game.js';
import type { LocationPart, ModelFile } from '../../model/model-file.js';
import { isAboutTargets, type Scenario } from '../../model/scenario.js';
import type { Finding } from '../../solve/finding.js';
import type { TimeLimit } from '../../util/time-limit.js';
import { unlessUnfit } from '../trouble.js';
import { zeroTimeLoops } from './loops.js';
import { Parts } from './parts.js';
import { screen } from './screen.js';
import { stuckConfigurations, unboundedWaits } from './stuck.js';
import { settingOf, type Survey, survey, usageOf, type Warning, withOnePlayer } from './survey.js';
import { Coverage } from './unreached.js';

const MAX_SECONDS = 3;
/** States and edges, over all scenarios. They stay in memory, and setting up a search cannot be interrupted. */
const MAX_SIZE = 300_000;
/** For a game that is built only to be searched. */
const MAX_STATES = 20_000;
/** The same where no check is about targets, and the zones to search then. Such checks are often quicker than a search of everything. */
const [MAX_STATES_IF_FREE, MAX_ZONES_IF_FREE] = [2_000, 5_000];
const MAX_OF_A_CODE = 10;

interface Use {
  readonly scenario: Scenario;
  /** Missing if it could not be built, or is too large to search. */
  readonly instance: Instance | undefined;
}

const isPlain = ({ from, to, avoid, recurrent, constants }: Scenario): boolean =>
  !from && !to && !avoid && !recurrent && !constants?.length;

/** Whether either side may move at any moment, and not reaching a target is no loss. The hazards mean nothing there. */
const isFree = (scenario: Scenario): boolean => !isAboutTargets(scenario) || scenario.isQuery === true;

const byPosition = (a: Diagnostic, b: Diagnostic): number => a.line - b.line || a.column - b.column;

export class Inspector {
  private readonly uses: Use[] = [];
  private readonly freeUses: Use[] = [];
  /** Whether a check was solved without building its game, which is then too large to build for warnings. */
  private isLarge = false;
  /** A check's own search of all that the model as it stands can do. */
  private search: { readonly game: Atlas; readonly takenEdges: () => number[] } | undefined;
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

  note(scenario: Scenario, instance: Instance | undefined, isLazy = false): void {
    this.isLarge ||= isLazy && !instance;
    if (isFree(scenario)) {
      this.freeUses.push(this.useOf(scenario, this.addsNothing(scenario) ? undefined : instance));
      return;
    }
    if (isPlain(scenario) && this.uses.some((use) => isPlain(use.scenario))) return;
    const isKnown = (use: Use): boolean =>
      use.instance?.game === instance?.game &&
      use.scenario.from === scenario.from &&
      !use.scenario.recurrent === !scenario.recurrent;
    if (isPlain(scenario) || !this.uses.some(isKnown)) this.uses.push(this.useOf(scenario, instance));
  }

  /** Only a network's search keeps track of the transitions that it takes. */
  noteFindings(scenario: Scenario, game: Game, findings: readonly Finding[]): void {
    const takenEdges = findings.find((finding) => finding.takenEdges)?.takenEdges;
    if (takenEdges && isAtlas(game) && isPlain(scenario) && this.model.model.isNetwork)
      this.search ??= { game, takenEdges };
  }

  private useOf(scenario: Scenario, instance: Instance | undefined): Use {
    const size = instance ? instance.game.states.length + instance.game.edges.length : 0;
    const fits = size <= this.room;
    if (fits) this.room -= size;
    return { scenario, instance: fits ? instance : undefined };
  }

  /** Whether its plays use no part that those of the model as it stands do not. */
  private addsNothing({ from, to, recurrent, constants }: Scenario): boolean {
    return !from && !recurrent && !constants?.length && (!to || this.model.lacksTargets === true);
  }

  private inspect(timeLimit: TimeLimit): void {
    const { model, uses, freeUses, search } = this;
    const parts = new Parts(model);
    const coverage = new Coverage(parts);
    const whole = search && unlessUnfit(() => usageOf(search.game, search.takenEdges(), timeLimit));
    if (whole) coverage.add(whole);
    const isCovered = ({ scenario }: Use): boolean => whole !== undefined && this.addsNothing(scenario);
    /** Says whether all that its plays use was found. */
    const visit = (use: Use, isPlayed: boolean): boolean => {
      timeLimit.spend();
      if (!use.instance) return isCovered(use);
      const setting = settingOf(use.instance, use.scenario.recurrent === true, timeLimit);
      const harmless = screen(setting);
      if (harmless) {
        coverage.add(harmless);
        return true;
      }
      const surveyed = survey(setting);
      coverage.add(surveyed);
      if (isPlayed) this.findHazards(surveyed, parts);
      return surveyed.complete || isCovered(use);
    };

    let isComplete = uses.map((use) => visit(use, true)).every(Boolean);
    const isOnlyFree = uses.length === 0 && freeUses.length > 0;
    // Under `to`, `avoid` or `recurrent`, a dead end of the model as it stands may be just what the spec is about.
    // So it is with no targets at all, where a sound model would look stuck wherever it ends.
    const keepsRoles =
      !model.lacksTargets &&
      !isOnlyFree &&
      uses.every(({ scenario }) => !scenario.to && !scenario.avoid && !scenario.recurrent);
    const mayShowMore = keepsRoles || (isComplete && !whole && !coverage.isFull);
    if (mayShowMore && !uses.some(({ scenario }) => isPlain(scenario))) {
      timeLimit.spend();
      const maxStates = isOnlyFree ? MAX_STATES_IF_FREE : MAX_STATES;
      const plain = this.useOf({}, this.isLarge ? undefined : model.instantiate({ maxStates }).value);
      uses.push(plain);
      if (!isOnlyFree && !visit(plain, keepsRoles)) isComplete = false;
    }

    // In a network too the environment may move where the controller cannot, though the play is then lost already.
    const unbound = uses.filter(
      ({ scenario }) => model.model.isNetwork || (freeUses.length > 0 && isPlain(scenario)),
    );
    const others = freeUses.filter(({ scenario }) => !this.addsNothing(scenario));
    const maxZones = isOnlyFree ? MAX_ZONES_IF_FREE : undefined;
    for (const use of [...unbound, ...others]) {
      if (!isComplete || coverage.isFull) return;
      if (isCovered(use)) continue;
      if (!use.instance) return;
      const instance = { ...use.instance, game: withOnePlayer(use.instance.game) };
      const surveyed = survey(settingOf(instance, use.scenario.recurrent === true, timeLimit), maxZones);
      coverage.add(surveyed);
      isComplete = surveyed.complete;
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
