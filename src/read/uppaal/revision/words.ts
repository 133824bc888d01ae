/** Texts without their comments and layout. Unlike the parser, this must cope with any text: unused templates hold some. */
import type { Written } from '../../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../../diagnostics/fault.js';
import { nextToken, type Token } from '../syntax/tokens.js';
import { slice } from '../xml/text.js';

type Word = Pick<Token, 'text' | 'offset' | 'end'>;

/** What cannot be read counts as one word, to the end of the text. */
function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  try {
    for (let token = nextToken(text, 0); token.kind !== 'end'; token = nextToken(text, token.end))
      words.push(token);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    words.push({ text: text.slice(error.offset), offset: error.offset, end: text.length });
  }
  return words;
}

/** The same for two texts that differ only in comments and layout. */
export function meaningOf(written: Pick<Written, 'text'> | undefined): string {
  return wordsOf(written?.text ?? '')
    .map(({ text }) => text)
    .join(' ');
}

/** On one line, without comments. */
export function shown(text: string): string {
  return wordsOf(text)
    .map(
      ({ offset, end }, index, words) =>
        (index > 0 && words[index - 1].end < offset ? ' ' : '') + text.slice(offset, end),
    )
    .join('');
}

export function namesIn(written: Written | undefined): string[] {
  return wordsOf(written?.text ?? '').flatMap(({ text }) => (isName(text) ? text : []));
}

const isName = (word: string): boolean => /^[A-Za-z_]/.test(word);

function depthChange(word: string): number {
  return Number(/^[([{]$/.test(word)) - Number(/^[)\]}]$/.test(word));
}

/** What one declaration, a list of parameters or a `select` declares: in each part, the last name before its value. */
export function declaredIn(written: Written | undefined): string[] {
  const names: string[] = [];
  let [depth, last, isInValue] = [0, '', false];
  for (const { text } of [...wordsOf(written?.text ?? ''), { text: ';' }]) {
    if (depth === 0 && (text === ',' || text === ';')) {
      if (last) names.push(last);
      [last, isInValue] = ['', false];
    } else if (depth === 0 && ['=', ':', '('].includes(text)) {
      isInValue = true;
    } else if (depth === 0 && !isInValue && isName(text)) {
      last = text;
    }
    depth += depthChange(text);
  }
  return names;
}

/** Each ends at a semicolon, or with a function's body. */
export function statementsOf(written: Written): Written[] {
  const words = wordsOf(written.text);
  const statements: Written[] = [];
  let [first, depth, isBody] = [0, 0, false];
  words.forEach(({ text, end }, index) => {
    if (depth === 0 && text === '{') isBody = index > 0 && words[index - 1].text === ')';
    depth += depthChange(text);
    const isEnd = depth === 0 && (text === ';' || (text === '}' && isBody));
    if (!isEnd && index < words.length - 1) return;
    statements.push(slice(written, words[first].offset, end));
    first = index + 1;
  });
  return statements;
}

/** The lines in which two texts differ, so that a change within a function is shown, and the offset of the first difference. */
export function differingPart(old: string, now: string): { old: string; new: string; offset: number } {
  const [olds, news] = [wordsOf(old), wordsOf(now)];
  const most = Math.min(olds.length, news.length);
  let [head, tail] = [0, 0];
  while (head < most - 1 && olds[head].text === news[head].text) head++;
  while (head + tail < most - 1 && olds.at(-1 - tail)?.text === news.at(-1 - tail)?.text) tail++;
  const lines = (text: string, words: readonly Word[]): string => {
    const beginsLine = (index: number): boolean =>
      text.slice(words[index - 1].offset, words[index].offset).includes('\n');
    let [first, end] = [head, words.length - tail];
    while (first > 0 && !beginsLine(first)) first--;
    while (end < words.length && !beginsLine(end)) end++;
    return shown(text.slice(words[first].offset, words.at(end)?.offset));
  };
  return { old: lines(old, olds), new: lines(now, news), offset: news[head].offset };
}
