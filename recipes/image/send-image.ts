import { spawn } from 'node:child_process';
import type { HostContext } from 'salticid-ci';
import { docker } from '../docker/docker.js';
import { PROBE } from '../probe.js';

/**
 * Makes an image of this machine's Docker exist on the host under the same name, with no registry.
 * @example await sendImage(h, 'shop:v42');
 */
export function sendImage(h: HostContext, image: string): Promise<void> {
  return sendImages(h, [image]);
}

/** Sends several images, given by their tags. */
export async function sendImages(h: HostContext, images: readonly string[]): Promise<void> {
  if (images.length === 0) return;
  const send = async (): Promise<void> => {
    const inspect = ['image', 'inspect', '--format', '{{json .RootFS.Layers}}', ...images];
    const local = await h.local(PROBE)`docker ${inspect}`;
    const save = spawn('docker', ['save', ...images], { stdio: ['ignore', 'pipe', 'ignore'] });
    await docker(h, ['load'], { stdin: save.stdout });
    if ((await docker(h, inspect, PROBE)).stdout !== local.stdout)
      throw new Error(`${images.join(', ')} did not arrive whole. Check the host's disk space.`);
  };
  await h.step(`send ${images.join(', ')}`, send, { effect: 'change' });
}
