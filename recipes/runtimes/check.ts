// Refuses a host whose Node, Ruby or Python is not what the project declares.
import type { HostContext } from 'salticid-ci';
import { PROBE } from '../probe.js';
import { DECLARATIONS, type Declaration, type Language } from './declarations.js';

/** The programs to ask, in order. A virtual environment may have another Python than the system. */
const PROGRAMS: Record<Language, string> = {
  Node: 'node',
  Ruby: 'ruby',
  Python: '.venv/bin/python venv/bin/python python3',
};

const REMEDIES: Record<Language, string> = {
  Node: "Set the app's node option to a version that fits, and the official build is installed for it alone.",
  Ruby: 'Install a Ruby that fits, for example with rbenv, and set login-shell so that the app finds it.',
  Python: "Install a Python that fits, and make the app's .venv with it in prepare.",
};

// A host that lacks the program does not run that part of the project, which may only be built with it.
const PROBE_FUNCTION = String.raw`probe() {
  file=$1; shift
  [ -f "$file" ] || return 0
  for program; do
    place=$(command -v "$program") || continue
    answer=$("$program" --version 2>&1) || answer="failed: $answer"
    printf '\0%s\0%s\0%s\0' "$file" "$place" "$answer"; tr -d '\000' <"$file"
    return
  done
}`;

/** What the host has for one of the project's files. */
export interface Finding {
  file: string;
  content: string;
  program: string;
  /** What the program says to `--version`. */
  answer: string;
}

/** Call it in a new release, with the app's `PATH`. It takes one round trip. */
export async function checkRuntimes(h: HostContext): Promise<void> {
  const probes = DECLARATIONS.map(({ file, language }) => `probe ${file} ${PROGRAMS[language]}`);
  const check = async (): Promise<void> => {
    const { stdout } = await h.exec([PROBE_FUNCTION, ...probes].join('\n'), PROBE);
    const findings = [...stdout.matchAll(/\0([^\0]*)\0([^\0]*)\0([^\0]*)\0([^\0]*)/g)].map(
      ([, file = '', program = '', answer = '', content = '']) => ({ file, program, answer, content }),
    );
    const problems = findProblems(findings);
    if (problems.length > 0) throw new Error(problems.join('\n'));
  };
  await h.step('check the versions that the project declares', check, { effect: 'check' });
}

export function findProblems(findings: readonly Finding[]): string[] {
  return DECLARATIONS.flatMap((declaration) => {
    const finding = findings.find(({ file }) => file === declaration.file);
    return (finding && findProblem(declaration, finding)) ?? [];
  });
}

function findProblem(
  { language, file, read, isMet }: Declaration,
  { content, program, answer }: Finding,
): string | undefined {
  const declared = read(content.replace(/^\uFEFF/, ''));
  if (declared === undefined) return undefined;
  const hasFailed = answer.startsWith('failed: ');
  const version = /^(?:v|ruby |Python )(\d+\.\d+\.\d+)/m.exec(answer)?.[1];
  if (!hasFailed && (version === undefined || isMet(version, declared) !== false)) return undefined;
  const actual = hasFailed
    ? `${program} --version ${answer.replace(/\n.*/s, '')}`
    : `${program} is ${version}`;
  return (
    `${file} asks for ${language} ${declared}, but on this host ${actual}.\n${REMEDIES[language]} ` +
    `If the app does not need that version here, correct ${file}, or keep it out of the release.`
  );
}
