/** A network's games, one for each scenario. */
import { type Diagnostic, distinct } from '../../../diagnostics/diagnostic.js';
import type { Instantiation, Override, Scenario } from '../../../model/model-file.js';
import { Expansions, explainedBy, type Reading } from '../../expansion/instantiate.js';
import { DEFAULT_MAX_STATES } from '../../limits.js';
import { conditionWarnings } from '../warnings.js';
import type { Network } from '../xml/network.js';
import { compose, type Composition, type Numbering } from './processes.js';
import { Selection } from './select.js';
import { NetworkSystem } from './system.js';

/** What has been worked out for one setting of the constants. */
interface Variant {
  readonly key: string;
  readonly composition: Composition;
  /** Where its program reports. Emptied after each use. */
  readonly problems: Diagnostic[];
  readonly expansions: Expansions;
}

export class NetworkInstances {
  /** Only the last values of the constants are kept, or a sweep over many would hold all of their games. */
  private latest: Variant | undefined;

  constructor(
    private readonly network: Network,
    private readonly numbering: Numbering,
  ) {}

  /** With the model's own constants. Reports what takes no expansion to see. */
  asWritten(diagnostics: Diagnostic[]): Composition | undefined {
    const composition = this.variant([], diagnostics)?.composition;
    if (composition) new Selection(composition, diagnostics).initialStart();
    return composition;
  }

  hasLocation(name: string, overrides: readonly Override[]): boolean {
    const processes = this.variant(overrides, [])?.composition.processes ?? [];
    return processes.some(({ locations }) => locations.some((location) => location.name === name));
  }

  instantiate(scenario: Scenario): Instantiation {
    const { from, to, avoid, recurrent, maxStates = DEFAULT_MAX_STATES } = scenario;
    const diagnostics: Diagnostic[] = [];
    const variant = this.variant(scenario.constants ?? [], diagnostics);
    if (!variant) return { value: undefined, diagnostics };
    const { composition, problems, expansions } = variant;
    const { program, constants } = composition;
    // A scenario that ran out of time may have left some behind.
    problems.length = 0;
    const selection = new Selection(composition, problems);
    const starts = from ? selection.starts(from, maxStates) : selection.initialStart();
    const system = new NetworkSystem(composition, {
      to: to && selection.picks(to, 'to'),
      avoid: avoid && selection.picks(avoid, 'avoid'),
      recurrent,
    });
    const reading: Reading = {
      system,
      starts,
      initial: system.situation(system.initial).location,
      constants,
      spread: (vectors, ranging) =>
        program.variables.map(({ name, slot, min, max }) => ({
          name,
          values: ranging.includes(slot) ? max - min + 1 : vectors.spread(slot),
        })),
    };
    const result = explainedBy(constants, expansions.instantiate(scenario, reading, problems.splice(0)));
    const conditions = [from, to, avoid].flatMap((selector = []) => selector.map(({ where }) => where));
    return { ...result, diagnostics: [...result.diagnostics, ...conditionWarnings(conditions)] };
  }

  private variant(overrides: readonly Override[], diagnostics: Diagnostic[]): Variant | undefined {
    const key = JSON.stringify(overrides.map(({ name, value }) => [name.text, value.text]));
    if (this.latest?.key === key) return this.latest;
    const problems: Diagnostic[] = [];
    const composition = compose(this.network, overrides, this.numbering, problems);
    // Every instance of a template meets the same mistakes.
    diagnostics.push(...distinct(problems.splice(0)));
    if (!composition) return undefined;
    return (this.latest = { key, composition, problems, expansions: new Expansions() });
  }
}
