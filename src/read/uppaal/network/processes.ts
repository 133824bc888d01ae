/** A network's processes with their labels compiled, for one setting of its constants. */
import { type Diagnostic, diagnosticAt, hasError } from '../../../diagnostics/diagnostic.js';
import type { EdgePart, StatePart, Valuation } from '../../../game/game.js';
import type { Override } from '../../../model/model-file.js';
import { checkpoint } from '../../../util/time-limit.js';
import { type Instance, Instantiator } from '../instances.js';
import type { Guard, Invariant, OnState, Program, Synchronisation, Update } from '../semantics/interface.js';
import { createProgram } from '../semantics/program.js';
import type { Network, Template, TemplateEdge, TemplateLocation } from '../xml/network.js';

/** An edge of a process, for one choice of the values that it selects. */
export interface ProcessEdge {
  readonly written: TemplateEdge;
  readonly part: EdgePart;
  readonly guard: Guard;
  readonly synchronisation: Synchronisation | undefined;
  readonly update: Update;
}

export interface ProcessLocation {
  /** As in `Arm.idle`. */
  readonly name: string;
  readonly written: TemplateLocation;
  readonly part: StatePart;
  readonly invariant: OnState<Invariant>;
  readonly edges: readonly ProcessEdge[];
}

export interface Process {
  readonly name: string;
  readonly template: Template;
  /** The entry of the vector that indexes `locations`. */
  readonly slot: number;
  readonly locations: readonly ProcessLocation[];
}

export interface Composition {
  readonly program: Program;
  readonly processes: readonly Process[];
  /** The overrides, evaluated. */
  readonly constants: Valuation;
}

/** Gives the index of a process's first edge among the model's transitions. */
export type Numbering = (instance: Instance) => number;

/** The program keeps `diagnostics`, and adds to them what is wrong with any later `where`. */
export function compose(
  network: Network,
  overrides: readonly Override[],
  numbering: Numbering,
  diagnostics: Diagnostic[],
): Composition | undefined {
  const program = createProgram(overrides, diagnostics);
  if (!program.global.declare(network.declarations)) return undefined;
  const instances = new Instantiator(network, program.global, diagnostics).instances();
  const processes = instances.map((instance) =>
    processOf(instance, program, numbering(instance), diagnostics),
  );
  if (hasError(diagnostics)) return undefined;
  const constants = program.overridden();
  if (!hasError(diagnostics)) program.start();
  return hasError(diagnostics) ? undefined : { program, processes, constants };
}

function processOf(instance: Instance, program: Program, first: number, diagnostics: Diagnostic[]): Process {
  const { name, template, scope } = instance;
  const names = template.locations.map((location) => location.name);
  const slot = program.addProcess(name, scope, names, template.initial);
  const outgoing = names.map((): ProcessEdge[][] => []);
  template.edges.forEach((written, index) => {
    const { from, to, place: origin } = written;
    const part = { process: name, from: names[from], to: names[to], transition: first + index, origin };
    outgoing[from].push(edgesOf(instance, written, part, diagnostics));
  });
  const locations = template.locations.flatMap((written, index) => {
    const invariant = scope.invariant(written.invariant);
    const part = { process: name, location: written.name, origin: written.place };
    const edges = outgoing[index].flat();
    return invariant ? { name: `${name}.${written.name}`, written, part, invariant, edges } : [];
  });
  return { name, template, slot, locations };
}

function edgesOf(
  { scope }: Instance,
  written: TemplateEdge,
  part: EdgePart,
  diagnostics: Diagnostic[],
): ProcessEdge[] {
  const edges: ProcessEdge[] = [];
  const problemsBefore = diagnostics.length;
  for (const selected of scope.select(written.select) ?? []) {
    checkpoint();
    const guard = selected.guard(written.guard);
    const synchronisation = selected.synchronisation(written.synchronisation);
    const update = selected.update(written.update);
    if (written.guard && guard?.readsClocks && synchronisation?.urgent) {
      const message =
        'UPPAAL allows no clock guard on an edge with an urgent channel; wait for the clock in a location before this edge, or drop "urgent"';
      diagnostics.push(diagnosticAt(written.guard.at(), 'misplaced-clock', message));
    }
    if (!guard || !update || hasError(diagnostics.slice(problemsBefore))) break;
    edges.push({ written, part, guard, synchronisation, update });
  }
  return edges;
}
