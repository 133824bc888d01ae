/** The limits on solving that a user can set. */

export interface Limits {
  /** Seconds for one model, with all of its checks. */
  readonly timeout?: number;
  readonly maxStates?: number;
}

interface LimitRule {
  readonly expected: string;
  allows(value: number): boolean;
}

export const DEFAULT_TIMEOUT = 120;
/** Past this many states, the answer is unknown. */
export const DEFAULT_MAX_STATES = 1_000_000;

/** What a limit may be, wherever it is given. */
export const LIMIT_RULES: Readonly<Record<keyof Limits, LimitRule>> = {
  timeout: { expected: 'a number of seconds above 0, such as 30', allows: (seconds) => seconds > 0 },
  maxStates: {
    expected: 'a whole number above 0, such as 2000000',
    allows: (count) => Number.isSafeInteger(count) && count > 0,
  },
};

export function parseLimit(name: keyof Limits, text: string): number | undefined {
  return LIMIT_RULES[name].allows(Number(text)) ? Number(text) : undefined;
}
