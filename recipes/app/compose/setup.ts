// Installs Docker from the system's packages if it is missing, and lets the deploy account use it.
import type { HostContext } from 'salticid-ci';
import { checkDocker } from '../../docker/docker.js';
import { ensurePackages } from '../../ensure/packages.js';
import type { EnsureResult } from '../../ensure/result.js';
import { cannotLook } from '../../planned.js';
import { QUIET } from '../../probe.js';
import { changeStep, readStep } from '../../scripts.js';
import { deployDirectoryProbe, ensureDeployDirectory } from '../deploy-directory.js';
import type { HostApp } from '../host-app.js';
import type { Found } from '../runtime.js';

const ACCESS = Symbol('what setup has done for Docker on this host');

const PROBE_SCRIPT = `echo "docker=$(command -v docker)"; echo "httpClient=$(command -v curl || command -v wget)"
! docker compose version >/dev/null 2>&1 || echo hasCompose=yes
case $(docker version 2>&1) in *'ermission denied'*) echo isDenied=yes;; esac
[ ! -r /etc/os-release ] || (. /etc/os-release; echo "system=$ID \${ID_LIKE:-}"; echo "version=\${VERSION_ID:-}")
if [ -d /run/systemd/system ] && [ "$(systemctl is-enabled docker.service 2>/dev/null)" = disabled ] && [ -z "\${DOCKER_HOST:-}" ]; then echo isDisabled=yes; fi`;

export function dockerAccess(h: HostContext): { isNewMember: boolean; isOnlyPlanned: boolean } {
  return h.store(ACCESS, () => ({ isNewMember: false, isOnlyPlanned: false }));
}

/** A login gets its groups when it connects, so after `setup` only a new shell from sudo is in the group `docker`. */
export function withDocker<T>(h: HostContext, login: string, block: () => Promise<T>): Promise<T> {
  return dockerAccess(h).isNewMember ? h.sudo(login, block) : block();
}

export async function setUpDocker(h: HostContext, app: HostApp): Promise<EnsureResult> {
  const login = h.user;
  const found = await withDocker(h, login, () =>
    readStep(h, 'check Docker', `${PROBE_SCRIPT}\n${deployDirectoryProbe(h, app.root)}`),
  );
  const isMissing = !found.docker && !cannotLook(h);
  const needsGroup = login !== 'root' && (isMissing || found.isDenied !== undefined);
  const check = () =>
    h.step(
      'check the versions of Docker and Compose',
      () => withDocker(h, login, () => checkDocker(h, { compose: true })),
      { effect: 'check' },
    );
  if (!isMissing && !needsGroup) await check();

  const packages = [
    ...(isMissing ? dockerPackages(found) : []),
    ...(found.httpClient || cannotLook(h) ? [] : ['curl']),
    ...(app.packages ?? []),
  ];
  const installed = packages.length > 0 && (await h.sudo(() => ensurePackages(h, packages))).changed;
  const enables = isMissing || found.isDisabled !== undefined;
  if (enables)
    await changeStep(h, 'start Docker, also at boot', () =>
      h.sudo(() => h.$(QUIET)`systemctl enable --now docker.service`),
    );
  if (needsGroup)
    await changeStep(h, `add ${login} to the group docker`, () =>
      h.sudo(() => h.$(QUIET)`PATH=$PATH:/usr/sbin usermod -aG docker ${login}`),
    );
  if (isMissing || needsGroup) {
    Object.assign(dockerAccess(h), { isNewMember: needsGroup && !h.dryRun, isOnlyPlanned: h.dryRun });
    await check();
  }
  const created = await ensureDeployDirectory(h, app.root, found);
  return { changed: installed || enables || needsGroup || created };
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
