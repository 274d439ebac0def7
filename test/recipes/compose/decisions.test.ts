// What is decided about a Compose project without asking any host.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findLostMounts } from '../../../recipes/app/compose/data.js';
import { decideCopy } from '../../../recipes/app/compose/files/copy.js';
import { listLocalFiles } from '../../../recipes/app/compose/files/local-files.js';
import { formatModel, parseModel, type Model } from '../../../recipes/app/compose/model.js';
import { isolate } from '../../../recipes/app/compose/project/isolate.js';
import {
  checkLocation,
  describeLookalike,
  proposeLocation,
} from '../../../recipes/app/compose/project/location.js';
import { findDependencies, findWeb, inStartOrder } from '../../../recipes/app/compose/project/services.js';
import { dockerPackages } from '../../../recipes/app/compose/setup.js';
import { checkHostOverrides } from '../../../recipes/app/compose/takeover.js';
import type { HostApp } from '../../../recipes/app/host-app.js';
import type { Container } from '../../../recipes/docker/containers.js';
import { scratch } from '../../support/scratch.js';

const appWith = (options: object = {}) =>
  ({
    role: 'shop',
    name: 'shop',
    root: '/srv/shop',
    compose: {},
    runsWeb: true,
    declaredProcesses: [],
    ...options,
  }) as unknown as HostApp;
const modelOf = (services: object, more: object = {}) => ({ name: 'shop', services, ...more }) as Model;
const needs = (...names: string[]) => ({
  depends_on: Object.fromEntries(names.map((name) => [name, { condition: 'service_started' }])),
});

test('a model keeps each $ through Compose', () => {
  const model = modelOf({ web: { environment: { A: 'a$b$$c$&' } } });
  expect(formatModel(model)).toContain('a$$b$$$$c$$&');
  expect(parseModel(formatModel(model))).toEqual(model);
});

describe("the project's place on the host", () => {
  const running = (project: string, directory = '/srv/shop', isHere = true) => ({
    project,
    directory,
    isHere,
    services: ['web', 'db'],
  });
  const recorded = { project: 'old', directory: '/srv/shop', subfolder: '.' };
  const propose = ({
    subfolder = '.',
    hasName = false,
    projects = [],
    file,
    env = {},
    record,
    app,
  }: Record<string, unknown>) =>
    proposeLocation(
      appWith(app as object),
      { subfolder, definition: { hasName } } as never,
      env as never,
      { projects, directoryOfFile: file } as never,
      record as never,
    );

  test.each([
    ['a bare host', {}, 'shop', '/srv/shop'],
    ['a file in a subfolder', { subfolder: 'deploy' }, 'shop', '/srv/shop/deploy'],
    ['a file that names the project', { hasName: true }, undefined, '/srv/shop'],
    [
      'a clone that runs',
      { subfolder: 'ops', projects: [running('ops', '/srv/shop/ops')] },
      'ops',
      '/srv/shop/ops',
    ],
    [
      'a file that was copied to the top',
      { subfolder: 'ops', projects: [running('shop')] },
      'shop',
      '/srv/shop',
    ],
    ['a project that is down', { subfolder: 'ops', file: '/srv/shop/ops' }, undefined, '/srv/shop/ops'],
    [
      'a chosen name',
      { projects: [running('a'), running('b')], env: { COMPOSE_PROJECT_NAME: 'b' } },
      'b',
      '/srv/shop',
    ],
    ['a later deploy', { record: recorded }, 'old', '/srv/shop'],
    ['a file that has moved', { record: recorded, subfolder: 'ops' }, 'old', '/srv/shop/ops'],
    [
      'an instance',
      { hasName: true, app: { instance: 'pr-7', root: '/srv/shop-pr-7' } },
      'shop-pr-7',
      '/srv/shop-pr-7',
    ],
  ])('%s', (_, given, project, directory) => {
    expect(propose(given)).toEqual({ project, directory });
  });

  test('a project elsewhere with the same services gets a warning', () => {
    const surroundings = { projects: [running('old', '/opt/old', false)], directoryOfFile: undefined };
    expect(describeLookalike(appWith(), ['db', 'web'], surroundings)).toContain('old in /opt/old');
    expect(describeLookalike(appWith(), ['db', 'api'], surroundings)).toBeUndefined();
  });

  test('a doubt is refused', () => {
    const check =
      (project: string, projects: ReturnType<typeof running>[], record?: typeof recorded) => () => {
        checkLocation(appWith(), { ...recorded, project }, { projects, directoryOfFile: undefined }, record);
      };
    expect(() => propose({ projects: [running('a'), running('b')] })).toThrow(
      'The projects a and b run from',
    );
    expect(check('shop', [running('shop', '/home/ann/shop', false)])).toThrow(
      'already runs from /home/ann/shop',
    );
    expect(check('new', [running('old')], recorded)).toThrow('As new it would start with empty volumes');
    expect(check('new', [running('old')])).toThrow('COMPOSE_PROJECT_NAME=old');
    expect(check('shop', [running('blog', '/srv/blog', false)])).not.toThrow();
  });
});

describe('copying into a folder that may hold data', () => {
  test.each([
    ['a new file', { a: '1' }, {}, {}, { copy: ['a'] }],
    ['a file that we put there', { a: '2' }, { a: '1' }, { a: ['1'] }, { copy: ['a'] }],
    ['a file that left the checkout', {}, { a: '1' }, { a: ['1'] }, { remove: ['a'] }],
    ['one that was also changed', {}, { a: 'x' }, { a: ['1'] }, {}],
    ['a seed that has become data', { a: '1' }, { a: 'x' }, { a: ['1'] }, {}],
    ['a new version of that seed', { a: '2' }, { a: 'x' }, { a: ['1'] }, { blocked: ['a'] }],
    [
      'a file of the host, beside tracked ones',
      { a: '1', b: '1' },
      { a: 'x' },
      {},
      { copy: ['b'], blocked: ['a'] },
    ],
    [
      "a developer's database",
      { u1: '1', u2: '1', u3: '1' },
      { u1: 'x', u3: '1' },
      {},
      { blocked: ['u1', 'u2', 'u3'] },
    ],
  ])('%s', (_, hashes: Record<string, string>, onHost: Record<string, string>, known, expected) => {
    const untracked = Object.keys(hashes).filter((name) => name.startsWith('u'));
    expect(decideCopy({ hashes, untracked }, new Map(Object.entries(onHost)), known)).toEqual({
      copy: [],
      remove: [],
      blocked: [],
      ...expected,
    });
  });

  test('what git ignores stays on this machine, unless it is only read', async () => {
    const folder = scratch({
      '.gitignore': '/data\n*.log\n',
      'data/db': 'x',
      'conf/a': 'x',
      'conf/b': 'x',
      'conf/c.log': 'x',
      'empty/.gitkeep': '',
    });
    execFileSync('sh', ['-c', 'git init -q . && git add conf/a'], { cwd: folder });
    const list = (path: string, skipIgnored: boolean) => listLocalFiles(join(folder, path), { skipIgnored });
    expect(await list('data', true)).toEqual(expect.objectContaining({ hashes: {}, isIgnored: true }));
    expect(Object.keys((await list('data', false))?.hashes ?? {})).toEqual(['db']);
    expect(await list('conf', true)).toMatchObject({
      skipped: ['c.log'],
      untracked: ['b'],
      isIgnored: false,
    });
    expect((await list('empty', true))?.hashes).toEqual({});
  });
});

test.each([
  ['the same volume', [{ type: 'volume', source: 'rows', target: '/moved' }], []],
  ['another volume', [{ type: 'volume', source: 'other', target: '/rows' }], ['shop_other']],
  ['a folder instead', [{ type: 'bind', source: '/srv/shop/rows', target: '/rows' }], ['/srv/shop/rows']],
  ['no mount', [], [undefined]],
])('a database with %s', (_, volumes, replacements) => {
  const mounts = [
    { Type: 'volume', Name: 'shop_rows', Source: '/x', Destination: '/rows', RW: true },
    { Type: 'volume', Name: 'a'.repeat(64), Source: '/y', Destination: '/anonymous', RW: true },
    { Type: 'bind', Source: '/etc/conf', Destination: '/conf', RW: false },
  ];
  const container = { name: 'shop-db-1', service: 'db', labels: {}, mounts } as Container;
  const model = modelOf(
    { db: { volumes } },
    { volumes: { rows: { name: 'shop_rows' }, other: { name: 'shop_other' } } },
  );
  expect(findLostMounts(model, [container]).map(({ replacement }) => replacement)).toEqual(replacements);
});

test('an instance shares nothing with the app', () => {
  const instance = { name: 'shop-pr-7', root: '/srv/shop-pr-7' };
  const bind = (source: string) => ({ type: 'bind', source, target: '/x' });
  const db = {
    container_name: 'shop-db',
    ports: [{ target: 5432, published: '5432' }],
    labels: { 'traefik.enable': 'true' },
    networks: { edge: { ipv4_address: '10.0.0.2' } },
    volumes: ['/srv/shop/data', '/srv/shop-pr-7/data', '/etc/localtime'].map(bind),
  };
  const shared = {
    name: 'shop-pr-7',
    volumes: { rows: { name: 'rows', external: true }, nfs: { driver_opts: { device: '/srv/shop' } } },
    networks: { edge: { name: 'edge', external: true } },
    secrets: { key: { file: '/srv/shop/key' } },
  };
  expect(isolate(modelOf({ db }, shared), instance).model).toEqual({
    name: 'shop-pr-7',
    services: {
      db: {
        expose: ['5432'],
        networks: { edge: { aliases: ['shop-db'] } },
        volumes: ['/srv/shop-pr-7/shared/mounts/srv/shop/data', '/srv/shop-pr-7/data', '/etc/localtime'].map(
          bind,
        ),
      },
    },
    volumes: { rows: { name: 'shop-pr-7_rows' }, nfs: { name: 'shop-pr-7_nfs' } },
    networks: { edge: { name: 'shop-pr-7_edge' } },
    secrets: { key: { file: '/srv/shop-pr-7/shared/mounts/srv/shop/key' } },
    configs: {},
  });
  expect(() => isolate(modelOf({ db: { network_mode: 'host' } }), instance)).toThrow('"network_mode: host"');
});

describe('the part that each service plays', () => {
  const build = { context: '.' };
  const services = {
    front: { image: 'nginx', ports: [{ target: 80 }], ...needs('app') },
    app: { build, expose: ['8000'], ...needs('db', 'migrate') },
    migrate: { build, ...needs('db') },
    worker: { build, ...needs('cache') },
    db: { image: 'postgres' },
    cache: { image: 'redis' },
  };
  const model = modelOf(services);

  test('the web service is named, or the only one that fits', () => {
    expect(findWeb(appWith({ compose: { service: 'app' }, proxy: {} }), model)).toEqual({
      service: 'app',
      port: 8000,
      runs: 'slots',
    });
    expect(findWeb(appWith(), modelOf({ app: services.app, db: services.db }))).toMatchObject({
      service: 'app',
      runs: 'in place',
    });
    expect(findWeb(appWith(), modelOf({ a: {}, b: {} }))).toBeUndefined();
    expect(() => findWeb(appWith({ proxy: {} }), modelOf({ a: {}, b: {} }))).toThrow('to one of: a, b.');
    expect(() => findWeb(appWith({ compose: { service: 'api' } }), model)).toThrow('no active service api');
  });

  test('what the app relies on starts first', () => {
    const images = Object.fromEntries(
      Object.entries(model.services).map(([name, { image }]) => [name, { name: image }]),
    );
    const dependencies = findDependencies(model, images as never, {
      service: 'app',
      port: 8000,
      runs: 'slots',
    });
    expect([...dependencies].sort()).toEqual(['cache', 'db', 'migrate']);
    const needsOf = (name: string) => Object.keys(model.services[name].depends_on ?? {});
    expect(inStartOrder(['front', 'worker', 'migrate', 'db'], needsOf)).toEqual([
      ['worker', 'db'],
      ['migrate'],
      ['front'],
    ]);
  });
});

test('Docker comes from the system only where its Compose is new enough', () => {
  expect(dockerPackages({ system: 'debian ', version: '13' })).toContain('docker-compose');
  expect(dockerPackages({ system: 'ubuntu debian', version: '24.04' })).toContain('docker-compose-v2');
  expect(() => dockerPackages({ system: 'debian ', version: '12' })).toThrow(
    'the packages of debian 12 have no Compose',
  );
});

test.each([
  ['Compose 2', '/srv/shop/compose.yaml,/srv/shop/live.yaml'],
  ['Compose 1', 'compose.yaml,live.yaml'],
])('an override that %s used is refused if only the host has it', async (_, files) => {
  const labels = {
    'com.docker.compose.project.working_dir': '/srv/shop',
    'com.docker.compose.project.config_files': files,
  };
  const check = (inCheckout: Record<string, string>) =>
    checkHostOverrides(
      { exists: (path: string) => Promise.resolve(path === '/srv/shop/live.yaml') } as never,
      { definition: { files: ['compose.yaml'] }, directory: scratch(inCheckout) } as never,
      { project: 'shop', directory: '/srv/shop', subfolder: '' },
      [{ labels } as never],
    );
  await expect(check({})).rejects.toThrow('with /srv/shop/live.yaml, which only the host has');
  await expect(check({ 'live.yaml': '' })).resolves.toBeUndefined();
});
