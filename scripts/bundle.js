/**
 * Rebuilds dist/. The source is checked and compiled once, and ncc then joins plain JavaScript: given
 * TypeScript, it would check the whole program again for each bundle.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ncc from '@vercel/ncc';
import { generateDtsBundle } from 'dts-bundle-generator';
import { minify } from 'terser';

// A fixed relative path, because the bundles' module ids derive from it and must be the same everywhere.
const COMPILED = '.compiled';
const STAGED = join(COMPILED, 'node_modules');
const LICENSES = 'licenses.txt';
const ENTRIES = { cli: 'src/cli/main.js', action: 'src/action/main.js', library: 'src/index.js' };

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status } = spawnSync(process.execPath, [tsc, '--outDir', COMPILED, '--declaration'], {
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('src/ does not compile, so dist/ is unchanged');
}

/** What to tell ncc about a package, where its own manifest makes a bundle slow to start. */
const MANIFEST_CHANGES = {
  // Lets ncc drop the unused OIDC client, and with it a whole HTTP stack.
  '@actions/core': { sideEffects: false },
  // The same source as ES modules, which ncc can join and prune.
  yaml: { type: 'module', exports: './browser/index.js', sideEffects: false },
};

/** The copies lie nearer to the compiled source than the installed packages, so ncc finds them first. */
function stagePackages() {
  for (const [name, changes] of Object.entries(MANIFEST_CHANGES)) {
    const copy = join(STAGED, name);
    cpSync(join('node_modules', name), copy, { recursive: true });
    const manifest = join(copy, 'package.json');
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), ...changes }));
  }
}

/**
 * Parsing is most of a short run, and Node parses pure ASCII fastest. Functions and classes keep their names, for
 * profiles. ncc's own option would leave out the parts that are loaded on demand.
 */
async function shrink(code) {
  const { code: shrunk } = await minify(code.toString(), {
    module: true,
    compress: false,
    keep_classnames: true,
    keep_fnames: true,
    format: { ascii_only: true, comments: false },
  });
  return shrunk;
}

async function bundle(name, entry) {
  const { code, assets } = await ncc(join(process.cwd(), COMPILED, entry), {
    cache: false,
    // ncc writes one list for each part that is loaded on demand, and under one name only the last would stay.
    license: `[id].${LICENSES}`,
    quiet: true,
  });
  const licenses = new Set();
  for (const [file, { source }] of Object.entries({ 'index.js': { source: code }, ...assets })) {
    if (file.endsWith(LICENSES)) {
      licenses.add(source.toString());
      continue;
    }
    // The library stays readable, since its users step through it.
    const content = name !== 'library' && file.endsWith('.js') ? await shrink(source) : source.toString();
    write(join('dist', name, file), content, content.startsWith('#!') ? 0o755 : 0o644);
  }
  write(join('dist', name, LICENSES), [...licenses].sort().join('\n'), 0o644);
}

/** Line ends are made LF, as git stores them, so that a fresh checkout equals a fresh bundle. */
function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content.replaceAll('\r\n', '\n'), { mode });
}

/** One file with just the types that the library's exports use. */
function bundleDeclarations() {
  const [declarations] = generateDtsBundle(
    [
      {
        filePath: join(COMPILED, 'src', 'index.d.ts'),
        output: { noBanner: true, exportReferencedTypes: false },
      },
    ],
    { preferredConfigPath: 'tsconfig.json' },
  );
  write(join('dist', 'library', 'index.d.ts'), declarations, 0o644);
}

const remove = (folder) => rmSync(folder, { recursive: true, force: true });

try {
  remove(COMPILED);
  compile();
  stagePackages();
  remove('dist');
  for (const [name, entry] of Object.entries(ENTRIES)) await bundle(name, entry);
  // The copies have no types.
  remove(STAGED);
  bundleDeclarations();
} finally {
  remove(COMPILED);
}
