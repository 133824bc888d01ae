/** The processes that the system line stands for, each with its parameters bound. */
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  quoted,
  type Written,
} from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import { listNames, suggestion } from '../../diagnostics/names.js';
import type { Argument, Scope } from './semantics/scope.js';
import { parseParameters, parseSystem } from './syntax/parse.js';
import type { Expression, Instantiation, Name, Parameter } from './syntax/tree.js';
import type { Network, Template } from './xml/network.js';

const MAX_PROCESSES = 1000;

export interface Instance {
  /** As in `Arm` or `Belt(1,2)`. */
  readonly name: string;
  readonly template: Template;
  readonly scope: Scope;
}

/** A template, or an instantiation of one. */
interface Blueprint {
  readonly template: Template;
  readonly parameters: readonly Parameter[];
  /** Where the parameters are written. */
  readonly source: Written;
  readonly base?: { readonly blueprint: Blueprint; readonly operands: readonly Expression[] };
}

export class Instantiator {
  /** One with a mistake is there, but undefined. */
  private readonly instantiations = new Map<string, Blueprint | undefined>();

  constructor(
    private readonly network: Network,
    private readonly global: Scope,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** In the order of the system line. They are all there only if no error was reported. */
  instances(): Instance[] {
    const { system } = this.network;
    const section = attempt(system, this.diagnostics, () => parseSystem(system.text));
    if (!section) return [];
    for (const declaration of section.declarations) {
      if (declaration.kind === 'instantiation') this.define(declaration);
      else if (!this.global.declare(system, [declaration])) return [];
    }
    const instances: Instance[] = [];
    const listed = new Set<string>();
    for (const process of section.processes) {
      if (listed.has(process.name)) {
        this.refuse(process, 'bad-name', 'is on the system line twice; give each instance a name of its own');
      } else {
        listed.add(process.name);
        instances.push(...this.instancesOf(process, MAX_PROCESSES - instances.length));
      }
    }
    return instances;
  }

  private define(instantiation: Instantiation): void {
    const { name, parameters, template, operands } = instantiation;
    if (this.instantiations.has(name))
      return this.refuse(instantiation, 'bad-name', 'is instantiated twice; rename one of them');
    const blueprint = this.find(template);
    const fits = blueprint?.parameters.length === operands.length;
    if (blueprint && !fits) {
      const { length } = blueprint.parameters;
      const wanted = `${length} ${length === 1 ? 'argument' : 'arguments'}`;
      this.refuse(
        template,
        'expression-type',
        `takes ${wanted}, not ${operands.length}; give one for each parameter`,
      );
    }
    const source = this.network.system;
    this.instantiations.set(
      name,
      fits ? { template: blueprint.template, parameters, source, base: { blueprint, operands } } : undefined,
    );
  }

  private find(name: Name): Blueprint | undefined {
    if (this.instantiations.has(name.name)) return this.instantiations.get(name.name);
    const { templates } = this.network;
    const template = templates.find((each) => each.name.text === name.name);
    if (!template) {
      const known = [...templates.map((each) => each.name.text), ...this.instantiations.keys()];
      const remedy = suggestion(name.name, known) ?? `there are ${listNames(known)}`;
      this.refuse(name, 'unknown-name', `is no template and no earlier instantiation; ${remedy}`);
      return undefined;
    }
    const source = template.parameters;
    const parameters = attempt(source, this.diagnostics, () => parseParameters(source.text));
    return parameters && { template, parameters, source };
  }

  /** One for each combination of values of the parameters that are left open. */
  private instancesOf(process: Name, room: number): Instance[] {
    const blueprint = this.find(process);
    if (!blueprint) return [];
    const { template, parameters, source } = blueprint;
    this.diagnostics.push(...template.refusals);
    if (template.refusals.length > 0) return [];
    const ranges = parameters.map((parameter) => this.global.valuesOf(source, parameter) ?? []);
    if (ranges.reduce((count, { length }) => count * length, 1) > room) {
      const message = `brings the system to more processes than the limit of ${MAX_PROCESSES}; narrow the ranges of the parameters`;
      this.refuse(process, 'too-large', message);
      return [];
    }
    return ranges
      .reduce<number[][]>((all, range) => all.flatMap((some) => range.map((value) => [...some, value])), [[]])
      .flatMap((values) => {
        const name = values.length > 0 ? `${process.name}(${values.join()})` : process.name;
        const scope = this.bind(name, blueprint, values);
        return scope?.declare(template.declarations) ? { name, template, scope } : [];
      });
  }

  private bind(
    name: string,
    blueprint: Blueprint,
    operands: readonly (Argument | number)[],
  ): Scope | undefined {
    const { parameters, source, base } = blueprint;
    const scope = this.global.inner(name);
    if (!parameters.every((parameter, index) => scope.bind(source, parameter, operands[index])))
      return undefined;
    if (!base) return scope;
    return this.bind(
      name,
      base.blueprint,
      base.operands.map((tree) => ({ scope, source, tree })),
    );
  }

  private refuse({ name, offset }: Name, code: DiagnosticCode, problem: string): void {
    this.diagnostics.push(diagnosticAt(this.network.system.at(offset), code, `${quoted(name)} ${problem}`));
  }
}
