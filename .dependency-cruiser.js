/** Which files of src/ may import which. Type imports and `import()` count like any other. */

const SHELLS = ['action/', 'cli/', 'index.ts'];
/** From the top down. A folder imports only from itself and from the rows below its own. */
const LAYERS = [
  SHELLS,
  ['run/'],
  ['init/'],
  ['check/'],
  ['report/'],
  ['read/', 'strategy/'],
  ['model/'],
  ['solve/'],
  ['game/'],
  ['diagnostics/'],
  ['math/'],
  ['results/', 'util/'],
];

const inSource = (names) => `^src/(${names.join('|')})`;

const layerRules = LAYERS.map((row, depth) => ({
  name: 'only-lower-layers',
  comment: 'Import only from the layers below. They are listed in .dependency-cruiser.js.',
  from: { path: inSource(row) },
  to: { path: inSource(LAYERS.slice(0, depth + 1).flat()), pathNot: '^src/$1' },
}));

const rules = [
  ...layerRules,
  {
    name: 'folder-without-layer',
    comment: 'Give the new folder a row in .dependency-cruiser.js.',
    module: { path: '^src/', pathNot: inSource(LAYERS.flat()), numberOfDependentsLessThan: 100 },
    from: {},
  },
  {
    name: 'circle-across-folders',
    comment: 'Files that import each other, however indirectly, belong in one folder.',
    from: { path: '^(.+)/[^/]+$' },
    to: { circular: true, pathNot: '^$1/[^/]+$' },
  },
  {
    name: 'circle-of-folders',
    comment: 'Subfolders side by side must not import each other. Move what both need up or down.',
    scope: 'folder',
    from: { path: '^(src/[^/]+/)' },
    to: { path: '^$1', circular: true },
  },
  {
    name: 'results-stand-alone',
    comment: "The reports' types import nothing from outside results/, not even a package.",
    from: { path: inSource(['results/']) },
    to: { pathNot: inSource(['results/']) },
  },
  {
    name: 'system-only-in-shells',
    comment: 'Only the shells and run/ touch the system.',
    from: { pathNot: inSource([...SHELLS, 'run/']) },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'actions-only-in-shells',
    comment: "Only the shells and run/ use GitHub's toolkit.",
    from: { pathNot: inSource([...SHELLS, 'run/']) },
    to: { path: '@actions/' },
  },
  {
    name: 'unresolved-import',
    comment: 'The other rules cannot judge an import that leads to no file.',
    from: {},
    to: { couldNotResolve: true },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|^generated/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
      mainFields: ['main', 'types'],
    },
  },
};
