import { Fault } from '../../../../src/read/expansion/system.js';
import { createProgram } from '../../../../src/read/uppaal/semantics/program.js';
import { parseExpression, parseParameters } from '../../../../src/read/uppaal/syntax/parse.js';
import { ZERO } from '../../../../src/math/rational.js';

export const written = (text) => ({
  text,
  at: (offset = 0) => ({ file: text, line: 1, column: offset + 1 }),
});

/** A problem as its code and the text from its place on. */
const told = (code, { file, column }) => `${code} at ${file.slice(column - 1)}`;
const orFault = (value, show) =>
  value instanceof Fault ? told(value.code, value.source.at(value.offset)) : show(value);

export function model(declarations, constants = {}) {
  const diagnostics = [];
  const overrides = Object.entries(constants).map(([name, value]) => ({
    name: written(name),
    value: written(value),
  }));
  const program = createProgram(overrides, diagnostics);
  program.global.declare(written(declarations));
  const problems = () => diagnostics.map((one) => told(one.code, one)).join('\n');
  const values = (vector = program.initial) =>
    [...program.valuation(vector)].map(([name, value]) => `${name}=${value}`).join(' ');
  const conjunction = (constraints) =>
    constraints
      .map(
        ({ plus, minus, bound, strict }) =>
          `${program.clocks[plus] ?? ''}${minus < 0 ? '' : `-${program.clocks[minus]}`}${strict ? '<' : '<='}${bound}`,
      )
      .join(' & ') || 'true';
  const condition = (alternatives) => alternatives.map(conjunction).join(' | ') || 'false';

  const within = (scope) => ({
    scope,
    guard(text, vector = program.initial) {
      const guard = scope.guard(written(text));
      return guard ? orFault(guard.evaluate(vector), condition) : problems();
    },
    invariant(text) {
      const invariant = scope.invariant(written(text));
      if (!invariant) return problems();
      return orFault(
        invariant(program.initial),
        ({ clocks, rate }) => `${conjunction(clocks)}, rate ${rate}`,
      );
    },
    update(text) {
      const update = scope.update(written(text));
      if (!update || diagnostics.length > 0) return problems();
      const effects = { vector: [...program.initial], resets: [], cost: ZERO };
      return orFault(update(effects), () =>
        [
          values(effects.vector),
          ...effects.resets.map((clock) => `reset ${program.clocks[clock]}`),
          effects.cost.sign === 0 ? '' : `cost ${effects.cost}`,
        ]
          .filter(Boolean)
          .join(' '),
      );
    },
    channel(text, vector = program.initial) {
      const label = scope.synchronisation(written(text));
      return label ? orFault(label.channel(vector), ({ name }) => name) : problems();
    },
  });

  function process(name, parameters, operands, locals = '', locations = ['idle', 'busy']) {
    const scope = program.global.inner(name);
    parseParameters(parameters).forEach((parameter, i) =>
      scope.bind(written(parameters), parameter, {
        scope: program.global,
        source: written(operands[i]),
        tree: parseExpression(operands[i]),
      }),
    );
    scope.declare(written(locals));
    return { ...within(scope), slot: program.addProcess(name, scope, locations, 0) };
  }

  return { ...within(program.global), program, problems, values, condition, within, process };
}
