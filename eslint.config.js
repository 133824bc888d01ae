import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'coverage', 'generated'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.js', '**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Only the shells and run/ touch the system. The rules on imports are in .dependency-cruiser.js.
  {
    files: ['src/*/**/*.ts'],
    ignores: ['src/{action,cli,run}/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch', 'console'] },
  },
);
