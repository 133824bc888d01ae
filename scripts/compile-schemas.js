// Precompiles the schemas of what ptg reads, so that ptg neither ships Ajv nor compiles them at every start.

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

export const OUTPUT = new URL('../src/read/document/generated/validators.ts', import.meta.url);

export const REPORT_OUTPUT = new URL('../src/run/merge/generated/validator.ts', import.meta.url);

const HEADER = `// Written by \`npm run schemas\` from schemas/. Do not edit.
// @ts-nocheck
`;

export function compileSchemas() {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    code: { source: true, esm: true, lines: true },
  });
  for (const kind of ['model', 'spec']) ajv.addSchema(loadInlined(kind), kind);
  const code = standalone(ajv, { validateModel: 'model', validateSpec: 'spec' });
  return moduleOf(code, 'Validator');
}

export function compileReportSchema() {
  const ajv = new Ajv({ allowUnionTypes: true, code: { source: true, esm: true, lines: true } });
  // Without descriptions, so that rewording one does not outdate the code.
  const schema = JSON.parse(readSchema('check-report'), (key, value) =>
    key === 'description' && typeof value === 'string' ? undefined : value,
  );
  return moduleOf(
    standalone(ajv.addSchema(schema, 'report'), { validateReport: 'report' }),
    'ReportValidator',
  );
}

function moduleOf(code, type) {
  const typed = code.replace(/export const \w+/g, `$&: ${type}`).trimEnd();
  return `${HEADER}import type { ${type} } from '../validator.js';\n${typed}\n`;
}

function readSchema(name) {
  return readFileSync(new URL(`../schemas/${name}.schema.json`, import.meta.url), 'utf8');
}

/** Across a `$ref`, Ajv copies its list of errors for each new one, which takes quadratic time. */
function loadInlined(kind) {
  const { definitions, ...root } = JSON.parse(readSchema(kind));
  const inline = (node) => {
    if (Array.isArray(node)) return node.map(inline);
    if (typeof node !== 'object') return node;
    const { $ref, ...own } = node;
    if ($ref) return inline({ ...definitions[$ref.split('/').at(-1)], ...own });
    // Descriptions are for editors. A key that is itself called `description` holds a schema, not text.
    const kept = Object.entries(own).filter(
      ([key, value]) => key !== 'description' || typeof value !== 'string',
    );
    return Object.fromEntries(kept.map(([key, value]) => [key, inline(value)]));
  };
  return inline(root);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(OUTPUT, compileSchemas());
  writeFileSync(REPORT_OUTPUT, compileReportSchema());
}
