/** A model's games, one for each scenario. Each distinct game is built once. */
import { type Diagnostic, diagnosticAt, hasError, quoted } from '../../diagnostics/diagnostic.js';
import type { LocationIndex } from '../../diagnostics/names.js';
import { both } from '../../game/conditions.js';
import type { Valuation } from '../../game/game.js';
import type { Instantiation, Scenario } from '../../model/model-file.js';
import { Expansions, explainedBy, type Reading } from '../expansion/instantiate.js';
import { atZero, type Starts } from '../expansion/starts.js';
import { Fault } from '../expansion/system.js';
import { describeValuation } from '../expansion/valuation.js';
import { VectorSet } from '../expansion/vector-set.js';
import type { Compiler } from '../expression/compiler.js';
import { DEFAULT_MAX_STATES } from '../limits.js';
import type { Definition } from './definition.js';
import { Evaluator } from './evaluator.js';
import { unfitTargets } from './recurrent.js';
import { Selection } from './select.js';
import { readOverrides, settle } from './settings.js';
import { ModelSystem } from './system.js';

/** What has been worked out for one setting of the constants. */
interface Variant {
  readonly evaluator: Evaluator;
  readonly expansions: Expansions;
}

export class Instances {
  /** Only the last values of the constants are kept, or a sweep over many would hold all of their games. */
  private latest: { readonly key: string; readonly variant: Variant } | undefined;

  constructor(
    private readonly definition: Definition,
    private readonly locations: LocationIndex,
    private readonly compiler: Compiler,
  ) {}

  /** What is wrong with the model's own constants, ranges and start, which takes no expansion to see. */
  problemsAsWritten(): Diagnostic[] {
    const diagnostics: Diagnostic[] = [];
    const variant = this.variant(new Map(), diagnostics);
    if (variant) this.initialStart(variant.evaluator, diagnostics);
    return diagnostics;
  }

  instantiate(scenario: Scenario): Instantiation {
    const diagnostics: Diagnostic[] = [];
    const constants = readOverrides(this.definition, scenario.constants ?? [], diagnostics);
    if (hasError(diagnostics)) return { value: undefined, diagnostics };
    return explainedBy(constants, this.withConstants(scenario, constants));
  }

  private withConstants(scenario: Scenario, constants: Valuation): Instantiation {
    const { definition } = this;
    const { from, to, avoid, recurrent = false, maxStates = DEFAULT_MAX_STATES } = scenario;
    const diagnostics: Diagnostic[] = [];
    const variant = this.variant(constants, diagnostics);
    if (!variant) return { value: undefined, diagnostics };
    const { evaluator } = variant;
    const selection = new Selection(definition, evaluator, this.locations, this.compiler, diagnostics);
    const starts = from ? selection.starts(from, maxStates) : this.initialStart(evaluator, diagnostics);
    const system = new ModelSystem(
      definition,
      evaluator,
      to && selection.picks(to, 'to'),
      avoid && selection.picks(avoid, 'avoid'),
      recurrent,
    );
    const reading: Reading = {
      system,
      starts,
      initial: definition.locations[definition.initial].name,
      constants,
      spread: (vectors, ranging) =>
        evaluator.settings.variables.map(({ name, min, max }, index) => ({
          name,
          values: ranging.includes(index)
            ? Math.min(Number(max.sub(min).numerator) + 1, Number.MAX_SAFE_INTEGER)
            : vectors.spread(index + 1),
        })),
      inspect: (game) => (recurrent ? unfitTargets(definition, game) : []),
    };
    return variant.expansions.instantiate(scenario, reading, diagnostics);
  }

  private variant(overrides: Valuation, diagnostics: Diagnostic[]): Variant | undefined {
    const settings = settle(this.definition, overrides, diagnostics);
    if (!settings) return undefined;
    const key = settings.constants.join();
    if (this.latest?.key !== key)
      this.latest = { key, variant: { evaluator: new Evaluator(settings), expansions: new Expansions() } };
    return this.latest.variant;
  }

  private initialStart(evaluator: Evaluator, diagnostics: Diagnostic[]): Starts {
    const { clocks: names, initial, locations, variables } = this.definition;
    const { name, invariant: formula } = locations[initial];
    const vector = evaluator.initialVector(initial);
    const clocks = [atZero(names)];
    const invariant = evaluator.invariant(formula, vector);
    if (formula && !(invariant instanceof Fault) && both(clocks, [invariant]).length === 0) {
      const values = variables.length > 0 ? ` and ${describeValuation(evaluator.variables(vector))}` : '';
      const message =
        `a play starts in ${quoted(name)} with every clock at 0${values}, which breaks this invariant; ` +
        'move a lower bound to the guards of the transitions that leave it';
      diagnostics.push(diagnosticAt(formula.source.at(), 'start-outside-invariant', message));
    }
    const vectors = new VectorSet(vector.length);
    vectors.add(vector);
    return { vectors, clocks: [clocks] };
  }
}
