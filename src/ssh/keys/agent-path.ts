import type { Endpoint } from '../endpoint.js';

const WINDOWS_AGENT = String.raw`\\.\pipe\openssh-ssh-agent`;

/** Where the endpoint's agent listens, if it has one. Windows' own agent sets no variable. */
export function agentPath({ config }: Endpoint): string | undefined {
  const path = config?.identityAgent ?? process.env.SSH_AUTH_SOCK;
  if (path === 'none') return undefined;
  if (path) return path;
  return process.platform === 'win32' ? WINDOWS_AGENT : undefined;
}
