/** Shell code for one package manager. */
export interface PackageManager {
  /** Succeeds if the package in `$name` is installed, or provided by one that is. It uses no network. */
  isInstalled: string;
  /** Installs the packages in `"$@"` without asking any question. */
  install: string;
}

const LOCK_WAIT_SECONDS = 600;

// On a new server, unattended-upgrades often holds the locks. apt can wait for dpkg's, but not for its own two.
const RUN_APT = `apt_get() {
  waited=0
  until output=$(apt-get -q -y -o DPkg::Lock::Timeout=${LOCK_WAIT_SECONDS} "$@" 2>&1); do
    case $output in
      *'Could not get lock /var/'*'/apt/'*) [ $waited -lt ${LOCK_WAIT_SECONDS} ] && sleep 2 && waited=$((waited + 2)) && continue;;
    esac
    printf '%s\\n' "$output"; return 1
  done
  printf '%s\\n' "$output"
}`;

/** By the name of the program, in the order in which a host is searched for them. */
export const PACKAGE_MANAGERS: Record<string, PackageManager> = {
  'apt-get': {
    isInstalled: `dpkg-query -W -f '\${db:Status-Status}\\n' "$name" 2>/dev/null | grep -x installed ||
      dpkg-query -W -f '\${db:Status-Status} \${Provides} \\n' | tr , ' ' | grep '^installed ' | grep -F " $name "`,
    // One unreachable repository fails the update, but need not fail the installation. Without Pattern-Only,
    // apt reads an unknown name such as python3.10 as a regular expression.
    install: `export LC_ALL=C DEBIAN_FRONTEND=noninteractive APT_LISTCHANGES_FRONTEND=none UCF_FORCE_CONFFOLD=1 NEEDRESTART_MODE=l
${RUN_APT}
apt_get update || true
apt_get install --no-remove -o APT::Cmd::Pattern-Only=true -o Dpkg::Options::=--force-confdef -o Dpkg::Options::=--force-confold "$@"`,
  },
  dnf: {
    isInstalled: 'rpm -q --whatprovides "$name" || rpm -q "$name"',
    install: 'dnf install -y "$@"',
  },
  apk: {
    isInstalled: 'apk info -e "$name"',
    install: `apk add --update-cache --wait ${LOCK_WAIT_SECONDS} "$@"`,
  },
};
