/** Reads elements strictly: whatever is not known to be harmless is reported. UPPAAL skips text between elements. */
import { XmlElement } from '@rgrove/parse-xml';
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  type Place,
  quoted,
  type Written,
} from '../../../diagnostics/diagnostic.js';
import { suggestion } from '../../../diagnostics/names.js';
import { MAX_PROBLEMS, type Source } from '../../document/source.js';
import { textOf } from './text.js';

interface Shape {
  readonly attributes?: readonly string[];
  /** Without any, it holds text. */
  readonly children?: readonly string[];
}

const REFERENCE: Shape = { attributes: ['ref'], children: [] };
const EMPTY: Shape = { children: [] };
const SHAPES: Readonly<Partial<Record<string, Shape>>> = {
  nta: { children: ['imports', 'declaration', 'template', 'lsc', 'instantiation', 'system', 'queries'] },
  template: {
    children: ['name', 'parameter', 'declaration', 'location', 'branchpoint', 'init', 'transition'],
  },
  location: { attributes: ['id'], children: ['name', 'label', 'urgent', 'committed'] },
  branchpoint: { attributes: ['id'], children: ['name', 'label'] },
  // `action` only names an edge for the editor.
  transition: {
    attributes: ['id', 'controllable', 'action'],
    children: ['source', 'target', 'label', 'nail'],
  },
  label: { attributes: ['kind'] },
  init: REFERENCE,
  source: REFERENCE,
  target: REFERENCE,
  urgent: EMPTY,
  committed: EMPTY,
};
const HARMLESS_ATTRIBUTE = /^(?:x|y|color|xml:space|xmlns(?::.*)?|xsi:\w*[sS]chemaLocation)$/;

export function childrenOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children
    .filter((node) => node instanceof XmlElement)
    .filter((child) => name === undefined || child.name === name);
}

export class ElementReader {
  readonly problems: Diagnostic[] = [];

  constructor(private readonly source: Source) {}

  placeOf({ start }: XmlElement): Place {
    return this.source.placeAt(start);
  }

  report(element: XmlElement, code: DiagnosticCode, message: string): void {
    if (this.problems.length > MAX_PROBLEMS) return;
    this.problems.push(diagnosticAt(this.placeOf(element), code, message));
  }

  /** `what` is such as `the attribute "weight"`. */
  refuseUnknown(element: XmlElement, what: string, name: string, known: readonly string[]): void {
    const remedy = suggestion(name, known) ?? 'it might change the answer, so remove it';
    this.report(element, 'unsupported', `${what} ${quoted(name)} is not supported here; ${remedy}`);
  }

  /** Looks at its attributes and at what it holds directly. */
  checkShape(element: XmlElement): void {
    const { attributes = [], children } = SHAPES[element.name] ?? {};
    for (const name of Object.keys(element.attributes)) {
      if (attributes.includes(name) || HARMLESS_ATTRIBUTE.test(name)) continue;
      this.refuseUnknown(element, 'the attribute', name, attributes);
    }
    for (const child of childrenOf(element)) {
      if (!children?.includes(child.name))
        this.refuseUnknown(child, 'the element', child.name, children ?? []);
    }
  }

  optional(parent: XmlElement, name: string): XmlElement | undefined {
    const found = childrenOf(parent, name);
    for (const extra of found.slice(1)) {
      this.report(extra, 'duplicate-key', `this <${parent.name}> has a second <${name}>; keep only one`);
    }
    if (found.length > 0) this.checkShape(found[0]);
    return found.at(0);
  }

  /** Empty, and placed at the parent, if there is no such child. */
  text(parent: XmlElement, name: string): Written {
    const child = this.optional(parent, name);
    return child ? this.textOf(child) : { text: '', at: () => this.placeOf(parent) };
  }

  textOf(element: XmlElement): Written {
    return textOf(this.source, element);
  }
}
