import { readDocument } from '../../../src/read/document/read.js';

export const HEAD = 'initial: a\nlocations:\n  a: { target: true }\ntransitions:\n';

/** A model whose one transition has these lines, from line 7 on. */
export const inBlock = (...lines) =>
  `${HEAD}  - from: a\n    to: a\n${lines.map((line) => `    ${line}\n`).join('')}`;

/** A model whose one transition has these entries, from line 5, column 23 on. */
export const inBraces = (entries) => `${HEAD}  - { from: a, to: a, ${entries} }\n`;

export const read = (content, file = 'm.ptg.yaml') =>
  readDocument(file, content, file.includes('spec') ? 'spec' : 'model');

export const position = ({ line, column }) => `${line}:${column}`;

export const problems = (content, file?) =>
  read(content, file).diagnostics.map((found) => `${position(found)} ${found.code}`);

export const messages = (content, file?) =>
  read(content, file)
    .diagnostics.map(({ message }) => message)
    .join('\n');
