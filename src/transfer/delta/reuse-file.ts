import type { CommandResult } from '../../errors/command-error.js';
import { replaceFileScript } from '../../shell/files/file-scripts.js';
import { formatSize } from '../../text/format.js';
import type { TransferCommandRunner, TransferContext } from '../context.js';
import { createArchiveStream } from '../tar/archive-stream.js';
import type { UploadFile } from '../transports/transport.js';
import { Exchange, exchangeScript, extraFile, FINISH_SCRIPT, receiveArchiveStep } from './exchange.js';
import { DESCRIBE_BLOCKS, findPatches } from './patch.js';

/**
 * Uploads a file like `putFileViaShell`, but sends only the parts that its older version on the host lacks.
 * `older` is that file or its directory. Resolves to undefined if that failed, which has changed nothing.
 */
export async function putFileWithReuse(
  run: TransferCommandRunner,
  context: TransferContext,
  file: UploadFile,
  destination: string,
  older: string,
): Promise<CommandResult | undefined> {
  const { host, progress } = context;
  const steps = [DESCRIBE_BLOCKS, receiveArchiveStep('tar -xomf -'), `. ./${FINISH_SCRIPT}`];
  const receive = `(exec 4>"$new"; cd "$stage"; ${exchangeScript(steps)})`;
  const request = { ...file, oldPaths: file.name === undefined ? [older] : [older, `${older}/${file.name}`] };
  let reusedBytes = 0;
  const result = await Exchange.run(
    run,
    host,
    replaceFileScript(destination, { ...file, receive }),
    async (exchange) => {
      const patch = (await findPatches(exchange, [request], host.cancelSignal)).get(request);
      if (!patch) return undefined;
      reusedBytes = patch.reusedBytes;
      const extras = [...patch.extras, extraFile(FINISH_SCRIPT, `${patch.verify}\n${patch.print} >&4\n`)];
      return createArchiveStream(context, [], { extras, hostHasZstd: (await exchange.programs()).hasZstd });
    },
  );
  if (!result?.ok) return result;
  progress.startFile(file.label, file.size).advance(file.size);
  host.log(
    'info',
    `sent ${formatSize(file.size - reusedBytes)}, and reused ${formatSize(reusedBytes)} from ${older}`,
  );
  return result;
}
