import type { Rational } from '../math/rational.js';

/** A string is one of the names under a variable's `values`. */
export type Value = Rational | boolean | string;

/** The values of a model's variables or constants, in the order of their declaration. */
export type Valuation = ReadonlyMap<string, Value>;

/** A state's variables, worked out whenever they are asked for: a Map for each state would outweigh the game. */
export class LazyValuation implements Valuation {
  constructor(
    private readonly read: (state: number) => Valuation,
    private readonly state: number,
  ) {}

  get size(): number {
    return this.read(this.state).size;
  }

  get(name: string): Value | undefined {
    return this.read(this.state).get(name);
  }

  has(name: string): boolean {
    return this.read(this.state).has(name);
  }

  forEach(visit: (value: Value, name: string, all: Valuation) => void): void {
    this.read(this.state).forEach(visit);
  }

  keys(): MapIterator<string> {
    return this.read(this.state).keys();
  }

  values(): MapIterator<Value> {
    return this.read(this.state).values();
  }

  entries(): MapIterator<[string, Value]> {
    return this.read(this.state).entries();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }
}

/** As in `left = 2, warned = false`. */
export function describeValuation(valuation: Valuation): string {
  return [...valuation].map(([name, value]) => `${name} = ${value.toString()}`).join(', ');
}

export function describeState(location: string, variables: Valuation): string {
  return variables.size > 0 ? `${location} (${describeValuation(variables)})` : location;
}
