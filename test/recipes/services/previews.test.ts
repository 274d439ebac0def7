// The whole life of pull requests' sites, through the Action and with the inputs of the shipped workflows.
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { pullRequest, startFakeGitHub } from '../../github/fake-github.js';
import { startLoad } from '../../support/load.js';
import { action } from '../../support/runner.js';
import { read } from '../../support/scratch.js';
import { freePort, settingsFor } from '../../support/sshd.js';
import { bootHost, canBootHosts } from '../../support/systemd-host.js';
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

describe.runIf(canBootHosts)('previews', { timeout: 600_000 }, () => {
  test('they are opened, pushed to, closed, reopened and swept, and production loses no request', async () => {
    const [host, github, port] = await Promise.all([bootHost(), startFakeGitHub(), freePort()]);
    const recipe = read('recipes/templates/preview/salticid.config.ts')
      .replace('deploy@app.example.com', host.address)
      .replace(
        /compose: .*/,
        "source: 'dist', start: 'node server.js', user: 'app', maxInstances: 2, shared: ['data/'],",
      )
      .replace("'app.example.com'", "'127.0.0.1'")
      .replace('import { app, caddy }', 'import { app, nginx }')
      .replace('caddy({', `nginx({ listen: '127.0.0.1:${port}',`);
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
    const visit = (number: number) =>
      new Promise<string>((resolve, reject) => {
        const headers = { host: `pr-${number}.preview.example.com` };
        request({ host: '127.0.0.1', port, headers, agent: false }, (response) => {
          resolve(text(response));
        })
          .on('error', reject)
          .end();
      });
    const stateOf = (name: string) =>
      github.deployments.find(({ environment }) => environment === name).statuses[0];
    const traces = () =>
      host.run(`find /etc /srv /var/lib/salticid /var/lib/systemd \\( -name '*pr-*' -o -lname '*pr-*' \\) 2>/dev/null || true
        getent passwd | grep pr- || true; systemctl list-units --all --plain --no-legend '*-pr-*'`);

    await passes(run('deploy', {}, serverSource('production', 'good')));
    // A new site needs a reload, at which nginx closes idle connections. A browser then sends its request again.
    const load = startLoad(port, { keepAlive: false });
    await Promise.all(
      [7, 8].map((number) => passes(event(number, 'opened', serverSource(`first ${number}`, 'good')))),
    );
    expect([await visit(7), await visit(8)]).toEqual(['first 7 got ', 'first 8 got ']);
    const url = `http://pr-7.preview.example.com:${port}`;
    expect(stateOf('pr-7')).toMatchObject({ state: 'success', environment_url: url });
    expect(github.comments.map(({ body }) => body).join()).toContain(`<a href="${url}">Open the site</a>`);

    const [, bad, third] = await Promise.all([
      passes(event(7, 'synchronize', serverSource('second 7', 'good'))),
      event(8, 'synchronize', serverSource('second 8', 'crashes')),
      event(9, 'opened', serverSource('first 9', 'good')),
    ]);
    expect([bad.status, await visit(7), await visit(8)]).toEqual([1, 'second 7 got ', 'first 8 got ']);
    expect(third.log).toContain('This host has 2 instances of app already');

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
    await passes(event(7, 'reopened', serverSource('third 7', 'good')));

    const sweep = (sites: string) =>
      passes(run('sweep', { steps: { open: { outputs: { sites } } } }, '', github.env('schedule', {})));
    expect((await sweep('pr-7,pr-12')).log).toMatch(
      /pr-7: http:\S+, release \d+.*, 0h old\n[^]*pr-8: .*not kept/,
    );
    expect([await visit(7), stateOf('pr-7').state, stateOf('pr-8').state]).toEqual([
      'third 7 got ',
      'success',
      'inactive',
    ]);
    await sweep('none');
    expect(await traces()).toBe('');
    expect(await load.stop()).toEqual({ lost: [], answeredBy: ['production'] });
  });
});
