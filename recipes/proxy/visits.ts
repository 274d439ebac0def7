// Asks the server for a site as a visitor does: by name, at the addresses where visitors arrive.
//
// The requests are made on the host and never leave it, so they work before the DNS record exists, and reach
// this host even if the name leads to a balancer.
import { ATTEMPT_SECONDS } from '../http/request.js';
import type { HostSite, ScriptOutput } from './host-site.js';
import { checkAnswer } from './site-files.js';

/** A name that no site has, so that the server's default site answers. */
export const UNKNOWN_NAME = 'salticid-ci.invalid';

/** The exit statuses of curl. */
const HANDSHAKE_FAILED = 35;
const TIMED_OUT = 28;

/** Another run may be reloading the server at this moment. */
const RETRY_SECONDS = 3;

/** One request for the site's `checkPath`. */
export interface Visit {
  /** Such as "http://example.com at 10.0.0.5:80". */
  description: string;
  name: string;
  /** The address and the port. */
  place: string;
  /** What the site named as its destination. `undefined` if something else answered, or nothing. */
  destination: string | undefined;
  /** `undefined` if there was no response. */
  status: number | undefined;
  lacksCertificate: boolean;
}

/** Returns a name that a pattern such as `*.example.com` matches. */
export function nameMatching(domain: string): string {
  return domain.replace(/^\*/, 'salticid-ci').toLowerCase();
}

/**
 * Shell functions. A target is a line of "SCHEME ADDRESS PORT NAME". A visit is its target, followed by curl's
 * exit status, the HTTP status, and the destination that our site named. A missing value is 0.
 *
 * A site on all addresses is asked at those of the host's own that its name resolves to. If there are none, as
 * behind a NAT, it is asked at the host's main address. `ip route get` sends nothing.
 */
export function visitFunctions({ kind, settings, files, wildcard }: HostSite): string {
  const names = settings.domains.length > 0 ? settings.domains.map(nameMatching) : [UNKNOWN_NAME];
  const pending = kind.getsCertificates ? HANDSHAKE_FAILED : -1;
  // While Caddy gets a certificate on demand, it keeps the handshake waiting.
  const waitsInHandshake = kind.getsCertificates && wildcard !== undefined;
  return String.raw`endpoints() { ${kind.scripts.endpoints(settings)}
}
find_targets() {
  places=$(endpoints "$1")
  for name in ${names.join(' ')}; do
    named= main=
    if echo "$places" | grep -qE ' (\*|\[::\]) '; then
      own=$(ip -o address show scope global 2>/dev/null | awk '{ sub("/.*", "", $4); print $4 }')
      [ $name = ${UNKNOWN_NAME} ] || named=$(timeout 3 getent ahosts $name | awk '{ print $1 }' | sort -u | grep -xF "$own")
      main=$({ echo "$named"; ip -4 route get 192.0.2.1 2>/dev/null | sed -n 's/.* src \([^ ]*\).*/\1/p'; echo "$own"; echo 127.0.0.1; } | grep -m 1 '^[0-9.]\{7,\}$')
    fi
    echo "$places" | while read -r scheme address port; do
      case $address in
        '*') printf '%s\n' "$main" "$named" | grep -v : | sort -u;;
        '[::]') echo "$named" | sed -n 's/.*:.*/[&]/p';;
        *) echo "$address";;
      esac | sed -n "s/..*/$scheme & $port $name/p"
    done
  done
}
ask() {
  to="::$2:$3" url="$1://$4:$3$5"; shift 5
  curl -q -sSgk --noproxy '*' -m ${ATTEMPT_SECONDS} --connect-to "$to" "$@" "$url"
}
visit() {
  answer=$(ask "$@" ${files.checkPath} -i -w '\nhandshake=%{time_appconnect}'); code=$?
  ${waitsInHandshake ? `case "$1 $code $answer" in 'https ${TIMED_OUT} '*handshake=0?000000) code=${pending};; esac` : ''}
  printf '%s\n' "$answer" | awk -v start="$* $code" 'NR == 1 { status = $2 }
    sub(/.*${checkAnswer('')}/, "") { sub(/[^a-z0-9].*/, ""); found = $0 }
    END { print start, status + 0, (found ? found : 0) }'
} 2>/dev/null
visit_all() {
  count=0
  echo "$1" | while read -r scheme address port name; do
    [ -z "$name" ] || visit "$scheme" "$address" "$port" "$name" &
    count=$((count + 1)); [ $((count % 8)) != 0 ] || wait
  done | LC_ALL=C sort
}
# Fails unless our site answers at each target. A certificate that is missing after $1 seconds is no failure.
visit_site() {
  start=$(date +%s)
  while :; do
    visits=$(visit_all "$targets"); waited=$(($(date +%s) - start))
    wrong=$(echo "$visits" | awk 'NF && $7 == 0 && $5 != ${pending}')
    if [ -n "$wrong" ]; then [ $waited -lt ${RETRY_SECONDS} ] || break
    else [ $waited -lt $1 ] && echo "$visits" | awk '$5 == ${pending}' | grep -q . || break; fi
    sleep 0.2
  done
  echo "$visits" | sed -n 's/./visit=&/p'
  [ -z "$wrong" ]
}
# Fails if a target in $1 no longer answers as in the visits $2, because our site does, or nothing.
visit_others() {
  start=$(date +%s)
  while :; do
    wrong=$({ echo "$2"; echo after; visit_all "$1"; } | awk '{ target = $1 " " $2 " " $3 " " $4 }
      $0 == "after" { after = 1; next }
      !after { answered[target] = NF && $6 != 0 && $7 == 0; next }
      answered[target] && ($7 != 0 || ($6 == 0 && $5 != ${TIMED_OUT})) { print "disturbed=" $0 }')
    [ -n "$wrong" ] || return 0
    if echo "$wrong" | grep -qv ' 0$' || [ $(($(date +%s) - start)) -ge ${RETRY_SECONDS} ]; then echo "$wrong"; return 1; fi
    sleep 0.2
  done
}`;
}

/** Shell code that succeeds if the site can be asked. A file from an earlier version has no `checkPath`. */
export function canVisit({ files }: HostSite): string {
  return `command -v curl >/dev/null && grep -qsF ${files.checkPath} ${files.loaded}`;
}

export function readVisits({ kind }: HostSite, output: ScriptOutput, key = 'visit'): Visit[] {
  return output.values(key).map((line) => {
    const [scheme = '', address = '', port = '', name = '', code, status, destination] = line.split(' ');
    const place = `${address}:${port}`;
    return {
      description: `${name === UNKNOWN_NAME ? 'a name that no site has' : `${scheme}://${name}`} at ${place}`,
      name,
      place,
      destination: destination === '0' ? undefined : destination,
      status: Number(status) || undefined,
      lacksCertificate: kind.getsCertificates && Number(code) === HANDSHAKE_FAILED,
    };
  });
}

/** Describes the first visit that did not reach the site, and says what to do. */
export function findMissedVisit({ kind, name, settings }: HostSite, visits: Visit[]): string | undefined {
  const missed = visits.find(({ destination, lacksCertificate }) => !destination && !lacksCertificate);
  if (!missed) return undefined;
  const start = `A request for ${missed.description} does not reach ${name}`;
  if (missed.status === undefined)
    return `${start}: nothing answers. See why with: sudo systemctl status ${kind.name}`;
  const advice = settings.listen?.address
    ? `Look for another site of ${kind.name} with that name.`
    : `A site that listens on ${missed.place} by its address gets all requests there. Take the address out of that site, or give ${kind.name}() the option listen: '${missed.place}'.`;
  return `${start}: another site answers, with HTTP ${missed.status}. ${advice}`;
}
