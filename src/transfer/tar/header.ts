// Encodes tar headers. The tar package's encoder would add a tenth to the time of an upload of small files.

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

export function encodeHeader({
  name,
  link = '',
  type,
  size,
  mode = 0o600,
  mtime = 1e9,
}: HeaderFields): Buffer {
  const block = Buffer.from(TEMPLATE);
  block.write(name, 0);
  writeNumber(block, 100, 8, mode);
  writeNumber(block, 124, 12, size);
  writeNumber(block, 136, 12, mtime);
  block.write(TYPE_FLAGS[type] + link, 156);
  let checksum = 0;
  for (let index = 0; index < TAR_BLOCK_SIZE; index++) checksum += block[index] ?? 0;
  writeNumber(block, CHECKSUM_OFFSET, 7, checksum);
  return block;
}

/** Writes octal digits and a NUL. A number that is too large for that is written in GNU's binary form. */
function writeNumber(block: Buffer, offset: number, length: number, value: number): void {
  const digits = value.toString(8).padStart(length - 1, '0');
  if (digits.length < length) block.write(`${digits}\0`, offset);
  else block.fill(0x80, offset, offset + 1).writeBigUInt64BE(BigInt(value), offset + length - 8);
}
