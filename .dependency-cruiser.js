import { readdirSync } from 'node:fs';

const SOURCE = '^(apps|packages)/[^/]+/src/';

/** What each package's source may import from the workspace. */
const MAY_IMPORT = {
  'packages/core': [],
  'packages/postgres': [],
  'packages/editing': ['packages/core'],
  'packages/lab': ['packages/core'],
  'packages/scene': ['packages/core', 'packages/editing'],
  'packages/api': ['packages/core'],
  'packages/import': ['packages/core', 'packages/editing'],
  'packages/project': ['packages/core', 'packages/editing', 'packages/import', 'packages/scene'],
  'packages/sync': ['packages/core', 'packages/editing', 'packages/api'],
  'packages/sandbox': ['packages/core', 'packages/lab', 'packages/api', 'packages/postgres'],
  'apps/web': [
    'packages/core',
    'packages/editing',
    'packages/lab',
    'packages/api',
    'packages/import',
    'packages/scene',
    'packages/sync',
  ],
  'apps/library': ['packages/core', 'packages/import'],
  'apps/server': ['packages/'],
  'apps/cli': ['packages/', 'apps/server'],
};

/**
 * The subfolders of a folder, from the top floor down. Each imports only from floors below its own, types too. Those on
 * one floor, and those of a folder that is not listed, do not import each other.
 */
const FLOORS = {
  'packages/core/src': ['migrate', 'targets', 'lint', 'print mapping', 'postgres', 'diagram'],
  'packages/core/src/mapping': ['tables members columns constraints schema', 'draft'],
  'packages/core/src/postgres': ['types expression', 'text'],
  'packages/core/src/print': ['dbml', 'ddl typescript'],
  'packages/core/src/targets': ['typeorm mikroorm', 'classes'],
  'packages/editing/src': ['lines examples', 'operations', 'refactor'],
  'packages/lab/src': ['advice', 'plan query seed'],
  'packages/scene/src': ['page', 'areas picture', 'layout'],
  'packages/import/src': ['input pull renames', 'readers', 'code lift merge', 'reading'],
  'packages/import/src/readers': ['jpa dbml diagram typeorm mikroorm', 'typescript', 'sql'],
  'packages/import/src/readers/sql': ['schema', 'replay', 'bind script', 'catalog', 'syntax'],
  'packages/project/src/update': ['rewrite', 'syntax'],
  'packages/project/src': ['open', 'migrations', 'update', 'config merge manifest', 'disk'],
  'packages/postgres/src': ['testing', 'connect'],
  'packages/sandbox/src': ['fill', 'stand-ins'],
  'apps/web/src': ['app', 'features', 'parts', 'state', 'workers', 'ui'],
  'apps/web/src/app': ['editor', 'actions'],
  'apps/web/src/features/inspector': ['forms', 'controls'],
  'apps/web/src/features/sandbox': ['row', 'query', 'plan data migration'],
  'apps/web/src/state': ['actions', 'canvas session compiler', 'view', 'document', 'access'],
  'apps/cli/src': ['commands', 'sides', 'output'],
  'apps/server/src': ['http admin', 'project', 'live', 'store sign-in', 'work'],
};

function floorRules(parent) {
  const folders = readdirSync(parent, { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? each.name : [],
  );
  const floors = (FLOORS[parent] ?? []).map((floor) => floor.split(' '));
  return folders.flatMap((folder) => {
    const at = floors.findIndex((floor) => floor.includes(folder));
    const allowed = [folder, ...(at < 0 ? [] : floors.slice(at + 1).flat())];
    const rule = {
      name: `floors-of-${parent}`,
      severity: 'error',
      from: { path: `^${parent}/${folder}/` },
      to: { path: `^${parent}/[^/]+/`, pathNot: `^${parent}/(${allowed.join('|')})/` },
    };
    return [rule, ...floorRules(`${parent}/${folder}`)];
  });
}

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `direction-${folder.replace('/', '-')}`,
      severity: 'error',
      from: { path: `^${folder}/src/` },
      to: {
        path: '^(apps|bench|e2e|packages|proof|scripts)/',
        pathNot: `^(${[folder, ...allowed].join('|')})`,
      },
    })),
    ...Object.keys(MAY_IMPORT).flatMap((folder) => floorRules(`${folder}/src`)),
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-node-in-the-browser',
      severity: 'error',
      from: { path: '^(packages/(core|editing|lab|scene|api|sync)|apps/(web|library))/src/' },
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
    exclude: { path: '/(fixtures|\\.cache)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
