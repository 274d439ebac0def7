import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      // Its source maps name files that it does not ship, and Vite would warn of each one that it loads itself.
      name: 'workflow-parser-without-source-maps',
      load: (id) => (/@actions\/workflow-parser\/.*\.js$/.test(id) ? readFileSync(id, 'utf8') : undefined),
    },
  ],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Tests spend much of their time waiting for servers and timeouts.
    maxWorkers: 3,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
