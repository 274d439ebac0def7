import { showHistory } from '../../release/history/show.js';
import type { AppContext } from '../choose-runtime.js';
import { textVar } from './vars.js';

export function showAppHistory({ h, app }: AppContext): ReturnType<typeof showHistory> {
  const last = textVar(h, 'last');
  return showHistory(h, app.root, last === undefined ? undefined : Number(last));
}
