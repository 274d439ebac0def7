/** What a new release is filled from, before `prepare` runs. */
export interface Source {
  /** Ends the title of the step, as in "create release 20260131093000 from git". */
  description: string;
  /** The branch that `revisions.log` names. */
  branch: string | undefined;
  revision: string | undefined;
  /** Shell commands that fill `$folder`. They run in the deploy directory. */
  commands: string[];
  /** Reads the output of `commands`, and returns the revision if that is known better now. */
  readOutput?: (stdout: string) => string | undefined;
}
