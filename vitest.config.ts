import { defineConfig } from 'vitest/config';

export default defineConfig({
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
