import type { XmlElement } from '@rgrove/parse-xml';
import { quoted, type Written } from '../../../diagnostics/diagnostic.js';
import { childrenOf, type ElementReader } from './elements.js';
import type { Template, TemplateEdge, TemplateLocation } from './network.js';
import { isAllComment, trimmed } from './text.js';

const HARMLESS_LABEL = /^(?:comments?|testcode(?:Enter|Exit)?)$/;
const CHANCE = 'nothing is left to chance in a game';
const REFUSED_LABELS: ReadonlyMap<string, string> = new Map([
  [
    'probability',
    `probabilities are not supported: ${CHANCE}; remove the weight, and let the environment choose`,
  ],
  [
    'exponentialrate',
    `exponential rates are not supported: ${CHANCE}; remove the rate, and bound the wait with an invariant`,
  ],
]);

/** `reader` must be the template's own, as its problems become the template's refusals. */
export function readTemplate(element: XmlElement, name: Written, reader: ElementReader): Template {
  reader.checkShape(element);
  const written = childrenOf(element, 'location');
  const locations = written.map((location) => readLocation(location, reader));
  const ends = new Ends(element, reader);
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
  /** A branch point has no index. */
  private readonly indices = new Map<string | undefined, number | undefined>();

  constructor(
    template: XmlElement,
    private readonly reader: ElementReader,
  ) {
    childrenOf(template, 'location').forEach((location, index) => {
      const { id } = location.attributes;
      if (!id) {
        reader.report(location, 'missing-key', 'this <location> has no "id"; give it one');
      } else if (this.indices.has(id)) {
        reader.report(location, 'duplicate-key', `two locations have the id ${quoted(id)}; change one`);
      } else {
        this.indices.set(id, index);
      }
    });
    for (const point of childrenOf(template, 'branchpoint')) {
      const message = `branch points are not supported: ${CHANCE}; use a committed location with uncontrollable edges`;
      reader.report(point, 'unsupported', message);
      this.indices.set(point.attributes.id, undefined);
    }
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
  const kinds = (['urgent', 'committed'] as const).filter((kind) => reader.optional(element, kind));
  if (kinds.length > 1) {
    reader.report(element, 'duplicate-key', 'this location is both urgent and committed; keep only one');
  }
  return {
    name: name || `_${element.attributes.id ?? ''}`,
    isNamed: name !== '',
    place: reader.placeOf(element),
    kind: kinds.at(0) ?? 'normal',
    invariant: readLabels(element, ['invariant'], reader).get('invariant'),
  };
}

function readEdge(element: XmlElement, ends: Ends, reader: ElementReader): TemplateEdge | undefined {
  reader.checkShape(element);
  const labels = readLabels(element, ['select', 'guard', 'synchronisation', 'assignment'], reader);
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
    const refusal = REFUSED_LABELS.get(kind);
    if (refusal) {
      reader.report(label, 'unsupported', refusal);
    } else if (!kinds.includes(kind)) {
      reader.refuseUnknown(label, 'a label of the kind', kind, kinds);
    } else if (labels.has(kind)) {
      reader.report(label, 'duplicate-key', `this <${parent.name}> has a second ${kind} label; join the two`);
    } else {
      labels.set(kind, text);
    }
  }
  return labels;
}
