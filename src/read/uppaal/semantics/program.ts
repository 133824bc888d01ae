/** All the declarations of a network under one scenario, and the layout of its state vector. */
import type { Diagnostic, Written } from '../../../diagnostics/diagnostic.js';
import type { Valuation } from '../../../game/game.js';
import { Rational } from '../../../math/rational.js';
import type { Override } from '../../../model/model-file.js';
import type { Vector } from '../../expansion/system.js';
import { parseExpression } from '../syntax/parse.js';
import { type Entity, Names, type Process, type Usage } from './context.js';
import { constantOf } from './expressions.js';
import type { Program, Where } from './interface.js';
import { compileGuard } from './labels.js';
import { Machine } from './machine.js';
import { Overrides } from './overrides.js';
import { HINTS, NameScope } from './scope.js';
import { literal } from './terms.js';
import { integers } from './types.js';

/** The special functions that run before the start, in this order. The other two run once the answer is known. */
const BEFORE_START = ['__ON_CONSTRUCT__', '__ON_BEGIN__'];

/** The model's own declarations may hide these. */
function builtIns(): Names {
  const names = new Names();
  const add = (name: string, entity: Entity): unknown => names.own.set(name, entity);
  add('cost', { kind: 'cost' });
  for (const hint of HINTS) add(hint, { kind: 'hint' });
  for (const bits of [8, 16, 32]) {
    const half = 2 ** (bits - 1);
    add(`INT${bits}_MIN`, literal(-half));
    add(`INT${bits}_MAX`, literal(half - 1));
    add(`int${bits}_t`, { kind: 'type', type: integers(-half, half - 1), constant: false });
    if (bits === 32) continue;
    add(`UINT${bits}_MAX`, literal(2 * half - 1));
    add(`uint${bits}_t`, { kind: 'type', type: integers(0, 2 * half - 1), constant: false });
  }
  return names;
}

export function createProgram(given: readonly Override[], diagnostics: Diagnostic[]): Program {
  const machine = new Machine();
  const overrides = new Overrides(given, machine, diagnostics);
  const global = new NameScope({ machine, overrides, diagnostics }, new Names(builtIns()), '');
  const processes = new Map<string, Process>();
  const scopes = [global];
  const { clocks, variables, initial } = machine;
  return {
    global,
    clocks,
    variables,
    initial,
    overridden: () => overrides.finish(),

    addProcess(name, scope, locations, start): number {
      const slot = machine.reserve(name, integers(0, locations.length - 1), start);
      processes.set(name, { slot, locations, names: (scope as NameScope).names.own });
      scopes.push(scope as NameScope);
      return slot;
    },

    start(): void {
      BEFORE_START.every((name) => scopes.every((scope) => scope.runSpecial(name)));
    },

    constant(source: Written): number | undefined {
      const quiet = new NameScope({ machine, overrides, diagnostics: [] }, global.names, '');
      return quiet.attempt(source, (context) => constantOf(context, parseExpression(source.text)));
    },

    valuation(vector: Vector): Valuation {
      return new Map(
        variables.map(({ name, slot, isBoolean }) => [
          name,
          isBoolean ? vector[slot] !== 0 : Rational.of(vector[slot]),
        ]),
      );
    },

    where(source: Written, scope = global): Where | undefined {
      return (scope as NameScope).attempt(source, (context) => {
        const { evaluate } = compileGuard(
          { ...context, processes },
          parseExpression(source.text),
          'a condition',
        );
        return { evaluate, ...namedBy(machine, context.usage) };
      });
    },
  };
}

function namedBy(machine: Machine, { reads, processes }: Usage): Omit<Where, 'evaluate'> {
  const addresses = new Set<number>();
  for (const { start, size } of reads) for (let i = 0; i < size; i++) addresses.add(start + i);
  return {
    clocks: [...addresses]
      .filter((at) => machine.cell(at).type.kind === 'clock')
      .map((at) => machine.load(at)),
    variables: machine.variables.filter(({ slot }) => addresses.has(slot)),
    processes: [...processes],
  };
}
