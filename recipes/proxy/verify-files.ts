// Asks for a site of `serve`, and compares the answer with the files.
import type { HostContext } from 'salticid-ci';
import { findLostEdits } from './edits.js';
import { runSiteScript, type HostSite, type ScriptOutput } from './host-site.js';
import type { Site } from './types.js';
import { checkArrival, visitScript } from './verify-arrival.js';

/** What PHP-FPM answers if it cannot read a script. */
const PHP_REFUSALS = /^(?:File not found|Access denied|No input file specified)\.\s*$/;

/**
 * Throws unless the site's files answer. Before a deploy, which may mend them, wrong files are only a warning,
 * and a missing root is expected.
 */
export async function verifyFiles(
  h: HostContext,
  site: HostSite,
  content: Site,
  { isBeforeDeploy = false } = {},
): Promise<void> {
  const ask = async (): Promise<void> => {
    const output = await runSiteScript(h, site, requestScript(h, site, content));
    checkArrival(h, site, output);
    const problem = judge(site, content, output);
    if (problem === undefined) return;
    if (!isBeforeDeploy) throw new Error(problem);
    if (!output.has('noRoot')) h.warn(problem);
  };
  await h.step(`ask ${site.kind.name} for ${site.name}`, ask, { effect: 'check' });
}

/** It asks for the front page, or if there is none, for a small file with a plain name. */
function requestScript(h: HostContext, site: HostSite, { root, php }: Site): string {
  return String.raw`root=${h.quote(root)}
[ -d "$root" ] || { echo noRoot=; exit 0; }
${visitScript(site)}
if ${php ? '[ -f "$root/index.php" ]' : 'false'}; then page=index.php link=/
elif [ -f "$root/index.html" ]; then page=index.html link=/
else
  page=$(cd "$root" && find . -name '.?*' -prune -o -type f -size -1000 ! -name '*.php' -print | grep -m 1 '^[A-Za-z0-9_./-]*$' | cut -c 3-)
  link=/$page; [ -n "$page" ] || exit 0
fi
echo "path=$link"; echo "page=$page"
answer=$(ask "$scheme" "$address" "$port" "$name" "$link" -w '%{http_code}' | tr -d '\0')
printf %s "$answer" | tail -c 200 | send answer
[ "$answer" != "$(tr -d '\0' < "$root/$page"; echo 200)" ] || echo same=
user=$(${site.kind.scripts.workerUser})
runuser -u "$user" -- test ${php ? '-e' : '-r'} "$root/$page" || echo "locked=$user"
send text < "$file"; send loaded < ${site.files.loaded}`;
}

function judge(
  { kind, name, settings }: HostSite,
  { root, php }: Site,
  output: ScriptOutput,
): string | undefined {
  if (output.has('noRoot'))
    return `${root} does not exist, so ${name} answers 404. Deploy it, or correct the root of the site.`;
  const answer = output.text('answer');
  if (answer === undefined || output.has('same')) return undefined;
  const [[path = ''], [page], [locked]] = [
    output.values('path'),
    output.values('page'),
    output.values('locked'),
  ];
  const status = Number(answer.slice(-3));
  const start = `${kind.name} answers ${path} of ${name} with ${status > 0 ? `HTTP ${status}` : 'nothing'}`;
  const permissions = `Make the files readable, and each folder above them searchable: see where with namei -l ${root}/${page ?? ''}. A umask such as 027 causes this.`;

  if (locked !== undefined)
    return `${start}, because its user ${locked} cannot read ${root}/${page ?? ''}. ${permissions}`;
  if (page === 'index.php') {
    if (PHP_REFUSALS.test(answer.slice(0, -3)))
      return `${start}, because PHP-FPM cannot read the script. ${permissions}`;
    if (status === 502)
      return `${start}. Check that PHP-FPM runs, and that ${kind.name} may use ${php ?? ''}.`;
    // With 503, the application says that it is in maintenance.
    return status === 0 || (status >= 500 && status !== 503)
      ? `${start}. Read the application's log.`
      : undefined;
  }
  if (status === 0 || status >= 500) return `${start}. Read the log of ${kind.name}.`;
  // A rule of the user's may ask for a password, redirect, or change the page.
  const [current = '', loaded = ''] = [output.text('text'), output.text('loaded')];
  if (settings.extra !== '' || findLostEdits(kind, { loaded, current, wanted: loaded }).length > 0)
    return undefined;
  return `${start}, and not with ${root}/${page ?? ''}. Run the task that calls serve, and read the log of ${kind.name}.`;
}
