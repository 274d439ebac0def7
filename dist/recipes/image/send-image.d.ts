import { type HostContext } from '../../types/index.js';
/**
 * Makes an image of this machine's Docker exist on the host under the same name, with no registry. It sends only
 * the layers that the host lacks, and of a rebuilt layer only the files that changed. For that, the host keeps
 * a copy of the last image's layers in `~/.cache/salticid/layers`. The result is checked, and in any doubt the
 * whole image is sent.
 * @example await sendImage(h, 'shop:v42');
 */
export declare function sendImage(h: HostContext, image: string): Promise<void>;
/** Sends several images at once, so that a layer which they share is sent once. */
export declare function sendImages(h: HostContext, images: readonly string[]): Promise<void>;
