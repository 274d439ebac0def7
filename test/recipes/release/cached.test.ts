import { existsSync, readdirSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTask } from '../../support/program.js';
import { busyboxTools, fakeCommands, read, scratch } from '../../support/scratch.js';
import { settingsFor, startSshd } from '../../support/sshd.js';

const recipe = "import { cached, release } from 'salticid-ci/recipes';";

function snapshotsIn(root: string) {
  const cache = join(root, '.cached');
  const slots = existsSync(cache) ? readdirSync(cache) : [];
  return slots.flatMap((slot) => readdirSync(join(cache, slot)).map((key) => join(cache, slot, key)));
}

test('an install is reused until its key or a tool changes, and never takes what a release did afterwards', async () => {
  const root = join(scratch(), "it's");
  const tools = fakeCommands({ node: 'echo v20.0.0' });
  const settings = settingsFor(await startSshd({ env: `PATH=${tools}:${busyboxTools()}` }));
  const body = `let result;
    await release(h, { path: "${root}", keep: 1, prepare: async () => {
      await h.write('lock', process.env.LOCK);
      result = await cached(h, { paths: ['deps/', 'a b/gems'], key: 'lock' }, () =>
        void h.$\`mkdir -p deps 'a b/gems'; cp lock deps/installed; ln -s installed deps/link; grep -v broken lock\`);
      await h.$\`cp deps/installed seen; echo built >> deps/installed\`;
    } });
    return result;`;
  const deploy = async (lock: string) => {
    const { value, log } = await runTask(settings, body, { recipe, env: { LOCK: lock } });
    expect(log).not.toContain('warning');
    return [value?.reused, read(root, 'current/seen'), snapshotsIn(root).length];
  };
  expect(await deploy('one')).toEqual([false, 'one', 1]);
  expect(await deploy('broken')).toEqual([undefined, 'one', 1]);
  expect(await deploy('one')).toEqual([true, 'one', 1]);
  expect(readlinkSync(join(root, 'current/deps/link'))).toBe('installed');
  expect(readdirSync(join(root, 'current')).sort()).toEqual(['a b', 'deps', 'lock', 'seen']);
  expect(await deploy('two')).toEqual([false, 'two', 2]);
  writeFileSync(join(tools, 'node'), '#!/bin/sh\necho v22.0.0');
  expect(await deploy('two')).toEqual([false, 'two', 2]);
  expect(await deploy('two')).toEqual([true, 'two', 1]);

  rmSync(join(snapshotsIn(root)[0], 'files/a b'), { recursive: true });
  const { value, log } = await runTask(settings, body, { recipe, env: { LOCK: 'two' } });
  expect([value.reused, read(root, 'current/seen')]).toEqual([false, 'two']);
  expect(log).toContain('could not be copied');
});

test('what cannot be cached safely is installed, with the reason, and bad options are refused', async () => {
  const root = scratch();
  const body = `const why = (error) => error.message; const errors = [];
    const make = (paths, script, key = 'lock') => cached(h, { paths, key }, () => h.exec(script));
    errors.push(await make('x', 'true').catch(why));
    await release(h, { path: '${root}', prepare: async () => {
      await h.$\`touch lock; touch -d tomorrow future; mkdir vendor; echo '{"scripts":{"postinstall":"x"}}' > package.json\`;
      await make('.venv', 'mkdir .venv; touch .venv/pyvenv.cfg');
      await make('linked', 'mkdir linked; ln -s "$PWD/lock" linked/lock');
      await make('partial', 'mkdir partial; touch -d "1 hour" generated');
      await make('vendor', 'touch vendor/installed');
      await make('typo', 'mkdir other');
      await make('node_modules', 'mkdir node_modules', 'package.json');
      await cached(h, { paths: 'safe', key: 'package.json' }, () => h.$\`mkdir safe # --ignore-scripts\`);
      for (const [paths, key] of [['x', 'lokc'], ['../x'], ['.'], [[]], [['x', 'x/y']], ['x', 'x/lock']])
        errors.push(await make(paths, 'false', key).catch(why));
    } });
    return errors;`;
  const { value, log } = await runTask(settingsFor(await startSshd()), body, { recipe });
  const outside = expect.stringContaining('relative paths inside the current directory');
  const nested = expect.stringContaining('is inside one of the paths');
  expect(value, log).toEqual([
    expect.stringContaining('Call it inside the prepare'),
    expect.stringContaining('The key file lokc is not in the release'),
    ...[outside, outside, outside, nested, nested],
  ]);
  for (const reason of [
    '.venv is not cached: a virtual environment',
    'linked is not cached: the link linked/lock -> ',
    'partial is not cached: the install also wrote generated',
    'vendor is not cached: vendor was there before',
    'typo is not cached: the install did not make typo',
    'node_modules is not cached: package.json has a postinstall script',
  ])
    expect(log).toContain(reason);
  expect(snapshotsIn(root).map((snapshot) => readdirSync(join(snapshot, 'files')))).toEqual([['safe']]);
  expect(existsSync(join(root, 'current/vendor/installed'))).toBe(true);
});
