// What the CI job, or else this machine, says about the run.
import { hostname, userInfo } from 'node:os';

/** The commit on GitHub, GitLab, Bitbucket, CircleCI, Buildkite, Azure Pipelines or Jenkins. */
export function jobCommit(): string | undefined {
  return firstVariable(
    'GITHUB_SHA',
    'CI_COMMIT_SHA',
    'BITBUCKET_COMMIT',
    'CIRCLE_SHA1',
    'BUILDKITE_COMMIT',
    'BUILD_SOURCEVERSION',
    'GIT_COMMIT',
  );
}

export function jobBranch(): string | undefined {
  return firstVariable('GITHUB_REF_NAME', 'CI_COMMIT_REF_NAME');
}

export function runUrl(): string | undefined {
  const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  return GITHUB_REPOSITORY && GITHUB_RUN_ID
    ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
    : firstVariable('CI_JOB_URL', 'CIRCLE_BUILD_URL', 'BUILDKITE_BUILD_URL', 'BUILD_URL');
}

export function deployer(): string {
  try {
    // When a run is repeated, GitHub's actor is still the one who started it first.
    const actor = firstVariable('GITHUB_TRIGGERING_ACTOR', 'GITHUB_ACTOR', 'GITLAB_USER_LOGIN');
    return actor ?? `${userInfo().username}@${hostname()}`;
  } catch {
    // In a container, the user may have no name.
    return hostname();
  }
}

function firstVariable(...names: string[]): string | undefined {
  return names.map((name) => process.env[name]).find(Boolean);
}
