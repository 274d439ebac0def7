import {
  BOOLEAN_RULE,
  checkOptions,
  COUNT_RULE,
  FILE_MODE_RULE,
  FUNCTION_RULE,
  oneOrMany,
  type OptionRule,
} from '../../options/check-options.js';
import type { UploadParams } from '../../transfer/upload.js';
import type { TransferOptions, UploadOptions } from '../types/transfers.js';

const TRANSPORTS = ['auto', 'shell', 'sftp', 'scp'];
const MAX_CHUNK_SIZE = 16 * 1024 * 1024;

export const EXCLUDE_RULE: OptionRule = [
  'a glob that does not start with !',
  (value) => typeof value === 'string' && /[^/.]/.test(value) && !value.startsWith('!'),
];

const COMMON_RULES: Record<keyof TransferOptions, OptionRule> = {
  preserve: BOOLEAN_RULE,
  mode: FILE_MODE_RULE,
  exclude: oneOrMany(EXCLUDE_RULE),
  onProgress: FUNCTION_RULE,
  chunkSize: [
    `a number of bytes from 1 to ${MAX_CHUNK_SIZE}`,
    (value) => COUNT_RULE[1](value) && Number(value) <= MAX_CHUNK_SIZE,
  ],
  via: [`one of ${TRANSPORTS.join(', ')}`, (value) => TRANSPORTS.includes(value as string)],
};

const RULES = {
  upload: { ...COMMON_RULES, inPlace: BOOLEAN_RULE, recursive: BOOLEAN_RULE },
  sudoUpload: { ...COMMON_RULES, inPlace: BOOLEAN_RULE },
  download: { ...COMMON_RULES, recursive: BOOLEAN_RULE, maxBytes: COUNT_RULE },
  sync: { ...COMMON_RULES, inPlace: BOOLEAN_RULE, delete: BOOLEAN_RULE, allowEmpty: BOOLEAN_RULE },
};

export function checkTransferOptions(method: keyof typeof RULES, options: unknown): void {
  checkOptions(`h.${method}`, options, RULES[method]);
}

/** Returns the options that all transfers share, with their defaults filled in. */
export function withTransferDefaults({
  preserve = false,
  mode,
  exclude = [],
  via = 'auto',
  inPlace = false,
}: UploadOptions): Omit<UploadParams, 'whyOnlyFile' | 'inheritsDirectoryOwner'> {
  return { preserve, mode, exclude: [exclude].flat(), via, inPlace };
}
