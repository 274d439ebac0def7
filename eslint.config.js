import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// Every folder of src/ may import these.
const UTILITIES = ['async', 'errors', 'fs', 'options', 'text'];
// Which other folders of src/ each one may import. docs/architecture.md says why.
const MAY_IMPORT = {
  ...Object.fromEntries(UTILITIES.map((folder) => [folder, []])),
  settings: [],
  shell: [],
  events: [],
  'shell-protocol': ['shell'],
  ssh: ['shell', 'shell-protocol'],
  transfer: ['shell', 'shell-protocol', 'ssh'],
  host: ['events', 'shell', 'shell-protocol', 'ssh', 'transfer'],
  recipe: ['events', 'host', 'shell'],
  inventory: ['events', 'host', 'recipe', 'settings', 'shell', 'ssh'],
  rollout: ['events', 'host', 'inventory', 'settings', 'shell', 'shell-protocol', 'ssh'],
  report: ['events', 'settings'],
  github: ['events', 'report', 'settings'],
  terminal: ['events', 'report', 'settings'],
  demo: ['settings'],
  run: [
    'demo',
    'events',
    'github',
    'host',
    'inventory',
    'recipe',
    'report',
    'rollout',
    'settings',
    'shell',
    'shell-protocol',
    'ssh',
    'terminal',
    'transfer',
  ],
  library: ['events', 'host', 'inventory', 'recipe', 'report', 'run', 'settings'],
  cli: ['run', 'settings', 'terminal'],
  action: ['events', 'github', 'run', 'settings'],
};
const PACKAGE_OWNERS = { ssh2: ['ssh', 'transfer', 'demo'], '@actions': ['action', 'github'] };

/** A rule that refuses each `[pattern, message]` in `import`, `export … from`, `import()` and types alike. */
function forbidImports(forbidden) {
  const selectors = forbidden.map(([pattern, message]) => ({
    // A selector cannot hold a slash.
    selector: `[source.value=/${pattern.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return { 'no-restricted-syntax': ['error', ...selectors] };
}

const importDirections = Object.entries(MAY_IMPORT).flatMap(([folder, others]) => {
  const allowed = [...new Set([folder, ...UTILITIES, ...others])];
  const packages = Object.entries(PACKAGE_OWNERS)
    .filter(([, owners]) => !owners.includes(folder))
    .map(([name, owners]) => [`^${name}(/|$)`, `Only ${owners.join(' and ')} may use it.`]);
  // One entry for each depth, because only the depth tells `../run/` from a subfolder with the same name.
  return [1, 2, 3, 4].map((depth) => ({
    files: [`src/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    rules: forbidImports([
      [
        `^(\\.\\./){${depth}}(?!(${allowed.join('|')})/)[^/]+/`,
        `src/${folder}/ may import only ${allowed.join(', ')}.`,
      ],
      ...packages,
    ]),
  }));
});

export default defineConfig(
  { ignores: ['dist', '.build'] },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'test/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // We have no enums, and this rule takes a tenth of the linter's time.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      // A recipe may throw anything, and it is passed on as it is.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
    },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importDirections,
  {
    files: ['recipes/**'],
    rules: forbidImports([['/src/', "Import 'salticid-ci'."]]),
  },
  {
    // A template declares no types for its variables, so that it stays short.
    files: ['recipes/templates/**'],
    rules: { '@typescript-eslint/no-base-to-string': 'off' },
  },
  {
    // Tests and build scripts need no annotations, so they handle values of unknown type.
    files: ['test/**', '.ci/**', '*.config.*'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
    },
  },
);
