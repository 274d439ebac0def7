// Installs Docker from the system's packages if it is missing, and lets the deploy account use it.
import type { HostContext } from 'salticid-ci';
import { checkDocker } from '../../docker/docker.js';
import { ensurePackages } from '../../ensure/packages.js';
import type { EnsureResult } from '../../ensure/result.js';
import { HTTP_CLIENT_PROBE } from '../../http/request.js';
import { QUIET } from '../../probe.js';
import { changeStep, readStep } from '../../scripts.js';
import { deployDirectoryProbe, ensureDeployDirectory } from '../deploy-directory.js';
import type { HostApp } from '../host-app.js';
import type { Found } from '../runtime.js';

const PROBE_SCRIPT = `command -v docker >/dev/null || echo lacksDocker=yes
${HTTP_CLIENT_PROBE}
case $(docker version 2>&1) in *'ermission denied'*) echo isDenied=yes;; esac
[ ! -r /etc/os-release ] || (. /etc/os-release; echo "system=$ID \${ID_LIKE:-}"; echo "version=\${VERSION_ID:-}")
if [ -d /run/systemd/system ] && [ "$(systemctl is-enabled docker.service 2>/dev/null)" = disabled ] && [ -z "\${DOCKER_HOST:-}" ]; then echo isDisabled=yes; fi`;

const DOCKER = Symbol('the setup of Docker');

const dockerOn = (h: HostContext) => h.store(DOCKER, () => ({ isOnlyPlanned: false }));

/** Whether this is a plan that would first install Docker, or get access to it. */
export function isDockerOnlyPlanned(h: HostContext): boolean {
  return dockerOn(h).isOnlyPlanned;
}

export async function setUpDocker(h: HostContext, app: HostApp): Promise<EnsureResult> {
  const login = h.user;
  const found = await readStep(h, 'check Docker', `${PROBE_SCRIPT}\n${deployDirectoryProbe(h, app.root)}`);
  const isMissing = found.lacksDocker !== undefined;
  const needsGroup = login !== 'root' && (isMissing || found.isDenied !== undefined);
  const check = () =>
    h.step('check the versions of Docker and Compose', () => checkDocker(h, { compose: true }), {
      effect: 'check',
    });
  if (!isMissing && !needsGroup) await check();

  const packages = [
    ...(isMissing ? dockerPackages(found) : []),
    ...(found.lacksHttpClient ? ['curl'] : []),
    ...(app.packages ?? []),
  ];
  const installed = packages.length > 0 && (await h.sudo(() => ensurePackages(h, packages))).changed;
  const enables = isMissing || found.isDisabled !== undefined;
  if (enables)
    await changeStep(h, 'start Docker, also at boot', () =>
      h.sudo(() => h.$(QUIET)`systemctl enable --now docker.service`),
    );
  if (needsGroup)
    await changeStep(h, `add ${login} to the group docker`, () => h.sudo(() => grantAccess(h, login)));
  // A plan skips the check, because it has skipped the steps above.
  if (isMissing || needsGroup) dockerOn(h).isOnlyPlanned = (await check()) === undefined;
  const created = await ensureDeployDirectory(h, app.root, found);
  return { changed: installed || enables || needsGroup || created };
}

/** A new group counts from the next login. So that this run can go on, the account owns the socket for an hour. */
async function grantAccess(h: HostContext, login: string): Promise<void> {
  await h.$(QUIET)`PATH=$PATH:/usr/sbin; usermod -aG docker ${login}
systemd-run --quiet --collect --on-active=1h chown root /run/docker.sock
chown ${login} /run/docker.sock`;
}

/** The systems whose own packages have a Compose that is new enough. */
export function dockerPackages({ system = '', version = '' }: Found): string[] {
  const ids = system.split(' ');
  if (ids.includes('ubuntu') && !(ids[0] === 'ubuntu' && parseInt(version) < 22))
    return ['docker.io', 'docker-compose-v2', 'docker-buildx'];
  if (ids[0] === 'debian' && !(parseInt(version) < 13))
    return ['docker.io', 'docker-cli', 'docker-compose', 'docker-buildx'];
  if (ids[0] === 'fedora' && !(parseInt(version) < 41)) return ['moby-engine', 'docker-compose'];
  throw new Error(
    `Docker is not installed, and the packages of ${`${ids[0] || 'this system'} ${version}`.trim()} have no Compose that is new enough. Install Docker's own: https://docs.docker.com/engine/install/`,
  );
}
