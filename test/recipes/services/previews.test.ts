// The whole life of pull requests' sites, through the Action and with the inputs of the shipped workflows.
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { pullRequest, startFakeGitHub } from '../../github/fake-github.js';
import { openWebSocket, requestAt, startLoad } from '../../support/load.js';
import { action } from '../../support/runner.js';
import { read } from '../../support/scratch.js';
import { settingsFor } from '../../support/sshd.js';
import { bootIsolatedHost, canBootHosts } from '../../support/systemd-host.js';
import { serverSource } from './shop.js';

/** The inputs of a workflow's last step, with its expressions worked out over `context`. */
function inputsOf(workflow: string, context: object) {
  const { jobs } = parse(read(`recipes/templates/preview/${workflow}.yml`));
  const evaluate = (_, code: string) => runInNewContext(code, { ...context });
  const inputs = Object.entries(jobs[workflow].steps.at(-1).with);
  return Object.fromEntries(
    inputs.map(([name, value]) => [name, String(value).replace(/\$\{\{(.*?)\}\}/g, evaluate)]),
  );
}

const PRODUCTION = 'https://app.example.com';

/** The server also echoes what a WebSocket sends. */
const withWebSockets = (source: string) =>
  source.replace(
    '.listen(',
    String.raw`.on('upgrade', (_, socket) => {
      socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
      socket.on('error', String).pipe(socket);
    }).listen(`,
  );

describe.runIf(canBootHosts)('previews', { timeout: 600_000 }, () => {
  test('they are opened, pushed to, closed, reopened and swept, and production loses no request or WebSocket', async () => {
    const [host, github] = await Promise.all([bootIsolatedHost(), startFakeGitHub()]);
    const port = await host.reach(443);
    // With local_certs, Caddy signs its own certificates and asks no certificate authority.
    await host.run(
      String.raw`mkdir /etc/caddy; printf '{\nlocal_certs\nskip_install_trust\n}\n' > /etc/caddy/Caddyfile`,
    );
    const recipe = read('recipes/templates/preview/salticid.config.ts')
      .replace('deploy@app.example.com', host.address)
      .replace(
        /compose: .*/,
        "source: 'dist', start: 'node server.js', user: 'app', maxInstances: 2, shared: ['data/'],",
      );
    const { key, 'known-hosts': knownHosts } = settingsFor(host);
    const run = (workflow: string, context: object, source = '', env = {}, more = {}) =>
      action(
        {
          ...inputsOf(workflow, {
            secrets: { DEPLOY_KEY: key },
            vars: { KNOWN_HOSTS: knownHosts },
            ...context,
          }),
          ...more,
        },
        { files: { 'salticid.config.ts': recipe, 'dist/server.js': source }, env },
      );
    const event = (number: number, type: string, source = '', more = {}) => {
      const payload = { pull_request: { ...pullRequest().pull_request, number } };
      return run(
        'preview',
        { github: { event: { number, action: type } } },
        source,
        github.env('pull_request', payload),
        more,
      );
    };
    const passes = async (running: ReturnType<typeof run>) => {
      const result = await running;
      expect(result.status, result.log).toBe(0);
      return result;
    };
    const visit = async (number: number) => {
      const [response] = await once(
        requestAt(port, `https://pr-${number}.preview.example.com`).end(),
        'response',
      );
      return response.statusCode === 200 ? text(response) : response.resume().statusCode;
    };
    const stateOf = (name: string) =>
      github.deployments.find(({ environment }) => environment === name).statuses[0];
    const traces = () =>
      host.run(`find /etc /srv /var/lib/salticid /var/lib/systemd \\( -name '*pr-*' -o -lname '*pr-*' \\) 2>/dev/null || true
        getent passwd | grep pr- || true; systemctl list-units --all --plain --no-legend '*-pr-*'`);

    await passes(run('deploy', {}, withWebSockets(serverSource('production', 'good'))));
    const load = startLoad(port, PRODUCTION);
    const webSocket = await openWebSocket(port, PRODUCTION);
    await Promise.all(
      [7, 8].map((number) => passes(event(number, 'opened', serverSource(`first ${number}`, 'good')))),
    );
    expect([await visit(7), await visit(8)]).toEqual(['first 7 got ', 'first 8 got ']);
    const url = 'https://pr-7.preview.example.com';
    expect(stateOf('pr-7')).toMatchObject({ state: 'success', environment_url: url });
    expect(github.comments.map(({ body }) => body).join()).toContain(`<a href="${url}">Open the site</a>`);

    const [, bad, third] = await Promise.all([
      passes(event(7, 'synchronize', serverSource('second 7', 'good'))),
      event(8, 'synchronize', serverSource('second 8', 'crashes')),
      event(9, 'opened', serverSource('first 9', 'good')),
    ]);
    expect([bad.status, await visit(7), await visit(8)]).toEqual([1, 'second 7 got ', 'first 8 got ']);
    expect(third.log).toContain('This host has 2 instances of app already');
    // A name that is no instance's gets no certificate.
    await expect(visit(9)).rejects.toThrow(/alert internal error/);

    // Slips in a workflow: no number, production's group, and the name of a folder that is not ours.
    await host.run('mkdir /srv/app-pr-1; echo mine >/srv/app-pr-1/file');
    const slips = await Promise.all(
      [{ var: 'site=pr-' }, { group: 'production' }, { var: 'site=pr-1' }].map((slip) =>
        event(1, 'closed', '', slip),
      ),
    );
    expect(
      slips.map(
        ({ log }) => /cannot name an instance|would remove app itself|is not of an instance/.exec(log)?.[0],
      ),
    ).toEqual(['cannot name an instance', 'would remove app itself', 'is not of an instance']);
    await host.run('rm /srv/app-pr-1/file; rmdir /srv/app-pr-1');

    await passes(event(7, 'closed'));
    expect((await passes(event(7, 'closed'))).log).toContain('app-pr-7 is not on this host');
    expect(stateOf('pr-7').state).toBe('inactive');
    expect(github.comments.map(({ body }) => body).join()).toContain('<code>pr-7</code> was torn down');
    expect(await traces()).not.toContain('pr-7');
    expect([await visit(7), await visit(8)]).toEqual([404, 'first 8 got ']);
    await passes(event(7, 'reopened', serverSource('third 7', 'good')));

    const sweep = (sites: string) =>
      passes(run('sweep', { steps: { open: { outputs: { sites } } } }, '', github.env('schedule', {})));
    expect((await sweep('pr-7,pr-12')).log).toMatch(
      /pr-7: https:\S+, release \d+.*, 0h old\n[^]*pr-8: .*not kept/,
    );
    expect([await visit(7), stateOf('pr-7').state, stateOf('pr-8').state]).toEqual([
      'third 7 got ',
      'success',
      'inactive',
    ]);

    await sweep('none');
    expect(await traces()).toBe('');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['production'] });
    expect(await webSocket()).toBe('open');
  });
});
