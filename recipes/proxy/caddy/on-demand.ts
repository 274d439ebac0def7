// Certificates for the instances of a wildcard site.
//
// A wildcard certificate needs access to the DNS, so Caddy gets one for each instance, at its first visit. Before
// that, it asks a URL whether the name is wanted. Caddy answers that URL itself, from the symlinks of all wildcard
// sites. The URL is a global option, so the Caddyfile needs a second import, in its block of global options.
import type { ServerSettings } from '../options.js';
import { block, CONFIG_HEADER, type OtherSites, type Survey } from '../server-kind.js';
import { PORT_LINKS, STATE_DIRECTORY, WILDCARD_SUFFIX } from '../site-files.js';
import { ADAPT, CADDYFILE, SITES } from './files.js';

/** The part of Caddy's JSON that says how it gets certificates. `permission` has replaced `ask` in Caddy 2.8. */
export interface Automation {
  policies?: { subjects?: string[]; on_demand?: boolean }[];
  on_demand?: { ask?: string; permission?: { endpoint?: string } };
}

export const ASK_PORT = 2029;
const ASK_URL = `http://127.0.0.1:${ASK_PORT}/salticid-ci`;

const NAME_A_CERTIFICATE = 'or name a wildcard certificate in instances.extra: tls CERTIFICATE KEY.';
export const ASK_PORT_ADVICE = `Caddy needs port ${ASK_PORT} to get the certificates of instances. Free that port, ${NAME_A_CERTIFICATE}`;

/** The line of a `tls` block. Its comment tells it from one that the user wrote. */
export const ON_DEMAND = `on_demand # if ${ASK_URL} allows it`;

const IMPORT = `import ${SITES}/*.options`;
const OPTIONS_FILE = `${SITES}/on-demand.options`;
const ASK_FILE = `${SITES}/on-demand.ask.caddy`;

const OPTIONS = block('on_demand_tls', `ask ${ASK_URL}`);
const ASK_SITE = block(
  `http://:${ASK_PORT}`,
  'bind 127.0.0.1',
  block(
    '@known',
    'vars_regexp {query.domain} ^[a-z0-9.-]+$',
    block(
      'file',
      `root ${STATE_DIRECTORY}`,
      `try_files /*${WILDCARD_SUFFIX}/{query.domain}/${PORT_LINKS.first}`,
    ),
  ),
  'respond @known 200',
  'respond 404',
);

const IS_USED = `grep -qsF '${ON_DEMAND}' ${SITES}/*${WILDCARD_SUFFIX}.caddy`;
// The import may be in another file, which only Caddy itself can tell.
const HAS_IMPORT = `{ ! ${IS_USED} || sed 's/#.*//' ${CADDYFILE} | grep -qF '${IMPORT}' || ${ADAPT} 2>/dev/null | grep -qF ${ASK_URL}; }`;

// The block of global options is the one with no name. It comes first, or after snippets and imports. A byte order
// mark is dropped, because Caddy reads one after the start of the file as part of a site's name.
//
// Caddy then confirms the edit. Any other error in the configuration is left to the check that follows.
const ADD_IMPORT = String.raw`edited=$(LC_ALL=C awk -v line='\t${IMPORT}' '
    NR == 1 { sub(/^\357\273\277/, "") }
    { text = text $0 "\n"; sub(/(^|[ \t])#.*|\r$/, "") }
    !found && NF == 1 && $1 == "{" && (last == "" || last == "}" || last == "import") { found = 1; text = text line "\n" }
    NF { last = $1 }
    END { printf "%s%s", (found ? "" : "{ # The global options. This block was added by salticid-ci.\n" line "\n} # salticid-ci\n\n"), text }
  ' ${CADDYFILE}) && printf '%s\n' "$edited" > ${CADDYFILE} || exit
  if adapted=$(${ADAPT} 2>&1); then echo "$adapted" | grep -qF ${ASK_URL}; else ! echo "$adapted" | grep -q 'must be first'; fi ||
    { echo 'The global options of Caddy were not found in ${CADDYFILE}. Add this line to their block: ${IMPORT}' >&2; exit 1; }`;

const write = (file: string, text: string): string => `printf '%s\\n' '${CONFIG_HEADER}' '${text}' > ${file}`;

export const onDemandScripts = {
  /** Succeeds if the global options have our import, or no site needs it. */
  hasImport: HAS_IMPORT,
  addImport: ADD_IMPORT,
  isPrepared: `${HAS_IMPORT} && { ! ${IS_USED} || ls ${OPTIONS_FILE} ${ASK_FILE} >/dev/null 2>&1; }`,
  updateFiles: `if ${IS_USED}; then ${write(ASK_FILE, ASK_SITE)} && ${write(OPTIONS_FILE, OPTIONS)}
else rm -f ${OPTIONS_FILE} ${ASK_FILE}; fi`,
};

/** For a local name, Caddy signs a wildcard certificate itself. */
export function needsOnDemand({ domains, extra }: ServerSettings): boolean {
  return !namesCertificate(extra) && !domains.every((domain) => /\.local(?:host)?$/.test(domain));
}

/** Whether these directives say where a site's certificates come from. */
function namesCertificate(extra: string): boolean {
  return /^\s*(?:tls[ \t]+(?:internal|\S+[ \t]+[^\s{#])|(?:dns|load|get_certificate|on_demand)\b)/m.test(
    extra,
  );
}

/**
 * Caddy has one URL to ask for all sites, and asks it for every name below the wildcard. Ours allows only
 * instances, so any other site that Caddy asked it about would get no certificate.
 */
export function findOnDemandConflict(
  { name, settings, wanted, current }: Survey,
  others: OtherSites['names'],
  { policies = [], on_demand: options }: Automation = {},
): OtherSites['conflict'] {
  const url = options?.ask ?? options?.permission?.endpoint;
  const onDemand = policies.filter((policy) => policy.on_demand);
  const isBelow = (domain: string, wildcards: string[]): boolean =>
    wildcards.includes(domain.toLowerCase().replace(/^[^.*]+/, '*'));
  const isLoaded = (domain: string): boolean => current?.text.includes(domain) ?? false;

  if (!wanted.includes(ON_DEMAND)) {
    const wildcards = url === ASK_URL ? onDemand.flatMap(({ subjects = [] }) => subjects) : [];
    const hidden = settings.domains.find((domain) => !domain.startsWith('*') && isBelow(domain, wildcards));
    if (hidden === undefined || namesCertificate(settings.extra)) return undefined;
    return {
      message: `${hidden} is below the wildcard domain of an app's instances, where only those get certificates. Give ${name} another domain.`,
      isNew: !isLoaded(hidden),
    };
  }
  const isNew = ![ON_DEMAND, ...settings.domains].every(isLoaded);
  if (url !== ASK_URL && others.some(({ port }) => port === ASK_PORT))
    return { message: `Another site has port ${ASK_PORT}. ${ASK_PORT_ADVICE}`, isNew };
  if (url !== ASK_URL && (options !== undefined || onDemand.length > 0))
    return {
      message: `Caddy gets certificates on demand for other sites, and can have only one rule for that. Replace the instances option of caddy() with a domain function, ${NAME_A_CERTIFICATE}`,
      isNew,
    };
  const hidden = others.find((other) => other.port !== 80 && isBelow(other.name, settings.domains));
  if (hidden === undefined) return undefined;
  return {
    message: `The site ${hidden.name} would get no certificate below ${settings.domains.join()}, where only instances do. Give the instances of caddy() a domain that no other site is below, remove that site, ${NAME_A_CERTIFICATE}`,
    isNew,
  };
}
