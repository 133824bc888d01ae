/** Puts text from a repository into GitHub's Markdown so that it stays text. */

/** One long name or message must not crowd everything else out of a size limit. */
const MAX_CHARACTERS = 1000;

/** Invisible, but it ends a mention, a reference, an emoji code or a bare link. */
const WORD_JOINER = '&#8288;';

function oneLine(text: string): string {
  const clipped =
    text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS).replace(/\p{Cs}$/u, '')}…` : text;
  return clipped.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');
}

/** Safe anywhere in a line but at its start, table cells included. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<>|~&$#]/g, '\\$&')
    .replace(/@|#(?=\w)|GH-(?=\d)|:(?=\/\/|[\w\\+-]+:)|www(?=\.)/gi, `$&${WORD_JOINER}`);
}

export function place(file: string, line: number): string {
  return escapeMarkdown(`${file}:${line}`);
}

/** The fence is longer than any run of backticks inside, so the text cannot close it. */
export function codeBlock(lines: readonly string[]): string {
  const body = lines.map(oneLine).join('\n');
  const longestRun = Math.max(2, ...(body.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}text\n${body}\n${fence}`;
}
