/**
 * Loads more recipe files, each once. Globs are relative to the calling file, their matches are sorted, and
 * `!glob` leaves some out.
 * @example await load('roles/*.ts', '!roles/draft-*.ts');
 */
export declare function load(...globs: string[]): Promise<void>;
