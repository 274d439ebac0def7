// The Python and PHP templates, with Debian's Django, Celery and Laravel.
import { beforeAll, describe, expect, test } from 'vitest';
import { bootHost, canBootHosts, type SystemdHost } from '../../support/systemd-host.js';
import { djangoProject } from './projects/django.js';
import { laravelProject } from './projects/laravel.js';
import { edit, PATIENTLY, siteOf, startRedis, template } from './site.js';

describe.runIf(canBootHosts)('a template with its framework', { timeout: 900_000 }, () => {
  let host: SystemdHost;
  beforeAll(async () => void (host = await bootHost({ frameworks: true })));

  test('Django keeps its data and its old assets, and a Celery task finishes during a deploy', async () => {
    const redis = await startRedis(host);
    // These are the edits that the template's comments ask for. pip must not look for a registry.
    const recipe = edit(
      template('python'),
      ["shared: ['media/']", "shared: ['media/', 'db/'], assets: 'staticfiles'"],
      ['// await h.$', 'await h.$'],
      ['PYTHONUNBUFFERED: 1', '$&, PIP_NO_INDEX: 1'],
    );
    const site = await siteOf('django', recipe, host);
    await site.run('deploy status', { files: djangoProject('v1', redis) });
    await site.expectPage().toBe('v1 200');
    const [style] = (await site.visit('/style')).split(' ');

    const events = () => host.run('cat /srv/django/shared/media/events || true');
    await site.visit('/enqueue');
    await expect.poll(events, PATIENTLY).toBe('v1 started');
    const deploying = site.run('deploy', { files: djangoProject('v2', redis) });
    await Promise.race([
      deploying,
      expect.poll(() => host.run('journalctl -u django.celery'), PATIENTLY).toContain('Warm shutdown'),
    ]);
    await host.run('touch /srv/django/shared/media/go');
    await deploying;
    expect(await events()).toBe('v1 started\nv1 finished');
    expect([await site.visit(), await site.visit('/groups'), await site.visit(style)]).toEqual([
      'v2 200',
      'v1v2 200',
      '/* v1 */ 200',
    ]);
  });

  test('Laravel can write all of its storage, and the opcache holds only the live release', async () => {
    // PHP caches no file that is newer than this many seconds.
    await host.run(
      'cd /etc/php/*/mods-available; echo opcache.file_update_protection=0 | tee -a opcache.ini',
    );
    // If this machine has PHP-FPM installed, the host has it too, but not enabled.
    await host.run(`for unit in /lib/systemd/system/php*-fpm.service; do
      [ ! -e $unit ] || systemctl start $(basename $unit); done`);
    const site = await siteOf('laravel', template('php'), host);
    await site.run('deploy status', { files: laravelProject('v1') });
    await site.expectPage().toBe('v1 in production 200');

    const second = await site.run('deploy', { files: laravelProject('v2') });
    expect(await site.visit()).toBe('v2 in production 200');
    expect(await site.visit('/cached/releases')).toBe(`${second.host.facts.release} 200`);
    const storage = await host.run(`cd /var/www/laravel/shared/storage
      grep -o 'from [a-z0-9]*' logs/laravel.log | uniq; find . -type f | cut -d/ -f2,3 | sort -u`);
    expect(storage.split('\n')).toEqual([
      ...['from artisan', 'from v1', 'from artisan', 'from v2'],
      ...['app/public', 'framework/cache', 'framework/sessions', 'framework/views', 'logs/laravel.log'],
    ]);
    await site.run('rollback');
    expect(await site.visit()).toBe('v1 in production 200');
  });
});
