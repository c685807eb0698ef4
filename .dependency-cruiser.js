const SOURCE = '^(apps|packages)/[^/]+/src/';

/** What each package's source may import from the workspace. */
const MAY_IMPORT = {
  'packages/core': [],
  'packages/postgres': [],
  'packages/editing': ['packages/core'],
  'packages/lab': ['packages/core'],
  'packages/api': ['packages/core'],
  'packages/import': ['packages/core', 'packages/editing'],
  'packages/sync': ['packages/core', 'packages/editing', 'packages/api'],
  'packages/sandbox': ['packages/core', 'packages/lab', 'packages/api', 'packages/postgres'],
  'apps/web': [
    'packages/core',
    'packages/editing',
    'packages/lab',
    'packages/api',
    'packages/import',
    'packages/sync',
  ],
  'apps/server': ['packages/'],
  'apps/cli': ['packages/', 'apps/server'],
};

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `direction-${folder.replace('/', '-')}`,
      severity: 'error',
      from: { path: `^${folder}/src/` },
      to: { path: '^(apps|packages|proof|scripts|e2e)/', pathNot: `^(${[folder, ...allowed].join('|')})` },
    })),
    {
      name: 'no-cycles',
      comment: 'Types are erased, so a cycle counts only if every step of it runs.',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'no-node-in-the-browser',
      severity: 'error',
      from: { path: '^(packages/(core|editing|lab|api|sync)|apps/web)/src/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-tests-in-source',
      severity: 'error',
      from: { path: SOURCE },
      to: { path: '^(apps|packages)/[^/]+/test/' },
    },
    {
      name: 'resolves',
      severity: 'error',
      from: { path: SOURCE },
      to: { couldNotResolve: true, path: '^(\\.|@entiform/)', pathNot: '\\?' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/fixtures/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
