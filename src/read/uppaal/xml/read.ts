/** UPPAAL's XML to a Network. */
import type { XmlElement } from '@rgrove/parse-xml';
import { diagnosticAt, type Loaded, loaded, quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { Refusal, Source } from '../../document/source.js';
import { childrenOf, ElementReader } from './elements.js';
import type { Network, Query, Template } from './network.js';
import { decodeXml, parseRoot } from './parse-xml.js';
import { readTemplate } from './read-template.js';
import { isAllComment, joined, trimmed } from './text.js';

/** What is wrong within a template is left in its `refusals`. */
export function readNetwork(file: string, content: Uint8Array | string): Loaded<Network> {
  let source = new Source(file, '');
  try {
    source = new Source(file, decodeXml(content));
    return readRoot(parseRoot(source), source);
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

/** Queries change no answer, so their options and stored results are passed over. */
function readQueries(root: XmlElement, reader: ElementReader): Query[] {
  return childrenOf(root, 'queries')
    .flatMap((queries) => childrenOf(queries, 'query'))
    .flatMap((query) =>
      childrenOf(query, 'formula').map((formula) => ({
        formula: trimmed(reader.textOf(formula)),
        comment: childrenOf(query, 'comment').at(0)?.text.trim() ?? '',
      })),
    )
    .filter(({ formula }) => !isAllComment(formula));
}
