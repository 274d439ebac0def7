import { chmodSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { addAccount, isRoot, removeOurAccounts } from './accounts.js';
import { buildProgram } from './build.js';
import { hasOpenSsh10 } from './openssh.js';
import { isAlive } from './processes.js';
import { parseTiers } from './tiers.js';

declare module 'vitest' {
  interface ProvidedContext {
    root: string;
    user: string;
  }
}

export default async function setup(project: TestProject) {
  const tiers = parseTiers(process.env.TEST_TIERS);
  const logsIn = tiers.some((tier) => tier !== 'quick');
  if (logsIn && !isRoot) reportNoRoot();
  if (tiers.includes('servers') && !hasOpenSsh10) reportNoOpenSsh10();
  const temp = realpathSync(tmpdir());
  // A run that was killed could not clean up after itself.
  for (const name of isRoot ? readdirSync(temp) : []) {
    const owner = /^salticid-test-(\d+)-/.exec(name)?.[1];
    if (owner && !isAlive(owner)) cleanUp(join(temp, name));
  }
  const root = mkdtempSync(join(temp, `salticid-test-${process.pid}-`));
  chmodSync(root, 0o755);
  // Away from the checkout, so that every test also shows that the bundle needs no node_modules.
  await buildProgram(join(root, 'dist'));
  if (isRoot) mkdirSync('/run/sshd', { recursive: true });

  project.provide('root', root);
  project.provide('user', logsIn && isRoot ? addAccount(root, '/bin/bash').name : userInfo().username);
  return () => {
    cleanUp(root);
  };
}

function reportNoRoot() {
  if (process.env.CI) throw new Error('In CI the tests must run as root, so that none is skipped.');
  console.warn(
    'Not root: the tests of sudo, passwords, other login shells, terminals on a host and Dropbear are skipped.',
  );
}

function reportNoOpenSsh10() {
  if (process.env.CI && !process.env.TEST_WITHOUT_OPENSSH_10)
    throw new Error(
      'In CI the tests need OpenSSH 10. Run .ci/install on Debian 12, or on a system that has it. To skip those tests, set TEST_WITHOUT_OPENSSH_10=1.',
    );
  console.warn('.ci/install found no OpenSSH 10 for this system: its tests are skipped.');
}

function cleanUp(root: string) {
  if (isRoot) removeOurAccounts(root);
  rmSync(root, { recursive: true, force: true });
}
