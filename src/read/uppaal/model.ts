/** Network to Model: a component for each process, with a transition for each choice of the values that an edge selects. */
import {
  type Diagnostic,
  diagnosticAt,
  distinct,
  hasError,
  type Loaded,
  loaded,
} from '../../diagnostics/diagnostic.js';
import { type ModelFile, modelFile } from '../../model/model-file.js';
import {
  type Component,
  type Location,
  type Model,
  NO_RESETS,
  SPARE_CLOCK,
  type Transition,
} from '../../model/model.js';
import type { Override } from '../../model/spec.js';
import { checkpoint } from '../../util/time-limit.js';
import { Branching } from './branching.js';
import { withCostClock } from './cost-clock.js';
import { type Instance, Instantiator } from './instances.js';
import { queriesIn } from './queries.js';
import { revisionOf } from './revision/revision.js';
import { ClockFindings } from './semantics/context.js';
import { Program } from './semantics/program.js';
import { UNREAD } from './semantics/unread.js';
import { conditionWarnings, networkWarnings } from './warnings.js';
import type { Network, Template } from './xml/network.js';

/** By a process's name, and by its template: the index of its first edge among the file's transitions. */
type Numbering = ReadonlyMap<string | Template, number>;

interface Composition {
  readonly model: Model;
  readonly program: Program;
  readonly instances: readonly Instance[];
}

export function buildModel(network: Network): Loaded<ModelFile> {
  const diagnostics: Diagnostic[] = [];
  const composition = compose(network, [], undefined, diagnostics);
  if (!composition)
    return loaded<ModelFile>(undefined, [
      ...diagnostics,
      ...networkWarnings(network, network.templates, true),
    ]);

  const { model, program, instances } = composition;
  const templates = [...new Set(instances.map(({ template }) => template))];
  const numbering = numberingOf(instances);
  const file = modelFile(
    {
      file: network.file,
      name: undefined,
      ignored: new Set(),
      lacksTargets: true,
      revision: revisionOf(network, buildModel),
      model,
      withConstants: (overrides, problems) => compose(network, overrides, numbering, problems)?.model,
      isFree: !program.layout.addsCost && !model.components.some(hasRates),
      queries: (queryFile) => queriesIn(network, queryFile),
    },
    diagnostics,
  );
  return loaded(file, [
    ...diagnostics,
    ...networkWarnings(network, templates, program.layout.costClock !== undefined),
  ]);
}

const hasRates = ({ locations }: Component): boolean => locations.some(({ rate }) => rate);

function numberingOf(instances: readonly Instance[]): Numbering {
  const numbering = new Map<string | Template, number>();
  let count = 0;
  for (const { name, template } of instances) {
    numbering.set(name, count).set(template, count);
    count += template.edges.length;
  }
  return numbering;
}

/** Other constants may give more processes than `asWritten` has. Their edges count as another's of the same template. */
function compose(
  network: Network,
  overrides: readonly Override[],
  asWritten: Numbering | undefined,
  diagnostics: Diagnostic[],
): Composition | undefined {
  // How a clock is kept depends on what later labels do to it, so a reading that finds out more is done again.
  const findings = new ClockFindings();
  for (;;) {
    const { count } = findings;
    const problems: Diagnostic[] = [];
    const program = new Program(overrides, problems, findings);
    const composition = composeWith(program, network, asWritten, problems);
    findings.isCostRead ||=
      program.layout.costClock?.tree.kind === 'clock' &&
      problems.some(({ message }) => message === UNREAD.cost);
    if (findings.count > count) continue;
    // Every instance of a template meets the same mistakes.
    diagnostics.push(...distinct(problems));
    return composition;
  }
}

function composeWith(
  program: Program,
  network: Network,
  asWritten: Numbering | undefined,
  problems: Diagnostic[],
): Composition | undefined {
  const isDeclared = program.global.declare(network.declarations);
  const instances = isDeclared ? new Instantiator(network, program.global, problems).instances() : [];
  const numbering = asWritten ?? numberingOf(instances);
  const components = instances.map((instance) => {
    const first = numbering.get(instance.name) ?? numbering.get(instance.template) ?? 0;
    return componentOf(instance, program, first, problems);
  });
  if (!hasError(problems)) program.overrides.finish();
  if (!hasError(problems)) program.start();
  if (hasError(problems)) return undefined;
  const branching = new Branching(instances, components, program.layout);
  problems.push(...branching.problems());
  if (hasError(problems)) return undefined;

  const { clocks, channels, memory, costClock } = program.layout;
  const model: Model = {
    clocks: clocks.length > 0 ? clocks : [SPARE_CLOCK],
    channels,
    memory,
    components: costClock ? withCostClock(branching.components(), costClock.source) : branching.components(),
    settled: branching.settled,
    isNetwork: true,
    overridden: program.overrides.values,
    readCondition(source, found) {
      found.push(...conditionWarnings(source));
      const condition = program.condition(source, found);
      return condition && branching.whereSettled(condition);
    },
    readQuantity: (source, found) => program.quantity(source, found),
  };
  return { model, program, instances };
}

function componentOf(
  instance: Instance,
  program: Program,
  first: number,
  diagnostics: Diagnostic[],
): Component {
  const { name, template, scope } = instance;
  const locationNames = template.locations.map((location) => location.name);
  const slot = program.addProcess(name, scope, locationNames, template.initial);
  const transitions = template.edges.flatMap((_, edge) =>
    transitionsOf(instance, edge, first + edge, diagnostics),
  );
  const locations = template.locations.map(({ name, kind, invariant, place }): Location => ({
    name,
    leaver: 'either-at-deadline',
    urgency: kind === 'normal' ? undefined : kind === 'urgent' ? kind : 'committed',
    ...scope.invariant(invariant),
    target: false,
    finalCost: [],
    place,
  }));
  return { name, slot, locations, transitions };
}

function transitionsOf(
  { scope, template }: Instance,
  edge: number,
  index: number,
  diagnostics: Diagnostic[],
): Transition[] {
  const written = template.edges[edge];
  const { from, to, place, controllable } = written;
  const isBranch = template.locations[from].kind === 'branch point';
  const player = controllable && !isBranch ? 'controller' : 'environment';
  const transitions: Transition[] = [];
  const problemsBefore = diagnostics.length;
  for (const selected of scope.select(written.select)) {
    checkpoint();
    const guard = isBranch ? selected.weight(written.weight) : selected.guard(written.guard);
    const synchronisation = selected.synchronisation(written.synchronisation);
    const update = selected.update(written.update);
    if (guard && guard.tree.kind !== 'holds' && synchronisation?.urgent) {
      const message =
        'UPPAAL allows no clock guard on an edge with an urgent channel; wait for the clock in a location before this edge, or drop "urgent"';
      diagnostics.push(diagnosticAt(guard.source.at(), 'misplaced-clock', message));
    }
    if (hasError(diagnostics.slice(problemsBefore))) break;
    transitions.push({
      index,
      name: undefined,
      from,
      to,
      player,
      guard,
      synchronisation,
      cost: undefined,
      resets: NO_RESETS,
      update,
      place,
    });
  }
  return transitions;
}
