import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { globSync } from 'tinyglobby';
import { wouldFind } from '../../../src/run/files/paths.js';
import { Glob, listFolder } from '../../../src/run/files/glob.js';
import { folderWith } from '../../support/cli.js';

const treeOf = (paths) => folderWith(Object.fromEntries(paths.map((path) => [path, ''])));
const found = (pattern, cwd) =>
  [...new Set(new Glob(pattern, cwd).files(listFolder).map(({ path }) => relative(cwd, path)))].sort();

const ODD = [
  'p (v2)',
  'p [v2]',
  '{a,b}',
  '(a|b)',
  '@(a)',
  '+(a)',
  '!(a)',
  '!a',
  'c++',
  'a\\b',
  'a\\(b',
  'a\\',
  'a?',
  '(',
  '[',
  '{',
  '"a"',
  '$a^',
  'a\nb',
];
const LOOKALIKES = ['p v2', 'p v', 'a', 'b', 'ab', 'a(b', 'c'];

test('a real name means itself alone, wherever it stands', () => {
  const cwd = treeOf([...ODD, ...LOOKALIKES].map((name) => `top/${name}/m.yaml`));
  for (const name of ODD) {
    for (const pattern of [
      `top/${name}/*.yaml`,
      `*/${name}/*.yaml`,
      `**/${name}/m.*`,
      `${cwd}/top/${name}/*`,
    ])
      expect([pattern, found(pattern, cwd)]).toEqual([pattern, [`top/${name}/m.yaml`]]);
    expect(found('*.yaml', join(cwd, 'top', name))).toEqual(['m.yaml']);
  }
});

test('plain parentheses and backslashes are text beside a wildcard, and where the folder is gone', () => {
  const cwd = treeOf(['p (v2) x/m', 'p v2 x/m', 'p v3/m', 'a\\sb/m', 'a b/m']);
  expect(found('p (v2)*', cwd)).toEqual(['p (v2) x/m']);
  expect(found('a\\s*', cwd)).toEqual(['a\\sb/m']);
  expect(found('p (v3)/*', cwd)).toEqual([]);
});

test('a stray folder called * hides nothing', () => {
  expect(found('*/*.yaml', treeOf(['*/m.yaml', 'a/m.yaml']))).toEqual(['*/m.yaml', 'a/m.yaml']);
});

test('other globs find what a common library finds', () => {
  const folders = ['.', 'a', 'a/x', 'a/x/y', 'b', 'b/x', '.c', 'v1', 'v2', 'p (q)', 'a/node_modules'];
  const cwd = treeOf(folders.flatMap((folder) => [`${folder}/m.yaml`, `${folder}/n.json`]));
  const heads = [
    '.',
    '*',
    '**',
    'a/**',
    '**/x',
    '?',
    '[ab]',
    '[!a]',
    '[^a]',
    'v[[:digit:]]',
    'v{1..2}',
    '{a,b}',
    '{a/x,b}',
    '{a/{x,x/y},v1}',
    '{**/y,b}',
    '(a|b)',
    '@(a|b)',
    '+(a|b)',
    '!(a)',
    '*/*',
    'b/../a',
    'p \\(q\\)',
    `${cwd}/*`,
  ];
  const tails = ['*', '*.yaml', '**', 'm.*', '*.{yaml,json}', '!(m).*', '**/*.json'];
  for (const pattern of heads.flatMap((head) => tails.map((tail) => `${head}/${tail}`))) {
    const options = { cwd, dot: true, expandDirectories: false, ignore: ['**/node_modules/**'] };
    const expected = globSync([pattern, `${pattern}/**/*`], options).sort();
    expect.soft([pattern, found(pattern, cwd)]).toEqual([pattern, expected]);
  }
});

test.each([
  [[], true],
  [['p (v2)/*.yaml'], true],
  [['p v2/*.yaml'], false],
  [['!p (v2)'], false],
  [['.', '!**/m.*'], false],
  [['!other'], true],
  [['.', '!*', 'p (v2)'], true],
  [['m.ptg.yaml'], true],
  [['m.ptg.yaml', '!p*'], false],
  [['!m.ptg.yaml'], false],
])('whether %j would find a spec whose folder is gone: %s', (paths, expected) => {
  const cwd = treeOf(['p v2/m.ptg-spec.yaml', 'm.ptg.yaml']);
  expect(wouldFind(paths, cwd, join(cwd, 'p (v2)/m.ptg-spec.yaml'), join(cwd, 'm.ptg.yaml'))).toBe(expected);
});
