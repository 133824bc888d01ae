import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pathOf, VALIDATORS } from '../scripts/compile-schemas.js';

test.each(Object.entries(VALIDATORS))(
  'generated/%s is current; if not, run `npm run schemas`',
  (file, make) => {
    expect(readFileSync(pathOf(file), 'utf8') === make()).toBe(true);
  },
);
