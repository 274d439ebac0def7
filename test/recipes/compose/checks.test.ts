// What a Compose deploy notices about variables and images, without asking any host.
import type { HostContext } from 'salticid-ci';
import { expect, test } from 'vitest';
import { describeUnused } from '../../../recipes/app/compose/checks.js';
import { describeUpgrades } from '../../../recipes/app/compose/data.js';
import { unknownImage } from '../../../recipes/app/compose/images/image.js';
import { findOwners } from '../../../recipes/app/compose/images/provide.js';
import type { Service } from '../../../recipes/app/compose/model.js';
import type { Resolved } from '../../../recipes/app/compose/project/resolve.js';
import { maskModel } from '../../../recipes/app/compose/records.js';
import type { HostApp } from '../../../recipes/app/host-app.js';

const build = { context: '.' };

test.each<[string, string, Service, RegExp]>([
  ['the file uses it', 'command: serve ${TOKEN}', {}, /^$/],
  ['an env file passes it on', '', { environment: { TOKEN: 'new-token' } }, /^$/],
  ['an env file uses it', '', { environment: { URL: 'https://new-token@example.com' } }, /^$/],
  ['a build gets it', '', { build: { ...build, args: { TOKEN: 'new-token' } } }, /^$/],
  ['nothing uses it', '# TOKEN', {}, /TOKEN reaches no container\. List it/],
  ["the host's env file has an older one", '', { environment: { TOKEN: 'old' } }, /gives it another value/],
])('the warning of a variable, if %s', (_, text, web, warning) => {
  const resolved = { model: { services: { web } }, definition: { texts: { file: text } }, composeEnv: {} };
  const warnings = describeUnused(
    {} as HostApp,
    { TOKEN: 'new-token' },
    resolved as unknown as Resolved,
    undefined,
  );
  expect(warnings.join('\n')).toMatch(warning);
});

test("a build's arguments are masked, since its log shows them", () => {
  const masked = {};
  const h = { mask: (values: object) => Object.assign(masked, values) } as unknown as HostContext;
  const web = { build: { ...build, args: { NPM_TOKEN: 'a', UNSET: null } }, environment: { KEY: 'b' } };
  maskModel(h, { name: 'shop', services: { web } }, {});
  expect(masked).toEqual({ NPM_TOKEN: 'a', KEY: 'b' });
});

test.each([
  [undefined, 'shop-web', 'web'],
  ['shop', 'shop:latest', 'web'],
  ['shop:latest', 'shop', 'web'],
  ['shop', 'shop-web', 'worker'],
  ['shop:2', 'shop', 'worker'],
])('beside a build named %s, the image %s comes from %s', (built, image, owner) => {
  const services = { web: { build, image: built }, worker: { image } };
  expect(findOwners({ name: 'shop', services }).worker).toBe(owner);
});

test('a database that has only the volume of its image gets the warning of an upgrade', () => {
  const model = { name: 'shop', services: { db: { image: 'postgres' }, cache: { image: 'memcached' } } };
  const images = {
    db: { ...unknownImage('postgres'), volumes: ['/data'] },
    cache: unknownImage('memcached'),
  };
  expect(describeUpgrades({ model, images }, new Set(['db', 'cache']), () => true)).toEqual([
    expect.stringContaining('The service db has data'),
  ]);
});
