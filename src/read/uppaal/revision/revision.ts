/** The revisions of a UPPAAL model. Changes are undone in its network, which is then built like any other. */
import type { Loaded } from '../../../diagnostics/diagnostic.js';
import type { ModelFile } from '../../../model/model-file.js';
import type { Difference, Revision } from '../../../model/revision.js';
import { pairUp } from '../../pair-up.js';
import type { Network, Template } from '../xml/network.js';
import { compareDeclarations } from './declarations.js';
import { Ledger, type Undoable } from './ledger.js';
import { givenNames, LABELS } from './match.js';
import { TemplateComparison } from './template.js';
import { namesIn } from './words.js';

type Build = (network: Network) => Loaded<ModelFile>;

export function revisionOf(network: Network, build: Build): Revision {
  return new NetworkRevision(network, build);
}

class NetworkRevision implements Revision {
  constructor(
    private readonly network: Network,
    private readonly build: Build,
  ) {}

  since(base: Revision): Difference | undefined {
    if (!(base instanceof NetworkRevision)) return undefined;
    const [old, now] = [base.network, this.network];
    const ledger = new Ledger();
    const [olds, news] = [usedTemplates(old), usedTemplates(now)];
    const pairs = pairUp(olds, news, [
      ({ name }) => name.text,
      (template) => JSON.stringify(givenNames(template).sort()),
    ]);
    const lasting = new Set(pairs.values());
    const templates = [
      ...news.map((template) => {
        const was = pairs.get(template);
        return was
          ? new TemplateComparison(was, template, ledger).result()
          : wholeTemplate(template, false, now, ledger);
      }),
      ...olds.filter((each) => !lasting.has(each)).map((each) => wholeTemplate(each, true, now, ledger)),
    ];
    // The spec speaks in today's names, so the base is read in them too.
    const renames = new Map([...pairs].map(([is, was]) => [was.name.text, is.name.text]));
    const oldSystem = {
      ...old.system,
      text: old.system.text.replace(/\w+/g, (word) => renames.get(word) ?? word),
    };
    const system = compareDeclarations(oldSystem, now.system, ledger);
    const declarations = compareDeclarations(old.declarations, now.declarations, ledger);
    const { entries, changes } = ledger.close();
    return {
      changes,
      undo: (indices) => {
        const undone = new Set(entries.filter((_, index) => indices.has(index)));
        const network = {
          ...now,
          declarations: declarations(undone),
          templates: templates.flatMap((template) => template(undone) ?? []),
          system: system(undone),
        };
        return network.templates.every(isWhole) ? this.build(network).value : undefined;
      },
    };
  }
}

/** A template that the system does not name changes nothing, and one with refusals cannot be in a valid system. */
function usedTemplates({ templates, system }: Network): Template[] {
  const named = new Set(namesIn(system));
  return templates.filter(({ name, refusals }) => named.has(name.text) && refusals.length === 0);
}

function wholeTemplate(
  template: Template,
  isGone: boolean,
  today: Network,
  ledger: Ledger,
): Undoable<Template | undefined> {
  const { name, parameters, declarations, locations, edges } = template;
  const texts = [
    parameters,
    declarations,
    ...locations.map(({ invariant }) => invariant),
    ...edges.flatMap((edge) => LABELS.map((label) => edge[label])),
  ];
  const text = locations.map((location) => location.name).join(', ');
  const place = isGone ? today.system.at() : template.place;
  const owner = { scope: [], subject: `template ${name.text}`, place };
  const entry = ledger.addWhole(owner, isGone, text, texts.flatMap(namesIn), [name.text]);
  return (undone) => (undone.has(entry) === isGone ? template : undefined);
}

/** False if a location has been taken away from under an edge, or from under the start. */
function isWhole({ initial, edges }: Template): boolean {
  return initial >= 0 && edges.every(({ from, to }) => from >= 0 && to >= 0);
}
