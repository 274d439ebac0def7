import { UsageError } from '../../errors/usage-error.js';
import { BOOLEAN_RULE, checkOptions, FILE_MODE_RULE } from '../../options/check-options.js';
import { logScriptWarnings } from '../../shell/files/file-warnings.js';
import {
  appendScript,
  fileTypeScript,
  octalMode,
  replaceFileScript,
} from '../../shell/files/file-scripts.js';
import { ABOUT_FUNCTION } from '../../shell/files/keep-access.js';
import { isUserName, quotePath, splitHome, validatePath } from '../../shell/paths.js';
import { plural } from '../../text/format.js';
import type { BuiltInScript } from '../command/command.js';
import { runBuiltIn } from '../command/run-command.js';
import { lookUpHome, resolveRemotePath } from '../paths.js';
import type { FileCall } from '../plan/file-methods.js';
import { HostPlan } from '../plan/host-plan.js';
import type { ScopeRunner } from '../scope-runner.js';
import type { Scope } from '../scope.js';
import type { FileMethods, FileType } from '../types/files.js';

type FileScript = Omit<BuiltInScript, 'title'> & { detail?: string; given?: FileCall['given'] };
type BuildScript = (quotedPath: string, path: string) => FileScript;

export function fileMethods(runner: ScopeRunner): FileMethods {
  const canRead = !runner.scope.hostState.backend.isOffline;
  const run = <T>(
    method: string,
    path: string,
    build: BuildScript,
    parse: (stdout: string) => T,
  ): Promise<T> =>
    runner.runOperation(async (scope) => {
      const scriptFor = (file: string): FileScript & BuiltInScript => {
        const script = build(quotePath(validatePath(file, `h.${method}`)), file);
        const title = [method, path, script.detail].filter(Boolean).join(' ');
        return { title, readOnly: !script.changes, ...script };
      };
      const script = scriptFor(path);
      const { backend } = scope.hostState;
      if (backend instanceof HostPlan) {
        const { planFileMethod } = await import('../plan/file-methods.js');
        return parse(
          await planFileMethod(backend, scope, { method, path, scriptFor, given: script.given ?? {} }),
        );
      }
      const { stdout, stderr } = await runBuiltIn(scope, script);
      if (stderr !== '') logScriptWarnings(stderr, scope.hostState.log.write.bind(scope.hostState.log));
      return parse(stdout);
    });
  const fileTest = (method: string, flag: string) => (path: string) =>
    run(
      method,
      path,
      (quotedPath) => ({ text: `[ -${flag} ${quotedPath} ] || echo no` }),
      (stdout) => stdout === '',
    );
  const change = (method: string, path: string, build: BuildScript): Promise<void> =>
    run(
      method,
      path,
      (...paths) => ({ ...build(...paths), changes: true }),
      () => undefined,
    );

  return {
    exists: fileTest('exists', 'e'),
    isFile: fileTest('isFile', 'f'),
    isDir: fileTest('isDir', 'd'),
    fileType: (path) =>
      run(
        'fileType',
        path,
        (_, file) => ({ text: fileTypeScript(file) }),
        (type) => (!canRead ? 'file' : type === '' ? null : (type as FileType)),
      ),
    mode: (path) =>
      run(
        'mode',
        path,
        (quotedPath) => ({ text: `${ABOUT_FUNCTION}\nabout ${quotedPath}` }),
        (stdout) => parseInt(stdout || '644', 8),
      ),
    chmod: (path, mode, options = {}) =>
      change('chmod', path, (quotedPath) => {
        checkOptions('h.chmod', options, { recursive: BOOLEAN_RULE });
        if (!FILE_MODE_RULE[1](mode))
          throw new UsageError(`h.chmod takes a path, and then ${FILE_MODE_RULE[0]}.`);
        const text = `chmod ${options.recursive ? '-R ' : ''}${octalMode(mode)} ${quotedPath}`;
        return { text, detail: `to ${mode.toString(8)}`, given: { mode, recursive: options.recursive } };
      }),
    // A result drops its last newline, so `echo` adds one to keep the file's own.
    read: (path) =>
      run(
        'read',
        path,
        (quotedPath) => ({ text: `cat ${quotedPath}; echo` }),
        (stdout) => stdout,
      ),
    write: (path, content, options = {}) =>
      change('write', path, (_, file) => {
        checkOptions('h.write', options, { mode: FILE_MODE_RULE, inPlace: BOOLEAN_RULE });
        const stdin = toBytes(content, 'h.write');
        const text = replaceFileScript(file, { ...options, size: stdin.length });
        const [detail, given] = [`(${plural(stdin.length, 'byte')})`, { ...options, content: stdin }];
        return { text, options: { stdin }, detail, given };
      }),
    append: (path, text, options = {}) =>
      change('append', path, (_, file) => {
        checkOptions('h.append', options, { unique: BOOLEAN_RULE });
        const stdin = toBytes(text, 'h.append');
        const given = { content: stdin, unique: options.unique ?? false };
        return { text: appendScript(file, given.unique), options: { stdin }, given };
      }),
    homedir: (user) =>
      runner.runOperation((scope) => homeOf(scope, user ?? scope.user ?? scope.hostState.user)),
    expandPath: (path) =>
      runner.runOperation(async (scope) => {
        const { home } = splitHome(resolveRemotePath(scope, validatePath(path, 'h.expandPath')));
        if (home !== undefined && home !== '~') await homeOf(scope, home.slice(1));
        return resolveRemotePath(scope, path);
      }),
  };
}

async function homeOf(scope: Scope, user: string): Promise<string> {
  const home = user === scope.hostState.user || isUserName(user) ? await lookUpHome(scope, user) : undefined;
  if (home !== undefined) return home;
  const { backend, name } = scope.hostState;
  if (backend.hasSkippedCommandOn(name) && isUserName(user)) {
    backend.recordUnknown(scope, 'the home of a user who does not exist yet', user);
    return `~${user}`;
  }
  throw new UsageError(`There is no user "${user}" on ${name}. Check the name.`);
}

function toBytes(content: unknown, method: string): Uint8Array {
  if (typeof content === 'string') return Buffer.from(content);
  if (content instanceof Uint8Array) return content;
  const given = content instanceof Promise ? 'a promise. Put await before it' : typeof content;
  throw new UsageError(`${method} takes a path, and then text or bytes. It was given ${given}.`);
}
