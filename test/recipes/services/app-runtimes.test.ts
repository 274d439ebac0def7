// An app's own Node, the versions that its project declares, and `configure`, on real systemd.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { serveFiles } from '../../support/file-server.js';
import { cli } from '../../support/program.js';
import { scratch } from '../../support/scratch.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts } from '../../support/systemd-host.js';
import { get, twoPorts } from './shop.js';

/**
 * Serves the layout of nodejs.org/dist on loopback. Each build is a script that gives its version, and otherwise
 * runs the host's Node. The build of 98 does not match its sum.
 */
function startMirror() {
  const versions = ['v99.2.0', 'v99.1.0', 'v98.0.0'];
  const files = new Map<string, string | Buffer>([
    ['/index.tab', `version\tdate\n${versions.join('\tdate\n')}`],
  ]);
  for (const version of versions) {
    const name = `node-${version}-linux-${process.arch}`;
    const node = `#!/bin/sh\n[ "$1" != --version ] || exec echo ${version}\nBUILD=${version} PATH=\${PATH#*:} exec node "$@"\n`;
    const folder = scratch({ [`${name}/bin/node`]: node });
    const archive = execFileSync('tar', ['-cz', '--mode=700', '-C', folder, name]);
    const sum = createHash('sha256').update(version === 'v98.0.0' ? '' : archive);
    files.set(`/${version}/${name}.tar.gz`, archive);
    files.set(`/${version}/SHASUMS256.txt`, `0  ${name}.tar.xz\n${sum.digest('hex')}  ${name}.tar.gz\n`);
  }
  return serveFiles(files);
}

describe.runIf(canBootHosts)('the runtime of an app', { timeout: 400_000 }, () => {
  test('the declared Node is demanded and installed, and configure keeps the build that it copies', async () => {
    const [host, mirror, port, ports] = [
      await bootHost(),
      await startMirror(),
      await freePort(),
      await twoPorts(),
    ];
    // The build writes its own path, as a virtual environment does.
    const files = {
      'dist/.nvmrc': '99\n',
      'dist/server.js': `const { readFileSync: read } = require('node:fs');
        require('node:http').createServer((_, response) => response.end(
          [process.env.BUILD, read(read('path', 'utf8') + '/built', 'utf8').trim(), process.env.WORD].join(),
        )).listen(process.env.PORT, '127.0.0.1');`,
    };
    const run = (tasks: string, node: string | undefined, word = 'first') =>
      cli(
        { ...settingsFor(host), hosts: undefined, task: tasks.replace(/\S+/g, 'shop.$&') },
        {
          recipe: `import { app, nginx } from 'salticid-ci/recipes';
            host('${host.address}', { roles: 'shop' });
            app('shop', { path: '/srv/shop', source: 'dist', start: 'node server.js', node: ${JSON.stringify(node)},
              keep: 1, user: 'shop', ports: [${ports}], env: { WORD: '${word}' }, proxy: nginx({ listen: '127.0.0.1:${port}' }),
              prepare: (h) => h.$\`printf %s "$PWD" > path; node --version > built\` });`,
          files,
          env: { NODEJS_ORG_MIRROR: mirror.url, GITHUB_SHA: `code-${word}` },
        },
      );

    const refused = await run('setup deploy', undefined);
    expect(refused.host.error?.message, refused.log).toMatch(
      /.nvmrc asks for Node 99, but on this host .* is \d[^]*node option/,
    );
    expect((await run('setup', '98')).log).toContain('does not match its published checksum');
    const first = await run('setup deploy', '99');
    expect(first.status, first.log).toBe(0);
    expect(await get(port)).toBe('200 v99.2.0,v99.2.0,first');
    expect(await host.run('ls -A /srv/shop/runtimes')).toBe('node-99');

    mirror.requests.length = 0;
    for (const word of ['second', 'third']) {
      const { host: report, log } = await run('configure', '99', word);
      expect([report.facts.revision, await get(port)], log).toEqual([
        'code-first',
        `200 v99.2.0,v99.2.0,${word}`,
      ]);
    }
    const back = await run('rollback history', '99');
    expect(await get(port), back.log).toBe('200 v99.2.0,v99.2.0,second');
    expect(back.host.tasks[1].value.map(({ action, outcome }) => `${action} ${outcome}`).slice(0, 4)).toEqual(
      ['deploy failed', 'deploy passed', 'configure passed', 'configure passed'],
    );
    expect(mirror.requests).toEqual([]);
  });
});
