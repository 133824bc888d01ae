import { type Diagnostic, diagnosticAt, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../diagnostics/fault.js';
import { nextToken } from '../expression/tokens.js';

const LONGEST_CYCLE_SHOWN = 10;

/** The names in an expression, apart from functions. What is wrong with it is reported when it is compiled. */
export function namesIn(source: Written): string[] {
  return attempt(source, [], () => scanNames(source.text)) ?? [];
}

function scanNames(text: string): string[] {
  const names: string[] = [];
  for (let token = nextToken(text, 0); token.kind !== 'end';) {
    const next = nextToken(text, token.end);
    if (token.kind === 'name' && next.text !== '(') names.push(token.text);
    token = next;
  }
  return names;
}

/** Each constant after those that it uses. Those on a cycle are reported, and left out with all that rest on them. */
export function orderConstants(constants: ReadonlyMap<string, Written>, diagnostics: Diagnostic[]): string[] {
  const needs = new Map<string, Set<string>>();
  const users = new Map([...constants.keys()].map((name): [string, string[]] => [name, []]));
  for (const [name, source] of constants) {
    const needed = new Set(namesIn(source).filter((other) => constants.has(other)));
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
