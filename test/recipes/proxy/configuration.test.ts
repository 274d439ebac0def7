import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import * as caddy from '../../../recipes/proxy/caddy/config.js';
import { findOnDemandConflict, onDemandScripts } from '../../../recipes/proxy/caddy/on-demand.js';
import { findLostEdits } from '../../../recipes/proxy/edits.js';
import { keepCertbotLines, statementsWithoutCertbot } from '../../../recipes/proxy/nginx/certbot.js';
import * as nginx from '../../../recipes/proxy/nginx/config.js';
import { DEFAULT_ROOT_ENTRY, findOtherSites } from '../../../recipes/proxy/nginx/other-sites.js';
import { checkServerOptions } from '../../../recipes/proxy/options.js';
import type { ConfigInput } from '../../../recipes/proxy/server-kind.js';
import { siteFiles } from '../../../recipes/proxy/site-files.js';
import { read, scratch } from '../../support/scratch.js';

const app = { name: 'old', ports: [3000, 3001] } as const;
const inputWith = (more: Partial<ConfigInput> = {}): ConfigInput => ({
  ...{ listen: undefined, domains: ['old.test'], trustedProxies: [], extra: '' },
  ...{ files: siteFiles('nginx', 'old'), hasIpv6: true, version: '', ...more },
});
const nginxWith = (more?: Partial<ConfigInput>) => nginx.proxyConfig(inputWith(more), app);

test.each([
  ['', 'proxy_read_timeout 1d;', true],
  ['proxy_read_timeout 5m;', 'proxy_read_timeout 1d;', false],
  ['location /a { gzip off; client_max_body_size 1g; }', 'client_max_body_size 100m;', true],
  ['location /a {\n proxy_set_header Host a;\n}', 'proxy_set_header Host $http_host;', true],
  ['location /a { } client_max_body_size 1g;', 'client_max_body_size 100m;', false],
  ['# no; client_max_body_size 1g;', 'client_max_body_size 100m;', true],
  ['add_header A "b; client_max_body_size 1";', 'client_max_body_size 100m;', true],
  ['proxy_set_header host a;', 'proxy_set_header Host $http_host;', false],
  ['proxy_buffers 4 256k;', 'proxy_busy_buffers_size', false],
  ['proxy_cache pages;', 'proxy_buffering off;', false],
])('with the extra %j, nginx has "%s": %s', (extra, line, isKept) => {
  expect(nginxWith({ extra }).includes(line)).toBe(isKept);
});

test('a location with a cache keeps its buffering, and the app has none', () => {
  const text = nginxWith({ extra: 'location /images { proxy_cache pages; }' });
  expect(text.match(/^\t+proxy_buffering .*/gm)).toEqual(['\t\tproxy_buffering off;']);
});

test.each([
  [read('test/recipes/proxy/written-by-0.1.0/nginx.txt'), true],
  [nginxWith({ trustedProxies: ['10.0.0.1'] }), true],
  [nginxWith({ hasIpv6: false, extra: 'listen [::]:80;' }), false],
  [nginxWith({ listen: { address: '10.0.0.5', port: 80 } }), undefined],
])('a site keeps its choice of IPv6 (%#)', (text, hasIpv6) => {
  expect(nginx.listensOnIpv6(text)).toBe(hasIpv6);
});

test.each([
  ['2.6.2', false],
  ['v2.7.0', true],
  ['v2.11.2', true],
  ['', false],
])('Caddy %j is told to keep WebSockets through a reload: %s', (version, isTold) => {
  expect(caddy.proxyConfig(inputWith({ version }), app).includes('stream_close_delay')).toBe(isTold);
});

describe('a file of the first version that Certbot has changed', () => {
  const loaded = read('test/recipes/proxy/written-by-0.1.0/nginx.txt');
  const current = read('test/recipes/proxy/written-by-0.1.0/nginx-after-certbot.txt');
  const lostFrom = (text: string, wanted = nginxWith()) =>
    findLostEdits({ statements: statementsWithoutCertbot }, { loaded, current: text, wanted });

  test("is updated with all of Certbot's lines, and a second update changes nothing", () => {
    const fail = (message: string) => expect.fail(message);
    const updated = keepCertbotLines(nginxWith(), current, fail);
    const marked = (text: string) => text.match(/managed by Certbot/g)?.length;
    expect(marked(updated)).toBe(marked(current));
    expect(updated.split(/^server/m).map((part) => part.includes('listen 80;'))).toEqual([
      false,
      false,
      true,
    ]);
    expect(keepCertbotLines(nginxWith(), updated, fail)).toBe(updated);
  });

  test.each([
    ['nothing else', '', '', []],
    ['a new directive', 'open_file_cache', 'auth_basic "a secret"; open_file_cache', ['auth_basic']],
    ['a new value', '100m', '5m', ['client_max_body_size']],
    ['a removed directive', 'proxy_http_version 1.1;', '', ['proxy_http_version']],
    ['a comment', 'open_file_cache', '# keep\nopen_file_cache', ['a comment']],
    ['a line in the redirect', 'return 404;', 'access_log off; return 404;', ['access_log']],
  ])('with %s', (_, from, to, lost) => {
    expect(lostFrom(current.replace(from, to))).toEqual(lost);
  });

  test('loses no edit that the recipe has too', () => {
    expect(lostFrom(current.replace('100m', '5m'), nginxWith({ extra: 'client_max_body_size 5m;' }))).toEqual(
      [],
    );
  });
});

describe('the other sites of nginx', () => {
  const WELCOME =
    'server { listen 80 default_server; root /var/www/html; server_name _; location / { try_files $uri =404; } }';
  const BLOG = 'server { listen 80; server_name blog.test .b.test; return 200; }';
  const survey = (files: Record<string, string>, more: Partial<ConfigInput>, current?: string) => {
    const all = {
      'nginx.conf': 'http { include conf.d/*.conf; include /etc/nginx/sites-enabled/*; }',
      ...files,
    };
    const parts = Object.entries(all).map(
      ([file, text]) => `# configuration file /etc/nginx/${file}:\n${text}\n`,
    );
    return findOtherSites({
      ...{ name: 'old', settings: inputWith(more), output: parts.join(''), wanted: nginxWith(more) },
      current:
        current === undefined ? undefined : { file: '/etc/nginx/conf.d/salticid-old.conf', text: current },
    });
  };

  test.each([
    ['the welcome page', { 'sites-enabled/default': WELCOME }, false],
    [
      'a page in the default root',
      { 'sites-enabled/default': `${WELCOME}\n${DEFAULT_ROOT_ENTRY}index.html` },
      true,
    ],
    [
      'a proxy in the default site',
      { 'sites-enabled/default': WELCOME.replace('try_files', 'proxy_pass') },
      true,
    ],
    [
      'a named site beside the welcome page',
      { 'sites-enabled/blog': BLOG, 'sites-enabled/default': WELCOME },
      false,
    ],
    ['a named site that is the first', { 'sites-enabled/blog': BLOG }, true],
    ['a site on another port', { 'sites-enabled/blog': BLOG.replace('80', '8080') }, false],
    ['another app', { 'conf.d/salticid-blog.conf': BLOG }, false],
  ])('a site with no domain beside %s', (_, files, isRefused) => {
    expect(survey(files, { domains: [] }).conflict?.isNew).toBe(isRefused || undefined);
  });

  test('a new site is refused if another has its domain on HTTPS, unless that may pass requests to it', () => {
    const files = { 'sites-enabled/shop': 'server { listen 443 ssl; server_name old.test; root /srv/a; }' };
    expect(survey(files, {}).conflict).toEqual({
      message: expect.stringContaining('answers HTTPS'),
      isNew: true,
    });
    expect(survey(files, {}, nginxWith()).conflict?.isNew).toBe(false);
    expect(survey(files, { listen: { address: undefined, port: 80 } }).conflict).toBeUndefined();
  });

  test('a site that has had no domain before is not refused', () => {
    const { conflict } = survey({ 'sites-enabled/blog': BLOG }, { domains: [] }, nginxWith({ domains: [] }));
    expect(conflict?.isNew).toBe(false);
  });

  test.each([
    [{ 'sites-enabled/blog': BLOG, 'sites-enabled/default': WELCOME }, 'conf.d/salticid-old.conf'],
    [{ 'conf.d/blog.conf': BLOG }, 'conf.d/salticid-old.conf'],
    [{ 'conf.d/www.conf': BLOG }, 'conf.d/zz-salticid-old.conf'],
    [{ 'sites-enabled/blog': BLOG }, 'sites-enabled/zz-salticid-old.conf'],
    [
      { 'sites-enabled/blog': 'server { include tls; return 200; }', tls: 'listen 443 ssl;' },
      'sites-enabled/zz-salticid-old.conf',
    ],
  ])('a new file comes after a site that is the default by being first: %j', (files, file) => {
    expect(survey(files, {}).file).toBe(`/etc/nginx/${file}`);
  });

  test('their names, and an unknown one, are asked for before and after', () => {
    const { names } = survey({ 'sites-enabled/blog': BLOG }, {});
    expect(names.map(({ name }) => name)).toEqual(['blog.test', 'salticid-ci.b.test', 'salticid-ci.invalid']);
  });
});

describe('the wildcard site of instances', () => {
  const domains = ['*.preview.test'];
  const caddyWith = (more: Partial<ConfigInput>) =>
    caddy.wildcardConfig(inputWith({ domains, ...more }), app);

  test.each([
    [{}, true],
    [{ extra: 'tls me@example.com' }, true],
    [{ extra: 'tls {\nprotocols tls1.3\n}' }, true],
    [{ extra: 'tls /etc/cert.pem /etc/key.pem' }, false],
    [{ extra: 'tls internal' }, false],
    [{ domains: ['*.preview.localhost'] }, false],
    [{ extra: 'tls {\ndns cloudflare {env.TOKEN}\n}' }, false],
    [{ listen: { address: undefined, port: 8080 } }, false],
  ])('with %j, Caddy gets certificates on demand: %s', (more, isOnDemand) => {
    expect(caddyWith(more).includes('on_demand')).toBe(isOnDemand);
  });

  const OPTIONS = '\timport /etc/caddy/salticid/*.options\n';
  const NEW_BLOCK = `{ # The global options. This block was added by salticid-ci.\n${OPTIONS}} # salticid-ci\n\n`;
  test.each([
    ['# Mine\n\n{ # options\n', OPTIONS, '\temail me@example.com\n}\n'],
    ['(logs) {\n\tlog\n}\n{\r\n', OPTIONS, '}\n'],
    ['import snippets/*\n{\n', OPTIONS, '}\n'],
    ['  (logs) {\n    log\n  } # logs\n  {\n', OPTIONS, '  }\n'],
    ['', NEW_BLOCK, 'a.test\n{\n}\n'],
    ['', NEW_BLOCK, 'a.test {\n\trespond `\n{\n"100%": "\\n"}`\n}\n'],
  ])('the import goes into the global options of a Caddyfile (%#)', (before, added, after) => {
    // Only the edit is tested here, so Caddy gives no verdict.
    const script = `caddy() { false; }\n${onDemandScripts.addImport.replaceAll('/etc/caddy/Caddyfile', 'Caddyfile')}`;
    for (const byteOrderMark of ['', '\uFEFF']) {
      const cwd = scratch({ Caddyfile: byteOrderMark + before + after });
      execFileSync('sh', ['-c', script], { cwd });
      expect(read(cwd, 'Caddyfile')).toBe(before + added + after);
    }
  });

  const ours = {
    policies: [{ subjects: domains, on_demand: true }],
    on_demand: { permission: { endpoint: 'http://127.0.0.1:2029/salticid-ci' } },
  };
  test.each([
    [domains, ['app.test', 'a.b.preview.test'], undefined, undefined],
    [['*.other.test'], ['salticid-ci.preview.test'], ours, undefined],
    [domains, ['docs.preview.test'], undefined, 'The site docs.preview.test would get no certificate'],
    [domains, ['docs.preview.test:80'], undefined, undefined],
    [domains, ['admin.test:2029'], undefined, 'Another site has port 2029'],
    [['*.other.test'], ['salticid-ci.invalid:2029'], ours, undefined],
    [domains, [], { on_demand: { ask: 'http://localhost:5555' } }, 'can have only one rule'],
    [domains, [], { policies: [{ on_demand: true }] }, 'can have only one rule'],
    [['docs.preview.test'], [], ours, 'docs.preview.test is below the wildcard domain'],
    [['preview.test'], [], ours, undefined],
  ])('%j beside %j leaves no site without a certificate (%#)', (names, others, automation, refusal) => {
    const settings = inputWith({ domains: names });
    const wanted = (names[0].startsWith('*') ? caddy.wildcardConfig : caddy.proxyConfig)(settings, app);
    const survey = { name: 'new', settings, output: '', wanted, current: undefined };
    const sites = others
      .map((other) => other.split(':'))
      .map(([name, port = 443]) => ({ name, port: Number(port) }));
    expect(findOnDemandConflict(survey, sites, automation)).toEqual(
      refusal && { message: expect.stringContaining(refusal), isNew: true },
    );
  });

  test.each([['*.preview.test'], [null], [{ domain: 'preview.test' }], [{ domain: '*.a.test', extras: '' }]])(
    'the option %j is refused',
    (instances) => {
      expect(() => {
        checkServerOptions('caddy', { instances } as never);
      }).toThrow('has a wildcard domain');
    },
  );

  test("the app's own extra does not reach the instances unasked", () => {
    const checkWith = (more: object) => () => {
      checkServerOptions('caddy', { extra: 'root * /srv/shop', instances: { domain: domains[0], ...more } });
    };
    expect(checkWith({})).toThrow('Set instances.extra');
    expect(checkWith({ extra: '' })).not.toThrow();
  });

  test("nginx refuses a root that would replace the site's own", () => {
    expect(() => nginx.wildcardConfig(inputWith({ extra: 'root /srv;' }), app)).toThrow(
      'Move it into a location',
    );
  });
});
