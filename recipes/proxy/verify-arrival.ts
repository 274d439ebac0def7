// The first half of each check: whether a visitor's request arrives at our site.
import type { HostContext } from 'salticid-ci';
import { taskOf, type HostSite, type ScriptOutput } from './host-site.js';
import { canVisit, findMissedVisit, readVisits, visitFunctions, type Visit } from './visits.js';

/** A public authority usually issues a certificate within this time. Only a site that was just loaded waits. */
const CERTIFICATE_SECONDS = 10;

const WARNED = Symbol('names without a certificate');

/**
 * Shell code that asks for the site, and ends the script unless it answers. It leaves the target for further
 * requests in `$scheme`, `$address`, `$port` and `$name`. HTTPS is preferred, since HTTP may only redirect.
 */
export function visitScript(site: HostSite): string {
  return `${visitFunctions(site)}
is_running && [ -e "$file" ] || { echo stopped=; exit 0; }
${canVisit(site)} || { echo outdated=; exit 0; }
targets=$(find_targets "$file")
patience=0; [ -z "$(find ${site.wildcard?.link ?? site.files.loaded} -mmin -2)" ] || patience=${CERTIFICATE_SECONDS}
visit_site $patience || exit 0
reached=$(echo "$targets" | while read -r target; do echo "$visits" | awk -v start="$target " 'index($0, start) == 1 && $7 != 0'; done)
[ -n "$reached" ] || exit 0
read -r scheme address port name rest <<END
$({ echo "$reached" | grep '^https '; echo "$reached"; } | sed -n 1p)
END`;
}

/** Throws if a visit of `visitScript` went astray. Returns those that reached the site. */
export function checkArrival(h: HostContext, site: HostSite, output: ScriptOutput): Visit[] {
  const { kind, name } = site;
  if (output.has('stopped')) throw new Error(notRunning(site));
  if (output.has('outdated'))
    h.log(`${name} cannot be checked through ${kind.name} until ${taskOf(site, 'setup')} has run again`);
  const visits = readVisits(site, output);
  const missed = findMissedVisit(site, visits);
  if (missed) throw new Error(missed);

  const warned = h.store(WARNED, () => new Set<string>());
  for (const { name: domain, lacksCertificate } of visits) {
    if (!lacksCertificate || warned.has(domain)) continue;
    warned.add(domain);
    h.warn(
      `${kind.name} has no certificate for ${domain} yet, so visitors cannot reach it. It keeps trying. The name must lead to this host, on the ports 80 and 443. See how it goes with: sudo journalctl -u ${kind.name}`,
    );
  }
  return visits.filter(({ destination }) => destination !== undefined);
}

export function notRunning(site: HostSite): string {
  return `${site.kind.name} is not running with a configuration for ${site.name}. Run ${taskOf(site, 'setup')} first.`;
}
