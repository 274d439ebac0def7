// Encodes tar headers. The tar package's encoder took a quarter of the time of an upload of small files.

export const TAR_BLOCK_SIZE = 512;

const TYPE_FLAGS = { file: '0', symlink: '2', directory: '5', longName: 'L', longLink: 'K' };

export interface HeaderFields {
  /** `name` and `link` must be shorter than 100 bytes. */
  name: string;
  link?: string;
  type: keyof typeof TYPE_FLAGS;
  size: number;
  mode?: number;
  /** In seconds since 1970. */
  mtime?: number;
}

const CHECKSUM_OFFSET = 148;
const TEMPLATE = Buffer.alloc(TAR_BLOCK_SIZE);
// The owner, the group and the device numbers are zero. The checksum counts as spaces while it is computed.
for (const offset of [108, 116, 329, 337]) writeNumber(TEMPLATE, offset, 8, 0);
TEMPLATE.fill(' ', CHECKSUM_OFFSET, CHECKSUM_OFFSET + 8).write('ustar\x0000', 257);
const TEMPLATE_SUM = sumOf(TEMPLATE, 0, TAR_BLOCK_SIZE);

export function encodeHeader({ name, link, type, size, mode = 0o600, mtime = 1e9 }: HeaderFields): Buffer {
  const block = Buffer.allocUnsafe(TAR_BLOCK_SIZE);
  block.set(TEMPLATE);
  const checksum =
    TEMPLATE_SUM +
    sumOf(block, 0, block.write(name, 0)) +
    writeNumber(block, 100, 8, mode) +
    writeNumber(block, 124, 12, size) +
    writeNumber(block, 136, 12, mtime) +
    (block[156] = TYPE_FLAGS[type].charCodeAt(0)) +
    (link ? sumOf(block, 157, block.write(link, 157)) : 0);
  writeNumber(block, CHECKSUM_OFFSET, 7, checksum);
  return block;
}

/**
 * Writes octal digits and a NUL, and returns the sum of those bytes. A number that is too large for that is
 * written in GNU's binary form.
 */
function writeNumber(block: Buffer, offset: number, length: number, value: number): number {
  const digits = value.toString(8).padStart(length - 1, '0');
  if (digits.length >= length) {
    block.fill(0, offset, offset + length).writeBigUInt64BE(BigInt(value), offset + length - 8);
    block[offset] = 0x80;
    return sumOf(block, offset, length);
  }
  let sum = 0;
  for (let index = 0; index < digits.length; index++) sum += block[offset + index] = digits.charCodeAt(index);
  block[offset + length - 1] = 0;
  return sum;
}

function sumOf(block: Buffer, offset: number, length: number): number {
  let sum = 0;
  for (let index = offset; index < offset + length; index++) sum += block[index] ?? 0;
  return sum;
}
