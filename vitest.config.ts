import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { patchedSsh2 } from './.ci/build/patch-ssh2.mjs';
import { hasOpenSsh10, openSsh10, systemOpenSsh } from './test/support/openssh.js';
import { parseTiers, testFilesOf } from './test/support/tiers.js';

const coverage = process.env.COVERAGE_COUNTS ? await import('./.ci/coverage/instrument.mjs') : undefined;

const tiers = parseTiers(process.env.TEST_TIERS);

// The tests that depend on the server run a second time, on OpenSSH 10. That run is in the `servers` tier.
const ON_OPENSSH_10 = [
  'test/ssh/{connection,handshake,host-keys,keys,login,shells}.test.ts',
  'test/ssh/certificates/*.test.ts',
  'test/host/{command,streams}.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    // Tests spend much of their time waiting for servers and timeouts.
    maxWorkers: 4,
    projects: [
      project('main', testFilesOf(tiers)),
      ...(tiers.includes('servers') && hasOpenSsh10 && openSsh10 !== systemOpenSsh
        ? [project('openssh-10', ON_OPENSSH_10, { TEST_OPENSSH_10: '1' })]
        : []),
    ],
  },
});

function project(name: string, include: string[], env = {}) {
  return {
    plugins: [
      {
        // Its source maps name files that it does not ship, and Vite would warn of each one that it loads itself.
        name: 'workflow-parser-without-source-maps',
        load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? readFileSync(id, 'utf8') : undefined),
      },
      coverage && {
        name: 'coverage-counters',
        enforce: 'pre' as const,
        transform: (source, id) =>
          coverage.isMeasured(id) ? coverage.instrument(source, id).code : undefined,
      },
    ],
    resolve: { alias: { ssh2: patchedSsh2() } },
    test: {
      name,
      include,
      env,
      setupFiles: coverage ? ['.ci/coverage/save-counts.mjs'] : [],
      // Limits are generous, so that a busy machine makes a test slow and not red.
      testTimeout: 400_000,
      hookTimeout: 400_000,
      // It imports JSON in a way that only a bundler accepts.
      server: { deps: { inline: ['@actions/workflow-parser'] } },
      expect: { poll: { timeout: 90_000, interval: 20 } },
    },
  };
}
