import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { endpointsFor } from '../support/network.js';
import { hasOpenSsh10, openSsh10 } from '../support/openssh.js';
import { schedule } from '../support/scheduling.js';
import { scratch } from '../support/scratch.js';

const team = scratch({
  more: 'Host team\n  HostName team.example.net',
  'by-name/own.example.net': 'Port 2300\nHost own\n  User included',
});
const CONFIG = `Include \${TEAM}/more \${NOT_SET_ANYWHERE}/more
Host own
  HostName own.example.net
Match all
  Include ${team}/by-name/%h
Match localnetwork 127.0.0.0/8,::1/128 originalhost near
  Port 2301
Match !localnetwork 198.51.100.77 host=far
  Port 2302
Match sessiontype shell,subsystem
  Port 1
Match sessiontype exec host session # a comment
  Port 2303
Match command ""
  Port 2
Match version OpenSSH_1?.* tagged "" host versioned
  Port 2304
Host expanded
  User \${WHO}-%n-%p
  ProxyJump first,ci@edge:2200
  UserKnownHostsFile /trust/%j /trust/%C
  RevokedHostKeys /revoked/%r
Host canonical
  CanonicalizeHostname yes
  HostName 127.0.0.9
Match canonical host 127.0.0.9
  Port 2305
`;

test.skipIf(!hasOpenSsh10).each('team own near far session versioned expanded canonical other'.split(' '))(
  '%s resolves as it does with OpenSSH 10',
  async (name) => {
    vi.stubEnv('TEAM', team);
    vi.stubEnv('WHO', 'ops');
    const sshConfig = join(scratch({ config: CONFIG }), 'config');
    const printed = execFileSync(openSsh10.ssh, ['-GT', '-F', sshConfig, name, 'sh'], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const valueOf = (keyword: string) => new RegExp(`^${keyword} (.*)`, 'm').exec(printed)?.[1];

    const { address, port, user, config } = (await endpointsFor({ sshConfig })).endpoints.host(name);
    expect([address, String(port), user]).toEqual(['hostname', 'port', 'user'].map(valueOf));
    expect(config?.revokedHostKeyFiles?.[0]).toBe(valueOf('revokedhostkeys'));
    expect(config?.knownHostsFiles?.join(' ')).toBe(/^userknownhostsfile (\/trust.*)/m.exec(printed)?.[1]);
    expect(config?.warnings).toEqual([expect.stringContaining('the variable NOT_SET_ANYWHERE is not set')]);
  },
);

test("another host's Match stops nothing, even if its criterion is not known", async () => {
  const sshConfig = 'Match weather fine host other\nPort 1';
  expect((await endpointsFor({ sshConfig })).endpoints.host('web').port).toBe(22);
});

test.each([
  ['KnownHostsCommand /bin/keys "%H', {}, true],
  ['RemoteCommand sudo -iu app', {}, true],
  ['ProxyUseFdpass yes', {}, true],
  ['ProxyUseFdpass no', {}, false],
  ['CanonicalDomains example.net\nCanonicalizeHostname yes', {}, true],
  ['CanonicalDomains example.net', {}, false],
  ['StrictHostKeyChecking no', {}, true],
  ['StrictHostKeyChecking no', { hostKeyCheck: 'off' }, false],
  ['StrictHostKeyChecking yes', { hostKeyCheck: 'accept-new' }, true],
  ['PasswordAuthentication no', { password: 'hunter22' }, true],
  ['PasswordAuthentication no', {}, false],
  ['ServerAliveInterval 5', {}, false],
])('%j with %j warns: %s', async (lines, typed, warns) => {
  const notesFor = async (hosts: string) =>
    (await schedule({ ...typed, hosts, exec: 'true', dryRun: 'true', sshConfig: `Host web*\n${lines}` }))
      .notes;
  const keyword = lines.split(' ')[0].toLowerCase();
  expect(await notesFor('web1,web2')).toEqual(
    warns ? [expect.stringContaining(`the ${keyword} line is not followed`)] : [],
  );
  expect(await notesFor('db')).toEqual([]);
});
