import { expect, onTestFinished, test, vi } from 'vitest';
import { describePlace } from '../../src/host/command/log-line.js';
import type { Scope } from '../../src/host/scope.js';

test('a directory in the home is shortened, unless it comes from the environment', () => {
  vi.stubEnv('DEPLOY_PATH', '/home/deploy/shop');
  onTestFinished(() => void vi.unstubAllEnvs());
  const hostState = { backend: {}, connection: { shellInfo: { home: '/home/deploy' } } };
  const placeOf = (directory: string) => describePlace({ hostState, directory } as Scope, {});
  expect(placeOf('/home/deploy/blog')).toBe('in ~/blog');
  expect(placeOf('/home/deploy/shop/current')).toBe('in /home/deploy/shop/current');
});
