import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const SHELLS = ['action', 'cli'];
/** From the top down. A folder imports only from the rows below its own. */
const LAYERS = [
  SHELLS,
  ['run'],
  ['init'],
  ['report'],
  ['check'],
  ['read', 'strategy'],
  ['model', 'solve'],
  ['game'],
  ['diagnostics'],
  ['math'],
  ['results', 'util'],
];
const MAY_TOUCH_THE_SYSTEM = [...SHELLS, 'run'];

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const hidden = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      { regex: `^(\\.\\./)+(${hidden.join('|')})/`, message: 'Import only from the layers below.' },
    ];
    const rules = { 'no-restricted-imports': ['error', { patterns }] };
    if (!MAY_TOUCH_THE_SYSTEM.includes(folder)) {
      patterns.push({ regex: '^(node:|@actions/)', message: 'Only the shells and run/ touch the system.' });
      rules['no-restricted-globals'] = ['error', 'process', 'fetch', 'console'];
    }
    return { files: [`src/${folder}/**/*.ts`], rules };
  }),
);

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/generated'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.js', '**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layerRules,
);
