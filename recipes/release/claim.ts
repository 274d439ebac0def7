// Keeps two overlapping deploys apart, without a lock that a killed run could leave behind.
//
// A deploy makes its future `current` link when it begins, in a folder that is its claim, and removes all other
// claims. The switch moves that link into place. So only the deploy that began last can switch.
import type { HostContext } from 'salticid-ci';
import { CLAIM_SUFFIX, READ_LINK, REJECTED_DIR, type DeployLayout } from './layout.js';

const ADVICE = 'Run this again when it has ended. To make deploys take turns, give the task a lock.';

function claimName(h: HostContext, id: string): string {
  return `${id}.${h.runId.replace(/\W/g, '')}${CLAIM_SUFFIX}`;
}

/** The path of the claim, from the deploy directory. */
export function claimFolder(h: HostContext, id: string): string {
  return `${REJECTED_DIR}/${claimName(h, id)}`;
}

function refuse(h: HostContext, problem: string): string {
  return `{ echo ${h.quote(`${problem} ${ADVICE}`)} >&2; exit 1; }`;
}

/** Returns shell code that fails if `current` has changed since the layout was read. */
export function checkUnchangedScript(h: HostContext, { root, live }: DeployLayout): string {
  const refusal = refuse(h, `Another run has just switched ${root}/current.`);
  return `${READ_LINK}; [ "$link" = ${h.quote(live?.link ?? '')} ] || ${refusal}`;
}

/** Returns shell commands that create a release's folder and its claim. */
export function claimCommands(h: HostContext, layout: DeployLayout, id: string): string[] {
  const claim = claimFolder(h, id);
  const others = `-name '*${CLAIM_SUFFIX}' ! -name ${claimName(h, id)}`;
  return [
    `[ ! -e releases/${id} ] || ${refuse(h, `Another deploy to ${layout.root} began in the same second.`)}`,
    `mkdir ${claim}; ln -s ${h.quote(`${layout.root}/releases/${id}`)} ${claim}/current`,
    // The marker comes first, because a release without one counts as good.
    `touch ${REJECTED_DIR}/${id}; mkdir releases/${id}`,
    `find -H ${REJECTED_DIR} -maxdepth 1 ${others} -exec rm -rf {} +`,
    checkUnchangedScript(h, layout),
  ];
}

/** Returns shell code that fails if a later deploy has removed the claim. */
export function checkClaimScript(h: HostContext, root: string, id: string): string {
  const refusal = refuse(h, `A later deploy to ${root} has begun, so release ${id} did not go live.`);
  return `[ -L ${claimFolder(h, id)}/current ] || ${refusal}`;
}
