import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../support/project.js';
import { PAGES, readPage } from './page.js';

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const tableKeys = (page) => matches(readPage(page), /^\| `([\w-]+)` +\|/gm);

test('docs/diagnostics.md explains every DiagnosticCode and no other', () => {
  const source = readPage('src/results/diagnostic.ts').replace(/\/\/.*/g, '');
  const [union] = matches(source, /type DiagnosticCode =([^;]*);/g);
  expect(tableKeys('docs/diagnostics.md').sort()).toEqual(matches(union, /'([^']+)'/g).sort());
});

test('docs/action.md lists the inputs and outputs of action.yml', () => {
  const { inputs, outputs } = parse(readPage('action.yml'));
  expect(tableKeys('docs/action.md')).toEqual([...Object.keys(inputs), ...Object.keys(outputs)]);
});

test('the README links to every page', () => {
  for (const page of PAGES.slice(1)) expect(readPage('README.md')).toContain(`(${page})`);
});

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  matches(readPage(page).replace(/^```[^]*?^```$/gm, ''), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('links lead to files and headings that exist', () => {
  const broken = [...PAGES, 'examples/README.md'].flatMap((page) =>
    matches(readPage(page), /\]\((?!https:)([^)]+)/g).filter((link) => {
      const [file, anchor] = link.split('#');
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    }),
  );
  expect(broken).toEqual([]);
});
