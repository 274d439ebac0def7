// Puts a site's file in place and has the server load it. It is one script under the host's lock, so that no
// other run sees a file that is on trial, and so that the host undoes it even if the connection is lost.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { HostContext } from 'salticid-ci';
import { runSiteScript, TAKE_LOCK, type HostSite, type ScriptOutput } from './host-site.js';
import type { OtherSites } from './server-kind.js';
import { STATE_DIRECTORY } from './site-files.js';
import { readEndpoints, type SiteState } from './site-state.js';
import { findMissedVisit, readVisits, visitFunctions } from './visits.js';

export interface SiteChange {
  file: string;
  /** False if the file has edits to keep, and the server only has to be started. */
  replacesFile: boolean;
  otherNames: OtherSites['names'];
}

/** Shell code that makes the folder of the site's state, and lets the server look into it. */
export const FOLDER_SCRIPT = `mkdir -p "$folder" && chmod 755 ${STATE_DIRECTORY} "$folder" || exit`;

/** Loads the staged text. If that fails, the host is as it was before. */
export async function loadSite(
  h: HostContext,
  site: HostSite,
  state: SiteState,
  change: SiteChange,
): Promise<void> {
  const output = await runSiteScript(h, site, loadScript(h, site, state, change), {
    site_text: state.wanted,
  });
  for (const notice of output.values('notice')) h.log(notice);
  if (!output.ok) throw new Error([explain(site, change, output), output.messages].join('\n').trim());
  state.endpoints = readEndpoints(output);
  state.visits = readVisits(site, output);
  state.loaded = state.wanted;
}

/** Says what the coming reload can cost the server's visitors, and how an instance can do without it. */
export function announceReload(h: HostContext, { kind, name, app }: HostSite, state: SiteState): void {
  if (!state.isRunning) return;
  const webSockets = kind.reloadClosesWebSockets?.(state.version)
    ? ` Version ${state.version} also closes their WebSockets. From 2.7 on, it keeps those of apps.`
    : '';
  const cost = `${name} needs a reload of ${kind.name}, at which any of its sites can lose a request.${webSockets}`;
  if (app?.instance === undefined) h.log(cost);
  else
    h.warn(
      `${cost} An instance needs none if its domain comes from this option of ${kind.name}(): instances: { domain: '*.preview.example.com' }`,
    );
}

/** Shell functions that work on the whole configuration, and print why they fail on stderr. */
export function serverFunctions({ kind }: HostSite): string {
  return `update_shared() { ${kind.scripts.updateShared ?? ':'}
}
check() { ${kind.scripts.check}
}
load() (
${kind.scripts.load}
) >&2 9<&-`;
}

function loadScript(h: HostContext, site: HostSite, state: SiteState, change: SiteChange): string {
  const { kind, settings, files } = site;
  const { scripts } = kind;
  const digest = createHash('sha256')
    .update(state.current?.text ?? '')
    .digest('hex');
  const others = change.otherNames.map(({ name, port }) => `${port} ${name}`).join('\n');
  // A site that is in use stays open. Its process may run from a deploy directory that the recipe no longer names.
  const startsClosed = site.app?.hasRelease === false && state.loaded === undefined;
  // After a killed change, the file to go back to is the one from before that change.
  const hasPrevious = state.isUnfinished ? `[ -s ${files.previous} ] || [ ! -e ${files.loaded} ]` : 'false';
  return `${visitFunctions(site)}
${serverFunctions(site)}
enable_server() { systemctl is-enabled ${kind.name} | grep -qx enabled || systemctl enable --quiet ${kind.name}; } 2>/dev/null
undo() {
  trap '' HUP INT PIPE TERM
  if [ -s ${files.previous} ]; then mv -f ${files.previous} "$file"; else rm -f "$file"; fi
  : > ${files.previous} # If this is killed before the reload, the next run reloads.
  stale=
  ${scripts.unprepare}
  update_shared
  if [ -z "$was_running" ]; then [ -z "$is_loading" ] || { systemctl stop ${kind.name}; systemctl reset-failed ${kind.name}; } 2>/dev/null
  elif [ -n "$is_loading" ] && [ -z "$is_refused" ]; then load || stale=yes
  else stale=${state.wasInterrupted ? 'yes' : ''}; fi
  if [ -n "$stale" ]; then echo notLoadedBack=; else rm -f ${files.previous}; fi
  if [ -e ${files.loaded} ]; then cp ${files.loaded} ${files.staged}
  else rm -f ${files.staged}; [ -e "$file" ] || ls "$folder" | grep -q .-loaded || rm -f ${files.noRelease}; rmdir "$folder" 2>/dev/null; fi
  [ -z "$is_invalid" ] || (check) >/dev/null 2>&1 || echo brokenBefore=
}
${TAKE_LOCK}
file=${h.quote(change.file)} new=${change.replacesFile ? files.staged : '$file'} was_running= is_loading= is_refused= is_invalid=
cat "$file" 2>/dev/null | sha256sum | grep -q ^${digest} || problem changed
${FOLDER_SCRIPT}
${startsClosed ? `touch ${files.noRelease} || exit` : ''}
! is_running || was_running=yes
targets=$(find_targets "$new")
others=$({ echo ${h.quote(others)}; echo targets; echo "$targets"; } | awk '$0 == "targets" { ours = 1; next }
  !ours { port[NR] = $1; name[NR] = $2; next }
  { for (i in port) if (NF && port[i] == $3) print $1, $2, $3, name[i] }' | sort -u)
before=$(visit_all "$others")

if ${hasPrevious}; then :
elif [ -e "$file" ]; then cp -p "$file" ${files.previous}; else : > ${files.previous}; fi || { rm -f ${files.previous}; exit 1; }
trap undo EXIT
trap 'exit 1' HUP INT PIPE TERM
[ "$new" = "$file" ] || { mkdir -p ${posix.dirname(change.file)} && cat "$new" > "$file"; } || exit
update_shared || exit
${scripts.prepare(settings)}
check >&2 || { is_invalid=yes; problem invalid; }
(${scripts.checkSite?.(settings) ?? ':'}
) >&2 || problem invalid
is_loading=yes
load || { is_refused=yes; journalctl --no-pager -q -n 5 -u ${kind.name} >&2; problem refused; }
visit_others "$others" "$before" || problem disturbs
visit_site 0 || problem missed
printf %s "$site_text" > ${files.loaded}.new && enable_server && mv ${files.loaded}.new ${files.loaded} ||
  { rm -f ${files.loaded}.new; echo 'The disk may be full, or the unit masked.' >&2; exit 1; }
trap - EXIT
rm -f ${files.previous} "$folder/main-previous"
endpoints "$file" | sed 's/^/endpoint=/'`;
}

function explain(site: HostSite, { file }: SiteChange, output: ScriptOutput): string {
  const { kind, name } = site;
  const [problem] = output.values('problem');
  const undone = output.has('notLoadedBack')
    ? `The old file is back, but ${kind.name} has not loaded it. Run: sudo systemctl reload ${kind.name}`
    : `${kind.name} was put back as it was.`;
  if (problem === 'changed') return `Another program changed ${file} during this run. Run this again.`;
  if (output.has('brokenBefore'))
    return `The configuration of ${kind.name} is broken even without this change to ${name}, so nothing was changed. Correct what it reports, and run this again.`;
  if (problem === 'invalid')
    return `The new ${file} did not pass validation, so nothing was changed. Correct the options of ${kind.name}(), and run this again.`;
  if (problem === 'refused')
    return `${kind.name} did not take the configuration for ${name}, so the file was put back as it was. Check that no other program has its port.`;
  if (problem === 'missed') return `${findMissedVisit(site, readVisits(site, output)) ?? ''}\n${undone}`;
  const lines = readVisits(site, output, 'disturbed').map(
    ({ description, destination }) => `- ${description} ${destination ? `led to ${name}` : 'got no answer'}`,
  );
  return `${name} would take the visitors of another site:\n${lines.join('\n')}\n${undone} Give ${name} a domain of its own, and the same listen address as that site.`;
}
