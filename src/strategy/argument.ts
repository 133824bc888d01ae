/** Data that a caller hands in, read with errors that say which part is wrong. */
import { Rational } from '../math/rational.js';

const HUGE_EXPONENT = /e[-+]?0*[1-9]\d{3}/i;
const LONGEST_QUOTE = 40;

/** Reads an exact number. One whose exponent has four digits is refused, since it could fill the memory. */
export function parseExact(text: string): Rational | undefined {
  return HUGE_EXPONENT.test(text) ? undefined : Rational.parse(text.trim());
}

/** Stands in for a schema's pattern of numbers, so that "0.25" passes wherever "1/4" does. */
export function numberPattern(source: string): Pick<RegExp, 'test'> {
  const pattern = new RegExp(source);
  return { test: (text) => pattern.test(text) || pattern.test(String(parseExact(text))) };
}

export function describeValue(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'null';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (value instanceof Promise) return 'a promise, which needs "await"';
  if (value instanceof URL) return 'a URL';
  if (value instanceof ArrayBuffer) return 'an ArrayBuffer';
  if (value instanceof Uint8Array) return 'bytes';
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  return typeof value === 'function' ? 'a function' : `the ${typeof value} ${String(value)}`;
}

export class Argument {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  /** This, or undefined where it is null or left out. */
  get optional(): Argument | undefined {
    return this.value === undefined || this.value === null ? undefined : this;
  }

  wrongType(expected: string): never {
    throw new TypeError(this.complaint(expected));
  }

  outOfRange(expected: string): never {
    throw new RangeError(this.complaint(expected));
  }

  /** The part that these keys and indices lead to. */
  field(...steps: (string | number)[]): Argument {
    return steps.reduce<Argument>((outer, step) => {
      const { value, path } = outer;
      if (Array.isArray(value) && /^\d+$/.test(`${step}`))
        return new Argument(value[Number(step)], `${path}[${step}]`);
      const object = outer.object();
      return new Argument(Object.hasOwn(object, step) ? object[step] : undefined, `${path}.${step}`);
    }, this);
  }

  keys(): string[] {
    return Object.keys(this.object());
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.wrongType('a string');
  }

  flag(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.wrongType('true or false');
  }

  count(): number {
    const { value } = this;
    return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0
      ? value
      : this.wrongType('a whole number, 0 or more');
  }

  notAmong(choices: readonly unknown[]): never {
    return this.outOfRange(choices.map((choice) => JSON.stringify(choice)).join(' or '));
  }

  exact(): Rational {
    const number = typeof this.value === 'string' ? parseExact(this.value) : undefined;
    return number ?? this.wrongType('an exact number in a string, such as "3", "0.25" or "1/3"');
  }

  finite(): Rational {
    const number = this.exact();
    return number.isFinite ? number : this.outOfRange('finite');
  }

  notNegative(): Rational {
    const number = this.finite();
    return number.sign >= 0 ? number : this.outOfRange('0 or more');
  }

  positive(): Rational {
    const number = this.finite();
    return number.sign > 0 ? number : this.outOfRange('above 0');
  }

  private object(): Record<string, unknown> {
    const { value } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) this.wrongType('an object');
    return value as Record<string, unknown>;
  }

  private complaint(expected: string): string {
    return `${this.path} must be ${expected}, but is ${describeValue(this.value)}`;
  }
}
