import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { namesIn } from '../expression/tokens.js';

const LONGEST_CYCLE_SHOWN = 10;

/** Each constant after those that it uses. Those on a cycle are reported, and left out with all that rest on them. */
export function orderConstants(constants: ReadonlyMap<string, Written>, diagnostics: Diagnostic[]): string[] {
  const needs = new Map<string, Set<string>>();
  const users = new Map([...constants.keys()].map((name): [string, string[]] => [name, []]));
  for (const [name, source] of constants) {
    const needed = new Set(namesIn(source.text, true).filter((other) => constants.has(other)));
    needs.set(name, needed);
    for (const other of needed) users.get(other)?.push(name);
  }
  const order = [...constants.keys()].filter((name) => needs.get(name)?.size === 0);
  for (const name of order) {
    for (const user of users.get(name) ?? []) {
      const needed = needs.get(user);
      if (needed?.delete(name) && needed.size === 0) order.push(user);
    }
  }

  const seen = new Set(order);
  for (const first of constants.keys()) {
    const walk: string[] = [];
    let name = first;
    for (; !seen.has(name); [name] = needs.get(name) ?? []) {
      seen.add(name);
      walk.push(name);
    }
    const source = constants.get(name);
    if (!source || !walk.includes(name)) continue;
    const cycle = walk.slice(walk.indexOf(name));
    const shown = cycle.length > LONGEST_CYCLE_SHOWN ? [...cycle.slice(0, LONGEST_CYCLE_SHOWN), '…'] : cycle;
    const message = `the constant ${quoted(name)} depends on itself: ${[...shown, name].join(' → ')}; give one of them a value of its own`;
    diagnostics.push(diagnosticAt(source.at(), 'constant-cycle', message));
  }
  return order;
}
