import { defineConfig } from 'vitest/config';

// What can run on Windows and macOS: no sshd, no root and no POSIX tools. The main suite runs these too.
export default defineConfig({
  test: { include: ['test/portable/*.test.ts'], testTimeout: 60_000 },
});
