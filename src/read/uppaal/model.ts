/** Network to Model. Its locations and transitions are those of each process, one process after the other. */
import { type Diagnostic, type Loaded, loaded } from '../../diagnostics/diagnostic.js';
import { type LocationPart, type Model, type TransitionPart, UNUSED_PARTS } from '../../model/model-file.js';
import { NetworkInstances } from './network/instantiate.js';
import type { Numbering, Process } from './network/processes.js';
import { formulasIn, readQueries } from './queries.js';
import { revisionOf } from './revision/revision.js';
import { networkWarnings } from './warnings.js';
import type { Network, Template } from './xml/network.js';

export function buildModel(network: Network): Loaded<Model> {
  const diagnostics: Diagnostic[] = [];
  const byName = new Map<string, number>();
  const byTemplate = new Map<Template, number>();
  let [count, isSettled] = [0, false];
  // Other constants may give more processes. Their edges count as those of a process of the same template.
  const numbering: Numbering = ({ name, template }) => {
    if (!isSettled) {
      byName.set(name, count);
      byTemplate.set(template, count);
      count += template.edges.length;
    }
    return byName.get(name) ?? byTemplate.get(template) ?? 0;
  };
  const instances = new NetworkInstances(network, numbering);
  const composition = instances.asWritten(diagnostics);
  isSettled = true;
  const model: Model | undefined = composition && {
    file: network.file,
    name: undefined,
    // A template serves several processes and queries, so it is no mistake if one leaves a part of it unused.
    ignored: UNUSED_PARTS,
    ...partsOf(composition.processes),
    lacksTargets: true,
    queries: (queryFile) =>
      readQueries(
        [...network.queries.map(({ formula }) => formula), ...(queryFile ? formulasIn(queryFile) : [])],
        composition.processes.some(({ template }) =>
          template.edges.some(({ controllable }) => !controllable),
        ),
        (expression) => composition.program.constant(expression),
      ),
    revision: revisionOf(network, buildModel),
    hasLocationWith: (name, constants) => instances.hasLocation(name, constants),
    instantiate: (scenario) => instances.instantiate(scenario),
  };
  const templates = composition ? [...byTemplate.keys()] : network.templates;
  return loaded(model, [...diagnostics, ...networkWarnings(network, templates)]);
}

function partsOf(processes: readonly Process[]): Pick<Model, 'locations' | 'transitions'> {
  const locations: LocationPart[] = [];
  const transitions: TransitionPart[] = [];
  for (const { template, locations: own } of processes) {
    const first = locations.length;
    for (const { name, written } of own) locations.push({ name, place: written.place, target: false });
    for (const { from, to, place } of template.edges) {
      const name = `${own[from].name} → ${own[to].written.name}`;
      transitions.push({ name, from: first + from, to: first + to, place });
    }
  }
  return { locations, transitions };
}
