import { parseModel } from '../../src/read/parse.js';

export const read = (text) => parseModel('m.ptg.yaml', text);
export const brief = ({ diagnostics }) =>
  diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

const written = (text) => ({ text, at: (offset = 0) => ({ file: 's', line: 1, column: 1 + offset }) });
export const select = (location, where) => [
  { locations: [written(location)], where: where && written(where) },
];
export const overriding = (values) => ({
  constants: Object.entries(values).map(([name, value]) => ({ name: written(name), value: written(value) })),
});

const label = ({ location, variables }) => [location, ...variables.values()].join(' ');
export const statesOf = ({ value }) => value.game.states.map(label);
export const startsOf = ({ value }) => value.starts.map(({ state }) => label(value.game.states[state]));
