/** UPPAAL's XML to a Network. */
import type { XmlElement } from '@rgrove/parse-xml';
import { diagnosticAt, type Loaded, loaded, quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { refuseDamaged } from '../../document/decode.js';
import { Refusal, Source } from '../../document/source.js';
import { readXta } from '../xta.js';
import { childrenOf, ElementReader } from './elements.js';
import type { Network, Template, TemplateEdge, TemplateLocation, WrittenQuery } from './network.js';
import { decodeXml, parseRoot } from './parse-xml.js';
import { isAllComment, joined, trimmed } from './text.js';

/** Reads the text form too, if the file's name says so. In XML, what is wrong within a template is left in its `refusals`. */
export function readNetwork(file: string, content: Uint8Array | string): Loaded<Network> {
  let source = new Source(file, '');
  try {
    source = new Source(file, decodeXml(content));
    if (!/\.xta$/i.test(file)) return readRoot(parseRoot(source), source);
    refuseDamaged(source);
    return readXta(source);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    source.report(error.offset, error.code, error.message);
    return { value: undefined, diagnostics: source.diagnostics() };
  }
}

function readRoot(root: XmlElement, source: Source): Loaded<Network> {
  const reader = new ElementReader(source);
  reader.checkShape(root);
  const imports = trimmed(reader.text(root, 'imports'));
  if (!isAllComment(imports)) {
    const message =
      '<imports> is not supported, since no other file is read; copy what it names into this model';
    reader.problems.push(diagnosticAt(imports.at(), 'unsupported', message));
  }
  const network = {
    file: source.file,
    place: reader.placeOf(root),
    declarations: reader.text(root, 'declaration'),
    templates: readTemplates(root, reader, source),
    system: readSystem(root, reader),
    queries: readQueries(root, reader),
  };
  return loaded(network, reader.problems);
}

function readTemplates(root: XmlElement, reader: ElementReader, source: Source): Template[] {
  const templates = new Map<string, Template>();
  for (const element of [...childrenOf(root, 'template'), ...childrenOf(root, 'lsc')]) {
    const name = trimmed(reader.text(element, 'name'));
    if (name.text === '') {
      reader.report(element, 'missing-key', 'this template has no name; give it one');
    } else if (templates.has(name.text)) {
      reader.report(element, 'bad-name', `two templates are called ${quoted(name.text)}; rename one`);
    } else {
      const read = element.name === 'lsc' ? readChart : readTemplate;
      templates.set(name.text, read(element, name, new ElementReader(source)));
    }
  }
  return [...templates.values()];
}

function readChart(element: XmlElement, name: Written, reader: ElementReader): Template {
  const message = `live sequence charts (LSC) are not supported; take ${quoted(name.text)} out of the system`;
  reader.report(element, 'unsupported', message);
  const place = reader.placeOf(element);
  return {
    name,
    place,
    parameters: reader.text(element, 'parameter'),
    declarations: { text: '', at: () => place },
    locations: [],
    initial: 0,
    edges: [],
    refusals: reader.problems,
  };
}

function readSystem(root: XmlElement, reader: ElementReader): Written {
  const [instantiation, system] = [reader.text(root, 'instantiation'), reader.text(root, 'system')];
  if (isAllComment(instantiation) && isAllComment(system)) {
    const message =
      'the model does not say which processes run; list them in <system>, as in "system Plant;"';
    reader.problems.push(diagnosticAt(system.at(), 'missing-key', message));
  }
  return isAllComment(instantiation) ? system : joined(instantiation, system);
}

/** The other outcomes, such as `maybe_true`, claim nothing. */
const OUTCOMES: ReadonlyMap<string | undefined, boolean> = new Map([
  ['success', true],
  ['failure', false],
]);

/** Queries change no answer, so their options and stored results are passed over. */
function readQueries(root: XmlElement, reader: ElementReader): WrittenQuery[] {
  return childrenOf(root, 'queries')
    .flatMap((queries) => childrenOf(queries, 'query'))
    .flatMap((query) =>
      childrenOf(query, 'formula').map((formula) => ({
        formula: trimmed(reader.textOf(formula)),
        comment: childrenOf(query, 'comment').at(0)?.text.trim() ?? '',
        expect: OUTCOMES.get(childrenOf(query, 'expect').at(0)?.attributes.outcome),
      })),
    )
    .filter(({ formula }) => !isAllComment(formula));
}

const HARMLESS_LABEL = /^(?:comments?|testcode(?:Enter|Exit)?|exponentialrate)$/;

/** `reader` must be the template's own, as its problems become the template's refusals. */
function readTemplate(element: XmlElement, name: Written, reader: ElementReader): Template {
  reader.checkShape(element);
  const written = [...childrenOf(element, 'location'), ...childrenOf(element, 'branchpoint')];
  const locations = written.map((location) => readLocation(location, reader));
  const ends = new Ends(written, reader);
  const names = new Set<string>();
  locations.forEach((location, index) => {
    const message = `two locations of this template are called ${quoted(location.name)}; rename one`;
    if (names.has(location.name)) reader.report(written[index], 'bad-name', message);
    names.add(location.name);
  });
  return {
    name,
    place: reader.placeOf(element),
    parameters: reader.text(element, 'parameter'),
    declarations: reader.text(element, 'declaration'),
    locations,
    initial: ends.find(element, 'init', 'mark one of its locations as initial') ?? 0,
    edges: childrenOf(element, 'transition').flatMap((edge) => readEdge(edge, ends, reader) ?? []),
    refusals: reader.problems,
  };
}

/** Finds a template's locations by id. */
class Ends {
  private readonly indices = new Map<string, number>();

  constructor(
    locations: readonly XmlElement[],
    private readonly reader: ElementReader,
  ) {
    locations.forEach((location, index) => {
      const { id } = location.attributes;
      if (!id) {
        reader.report(location, 'missing-key', 'this <location> has no "id"; give it one');
      } else if (this.indices.has(id)) {
        reader.report(location, 'duplicate-key', `two locations have the id ${quoted(id)}; change one`);
      } else {
        this.indices.set(id, index);
      }
    });
  }

  find(parent: XmlElement, name: string, remedy: string): number | undefined {
    const reference = this.reader.optional(parent, name);
    const id = reference?.attributes.ref;
    if (!reference || id === undefined) {
      this.reader.report(parent, 'missing-key', `this <${parent.name}> has no <${name} ref="…"/>; ${remedy}`);
      return undefined;
    }
    if (!this.indices.has(id)) {
      const message = `no location of this template has the id ${quoted(id)}; ${remedy}`;
      this.reader.report(reference, 'unknown-location', message);
    }
    return this.indices.get(id);
  }
}

function readLocation(element: XmlElement, reader: ElementReader): TemplateLocation {
  reader.checkShape(element);
  const name = reader.text(element, 'name').text.trim();
  const isPoint = element.name === 'branchpoint';
  const kinds = (['urgent', 'committed'] as const).filter((kind) => reader.optional(element, kind));
  if (kinds.length > 1) {
    reader.report(element, 'duplicate-key', 'this location is both urgent and committed; keep only one');
  }
  return {
    name: name || `_${element.attributes.id ?? ''}`,
    isNamed: name !== '',
    place: reader.placeOf(element),
    kind: isPoint ? 'branch point' : (kinds.at(0) ?? 'normal'),
    invariant: readLabels(element, isPoint ? [] : ['invariant'], reader).get('invariant'),
  };
}

function readEdge(element: XmlElement, ends: Ends, reader: ElementReader): TemplateEdge | undefined {
  reader.checkShape(element);
  const labels = readLabels(
    element,
    ['select', 'guard', 'synchronisation', 'assignment', 'probability'],
    reader,
  );
  const { controllable = 'true' } = element.attributes;
  if (controllable !== 'true' && controllable !== 'false') {
    const message = `"controllable" is ${quoted(controllable)}; write "true" or "false"`;
    reader.report(element, 'wrong-type', message);
  }
  const [from, to] = ['source', 'target'].map((end) =>
    ends.find(element, end, 'join the edge to a location'),
  );
  if (from === undefined || to === undefined) return undefined;
  return {
    place: reader.placeOf(element),
    from,
    to,
    controllable: controllable === 'true',
    select: labels.get('select'),
    guard: labels.get('guard'),
    synchronisation: labels.get('synchronisation'),
    update: labels.get('assignment'),
    weight: labels.get('probability'),
  };
}

function readLabels(
  parent: XmlElement,
  kinds: readonly string[],
  reader: ElementReader,
): Map<string, Written> {
  const labels = new Map<string, Written>();
  for (const label of childrenOf(parent, 'label')) {
    const { kind = '' } = label.attributes;
    if (HARMLESS_LABEL.test(kind)) continue;
    reader.checkShape(label);
    const text = trimmed(reader.textOf(label));
    if (isAllComment(text)) continue;
    if (!kinds.includes(kind)) {
      reader.refuseUnknown(label, 'a label of the kind', kind, kinds);
    } else if (labels.has(kind)) {
      reader.report(label, 'duplicate-key', `this <${parent.name}> has a second ${kind} label; join the two`);
    } else {
      labels.set(kind, text);
    }
  }
  return labels;
}
