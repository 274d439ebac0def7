import { chmodSync, cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { addAccount, isRoot, removeOurAccounts } from './accounts.js';

declare module 'vitest' {
  interface ProvidedContext {
    root: string;
    user: string;
  }
}

export default function setup(project: TestProject) {
  if (process.env.CI && !isRoot)
    throw new Error('In CI the tests must run as root, so that none is skipped.');
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'salticid-test-')));
  chmodSync(root, 0o755);
  // Away from the checkout, so that every test also shows that the bundle needs no node_modules.
  cpSync('dist', join(root, 'dist'), { recursive: true });
  if (isRoot) mkdirSync('/run/sshd', { recursive: true });

  project.provide('root', root);
  project.provide('user', isRoot ? addAccount(root, '/bin/bash').name : userInfo().username);
  return () => {
    if (isRoot) removeOurAccounts(root);
    rmSync(root, { recursive: true, force: true });
  };
}
