import { Fault } from '../../../../src/diagnostics/fault.js';
import { IMPOSSIBLE } from '../../../../src/game/conditions.js';
import { noEffects } from '../../../../src/model/expression/machine.js';
import { valuationOf } from '../../../../src/model/expression/memory.js';
import { Program } from '../../../../src/read/uppaal/semantics/program.js';
import { parseExpression, parseParameters } from '../../../../src/read/uppaal/syntax/parse.js';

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
  const program = new Program(overrides, diagnostics);
  const { memory, clocks, channels, evaluator } = program.layout;
  const initial = memory.state.values;
  program.global.declare(written(declarations));
  const problems = (found = diagnostics) => found.map((one) => told(one.code, one)).join('\n');
  const values = (vector = initial) =>
    [...valuationOf(memory, vector)].map(([name, value]) => `${name}=${value}`).join(' ');
  const conjunction = (constraints) =>
    constraints
      .map(
        ({ plus, minus, bound, strict }) =>
          `${clocks[plus] ?? ''}${minus < 0 ? '' : `-${clocks[minus]}`}${strict ? '<' : '<='}${bound}`,
      )
      .join(' & ') || 'true';
  const condition = (alternatives) => alternatives.map(conjunction).join(' | ') || 'false';

  const within = (scope) => ({
    scope,
    guard(text, vector = initial) {
      const guard = scope.guard(written(text));
      return guard ? orFault(evaluator.condition(guard, vector), condition) : problems();
    },
    invariant(text) {
      const { invariant, rate } = scope.invariant(written(text));
      if (!invariant) return problems();
      return orFault(evaluator.invariant(invariant), ([allowed]) =>
        allowed ? `${conjunction(allowed)}, rate ${evaluator.weight(rate)}` : conjunction(IMPOSSIBLE),
      );
    },
    update(text) {
      const [update] = scope.update(written(text));
      if (!update || diagnostics.length > 0) return problems();
      const effects = noEffects([...initial]);
      return orFault(evaluator.value(update, effects.vector, effects), () =>
        [
          values(effects.vector),
          ...effects.resets.map((clock) => `reset ${clocks[clock]}`),
          effects.cost.sign === 0 ? '' : `cost ${effects.cost}`,
        ]
          .filter(Boolean)
          .join(' '),
      );
    },
    channel(text, vector = initial) {
      const label = scope.synchronisation(written(text));
      return label
        ? orFault(evaluator.value(label.channel, vector), (index) => channels[index].name)
        : problems();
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

  return {
    ...within(program.global),
    program,
    initial,
    evaluator,
    memory,
    problems,
    values,
    condition,
    within,
    process,
  };
}
