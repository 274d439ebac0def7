import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// Which folders of src/ each one may import, besides errors/ and text/. CONTRIBUTING.md says why.
const MAY_IMPORT = {
  errors: [],
  text: [],
  settings: [],
  shell: [],
  events: [],
  ssh: ['shell'],
  transfer: ['shell', 'ssh'],
  host: ['events', 'shell', 'ssh', 'transfer'],
  recipe: ['events', 'host', 'shell'],
  inventory: ['events', 'host', 'recipe', 'settings', 'shell', 'ssh'],
  rollout: ['events', 'host', 'inventory', 'settings', 'shell', 'ssh'],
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
    'ssh',
    'terminal',
    'transfer',
  ],
  cli: ['run', 'settings', 'terminal'],
  action: ['events', 'github', 'run', 'settings'],
};
const PACKAGE_OWNERS = { ssh2: ['ssh', 'transfer', 'demo'], '@actions/*': ['action', 'github'] };

const importDirections = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const open = [folder, 'errors', 'text', ...allowed];
  const closed = Object.keys(MAY_IMPORT).filter((other) => !open.includes(other));
  const packages = Object.entries(PACKAGE_OWNERS).filter(([, owners]) => !owners.includes(folder));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${closed.join('|')})/`,
      message: `src/${folder}/ may import only ${open.join(', ')}.`,
    },
    ...packages.map(([name, owners]) => ({
      group: [name],
      message: `Only ${owners.join(' and ')} may use it.`,
    })),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', '.build'] },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'test/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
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
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/src/**'], message: "Import 'salticid-ci'." }] },
      ],
    },
  },
  {
    // Tests and build scripts need no annotations, so they handle values of unknown type.
    files: ['test/**', '.ci/**', '*.config.*'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
    },
  },
);
