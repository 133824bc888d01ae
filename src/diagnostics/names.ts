/** Names in messages: lists of them, and the one that was likely meant. */
import { distance } from 'fastest-levenshtein';
import { type Diagnostic, diagnosticAt, quoted, type Written } from './diagnostic.js';

const MOST_LISTED = 8;
/** Each suggestion reads every name, so a large model with many bad ones gets only the first few. */
const MOST_SUGGESTIONS = 20;

export function listNames(names: readonly string[]): string {
  const listed = names.slice(0, MOST_LISTED).map(quoted).join(', ');
  return names.length > MOST_LISTED ? `${listed} and ${names.length - MOST_LISTED} more` : listed;
}

export function suggestion(typed: string, known: Iterable<string>): string | undefined {
  const nearest = didYouMean(typed, known);
  if (nearest === undefined) return undefined;
  const looksTheSame = nearest !== typed && nearest.normalize() === typed.normalize();
  return looksTheSame
    ? `it looks like ${quoted(nearest)}, but its accents are stored another way, so copy the name from where it is declared`
    : `did you mean ${quoted(nearest)}?`;
}

const CONDITION_SIGN = /[<>=!≤≥≠]|&&|\|\||(?:^|\s)(?:and|or|not)[\s(]/i;
const ALTERNATIVE = /\|\||\sor\s|,/i;

/** Where a location is named: in a selector, or in the model's own `initial` and transitions. */
type Context = 'selector' | 'model';

/** Finds a model's locations by name. */
export class LocationIndex {
  private readonly indices = new Map<string, number>();
  private readonly remedies = new Map<string, string | undefined>();

  constructor(
    private readonly names: readonly string[],
    private readonly isVariable: (name: string) => boolean = () => false,
  ) {
    names.forEach((name, index) => this.indices.set(name, index));
  }

  get size(): number {
    return this.names.length;
  }

  find(name: Written, diagnostics: Diagnostic[], context: Context = 'selector'): number | undefined {
    const { text } = name;
    const index = this.indices.get(text);
    if (index !== undefined) return index;
    const remedy =
      (context === 'selector' ? this.selectorRemedy(name) : undefined) ??
      this.nearest(text, this.names) ??
      `the model's locations are ${listNames(this.names)}`;
    diagnostics.push(
      diagnosticAt(name.at(), 'unknown-location', `unknown location ${quoted(text)}; ${remedy}`),
    );
    return undefined;
  }

  private nearest(text: string, names: readonly string[]): string | undefined {
    if (!this.remedies.has(text) && this.remedies.size < MOST_SUGGESTIONS) {
      this.remedies.set(text, suggestion(text, names));
    }
    return this.remedies.get(text);
  }

  /** For text that is no slip in a name, but a condition or several names. */
  private selectorRemedy({ text, isOption }: Written): string | undefined {
    const alternatives = text.split(ALTERNATIVE).map((part) => part.trim());
    if (alternatives.every((part) => this.indices.has(part)) && alternatives.length > 1) {
      const list = `[${listNames(alternatives)}]`;
      return isOption
        ? `--to takes one location; for several, write a check whose "to" is ${list}`
        : `write several locations as a list, as in ${list}`;
    }
    if (!CONDITION_SIGN.test(text) && !this.isVariable(text)) return undefined;
    const form = isOption ? `--where ${quoted(text)}` : `{ where: ${quoted(text)} }`;
    // A location may be called "wait and see".
    const lookAlikes = this.names.filter((name) => CONDITION_SIGN.test(name));
    return this.nearest(text, lookAlikes) ?? `a condition goes under "where", as in ${form}`;
  }
}

/** Nobody types a longer name by hand, and comparing two takes quadratic time. */
const LONGEST_NAME = 100;

/** The known name nearest to `typed`, if it is near enough for a slip of the hand. Ties go to the first. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined;
  const wanted = fold(typed);
  let nearest: string | undefined;
  let toBeat = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = fold(name);
    if (Math.abs(candidate.length - wanted.length) >= toBeat) continue;
    const slips = swapsNeighbours(wanted, candidate) ? 1 : distance(wanted, candidate);
    const hasSomethingInCommon = slips < Math.max(wanted.length, candidate.length);
    if (slips < toBeat && hasSomethingInCommon) {
      nearest = name;
      toBeat = slips;
    }
  }
  return nearest;
}

/** Letter case and width, the way accents are stored, and what joins two words count for nothing. */
function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[-_\s]/g, '');
}

function swapsNeighbours(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
