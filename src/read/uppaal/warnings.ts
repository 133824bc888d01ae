/** Warns of texts that are valid, but may not mean what their authors meant. */
import { type Diagnostic, diagnosticAt, type Written } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import type { Ambiguity } from './syntax/grouping.js';
import {
  parseDeclarations,
  parseExpression,
  parseGuard,
  parseParameters,
  type Parser,
  parseSelect,
  parseSynchronisation,
  parseSystem,
  parseUpdates,
} from './syntax/parse.js';
import type { Declaration, Instantiation, Name, Statement } from './syntax/tree.js';
import type { Network, Template } from './xml/network.js';

/** A text without these words need not be parsed again. */
const SUSPECT = /\b(?:not|and|or|imply|cost)\b/;
const HIDDEN_COST =
  'this "cost" hides the built-in one, so checks do not count what is added to it; remove the declaration to have that counted, or else rename it';

/** `variablesOf` gives the variables that the text declares. A text that cannot be parsed is the compiler's to report. */
function inspect<Tree>(
  source: Written | undefined,
  parse: Parser<Tree>,
  variablesOf: (tree: Tree) => readonly Name[] = () => [],
): Diagnostic[] {
  if (!source || !SUSPECT.test(source.text)) return [];
  const found: Ambiguity[] = [];
  const variables = attempt(source, [], () => variablesOf(parse(source.text, found))) ?? [];
  return [
    ...found.map(({ word, sign }) => {
      const message = `"${word.text}" is read as binding more tightly than "${sign.text}", as in today's UPPAAL, but up to 4.0 and in Tiga 0.17 it is the other way round; add parentheses to say which is meant`;
      return diagnosticAt(source.at(word.offset), 'ambiguous-grouping', message, 'warning');
    }),
    ...variables
      .filter(({ name }) => name === 'cost')
      .map(({ offset }) => diagnosticAt(source.at(offset), 'hidden-cost', HIDDEN_COST, 'warning')),
  ];
}

function variablesIn(nodes: readonly (Declaration | Instantiation | Statement | null)[]): Name[] {
  return nodes.flatMap((node): Name[] => {
    switch (node?.kind) {
      case 'variable':
        return [node];
      case 'function':
        return [...node.parameters, ...variablesIn([node.body])];
      case 'block':
        return variablesIn(node.statements);
      case 'if':
        return variablesIn([node.then, node.otherwise]);
      default:
        return node && 'body' in node ? variablesIn([node.body]) : [];
    }
  });
}

function templateWarnings(
  { parameters, declarations, locations, edges }: Template,
  hiding: typeof variablesIn,
): Diagnostic[] {
  return [
    ...inspect(parameters, parseParameters, (all) => all),
    ...inspect(declarations, parseDeclarations, hiding),
    ...locations.flatMap(({ invariant }) => inspect(invariant, parseGuard)),
    ...edges.flatMap(({ select, guard, synchronisation, update }) => [
      ...inspect(select, parseSelect),
      ...inspect(guard, parseGuard),
      ...inspect(synchronisation, parseSynchronisation),
      ...inspect(update, parseUpdates),
    ]),
  ];
}

const isClock = (node: Declaration | Instantiation | Statement | null): boolean =>
  node?.kind === 'variable' && node.dimensions.length === 0 && ['clock', 'hybrid'].includes(node.type.kind);

/** Of the templates, only those given. `hasCostClock`: a clock named `cost` is the cost, and so hides nothing. */
export function networkWarnings(
  { declarations, system }: Network,
  templates: readonly Template[],
  hasCostClock: boolean,
): Diagnostic[] {
  const hiding: typeof variablesIn = (nodes) =>
    variablesIn(nodes.filter((node) => !(hasCostClock && isClock(node))));
  return [
    ...inspect(declarations, parseDeclarations, hiding),
    ...templates.flatMap((template) => templateWarnings(template, hiding)),
    ...inspect(system, parseSystem, (section) => hiding(section.declarations)),
  ];
}

/** For the state condition of a query or a selector. */
export function conditionWarnings(condition: Written): Diagnostic[] {
  return inspect(condition, parseExpression);
}
