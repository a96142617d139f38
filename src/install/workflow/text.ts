/** The YAML of the GitHub Actions workflow. */
import { OptimoError } from '../../base/errors.js';
import { LAUNCHER_FILE } from '../launcher.js';
import type { WorkflowMode } from './modes.js';

export const SOURCE_VARIABLE = 'OPTIMO_SOURCE';

export interface WorkflowFacts {
  mode: WorkflowMode;
  /** The root, from the top of the checkout. */
  folder: string;
  /** How to install the project's dependencies, if optimo is one of them. */
  installer?: { folder: string; command: string };
  /** Otherwise, a tarball or git URL of optimo. */
  source?: string;
  hasSubmodules: boolean;
}

const OPTIMO = `node ${LAUNCHER_FILE}`;
const RANGE = '"origin/$GITHUB_BASE_REF...HEAD"';
const IS_PULL_REQUEST = "github.event_name == 'pull_request'";

/** A string that GitHub takes as it stands. */
function literal(text: string, what: string): string {
  if (text.includes('${{')) throw new OptimoError(`GitHub would run a part of ${what}. Choose another name.`);
  return JSON.stringify(text);
}

function inFolder(folder: string): string {
  return folder === '' ? '' : `\n        working-directory: ${literal(folder, "this folder's name")}`;
}

function installStep({ installer, source = '' }: WorkflowFacts): string {
  if (installer) return `run: ${installer.command}${inFolder(installer.folder)}`;
  return `id: install
        env:
          SOURCE: \${{ vars.${SOURCE_VARIABLE} }}
          DEFAULT_SOURCE: ${literal(source, 'the source')}
          IS_FORK: \${{ github.event.repository.fork || github.event.pull_request.head.repo.fork }}
        run: |
          SOURCE="\${SOURCE:-$DEFAULT_SOURCE}"
          if [ -z "$SOURCE" ] && [ "$IS_FORK" = true ]; then
            echo "::warning::The map was not checked: a fork is not given ${SOURCE_VARIABLE}. Run optimo install --ci --ci-source <url>."
            echo "skipped=true" >> "$GITHUB_OUTPUT"
            exit 0
          elif [ -z "$SOURCE" ]; then
            echo "::error::Set the repository variable ${SOURCE_VARIABLE} to a tarball or git URL of optimo-context."
            exit 1
          fi
          npm install --prefix "$RUNNER_TEMP/optimo" -- "$SOURCE"
          echo "$RUNNER_TEMP/optimo/node_modules/.bin" >> "$GITHUB_PATH"`;
}

/** No token stays in the checkout, where the scripts of dependencies could read it. */
function setUpSteps(facts: WorkflowFacts, checkoutOption: string): string {
  return `    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          ${checkoutOption}
          persist-credentials: false${facts.hasSubmodules ? '\n          submodules: recursive' : ''}
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install optimo
        ${installStep(facts)}`;
}

/** A step that needs optimo. `fields` is its YAML after the name and the condition. */
function step({ installer, folder }: WorkflowFacts, name: string, fields: string, condition?: string): string {
  const conditions = [condition, !installer && "steps.install.outputs.skipped != 'true'"].filter(Boolean);
  const guard = conditions.length > 0 ? `\n        if: ${conditions.join(' && ')}` : '';
  return `      - name: ${name}${guard}${inFolder(folder)}\n        ${fields}`;
}

const SUMMARY = `run: |
          ${OPTIMO} query review ${RANGE} --format markdown >> "$GITHUB_STEP_SUMMARY"
          ${OPTIMO} stats --diff ${RANGE} --format markdown >> "$GITHUB_STEP_SUMMARY"`;

/** Installing dependencies may have set up hooks, which are not meant for this commit. */
const COMMIT = `env:
          TOKEN: \${{ github.token }}
          MAP: \${{ steps.build.outputs.map }}
        run: |
          git() { command git --literal-pathspecs -c core.hooksPath=/dev/null "$@"; }
          git add -- "$MAP"
          if git diff --cached --quiet -- "$MAP"; then exit 0; fi
          built_from=$(git rev-parse HEAD)
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \\
            commit --quiet --message 'Update the code map' -- "$MAP"
          export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="http.$GITHUB_SERVER_URL/.extraheader"
          GIT_CONFIG_VALUE_0="Authorization: Basic $(printf 'x-access-token:%s' "$TOKEN" | base64 -w0)"
          export GIT_CONFIG_VALUE_0
          if git push --quiet origin "HEAD:$GITHUB_REF"; then exit 0; fi
          latest=$(git ls-remote origin "$GITHUB_REF")
          if [ "\${latest%%[[:space:]]*}" = "$built_from" ]; then
            echo "::error::The map could not be pushed. Let GitHub Actions push to this branch, or run optimo install --ci check."
            exit 1
          fi
          echo "::notice::The branch has moved on. The run for its newest commit will update the map."`;

const BUILD = `id: build
        run: |
          built=$(${OPTIMO} build --json)
          echo "map=$(node -p 'JSON.parse(process.argv[1]).output' "$built")" >> "$GITHUB_OUTPUT"`;

function checkJobs(facts: WorkflowFacts): string[] {
  return [
    '  check:',
    setUpSteps(facts, 'fetch-depth: 0'),
    step(facts, 'Summarize the change', SUMMARY, IS_PULL_REQUEST),
    step(facts, 'Check that the map is current', `run: ${OPTIMO} build --check`),
  ];
}

function regenerateJobs(facts: WorkflowFacts): string[] {
  return [
    `  report:\n    if: ${IS_PULL_REQUEST}`,
    setUpSteps(facts, 'fetch-depth: 0'),
    step(facts, 'Summarize the change', SUMMARY),
    `  regenerate:
    # A commit of a fork's own would keep its branch from following the original.
    if: >-
      github.event_name == 'push' && !github.event.repository.fork &&
      github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    permissions:
      contents: write
    concurrency: \${{ github.workflow_ref }}`,
    setUpSteps(facts, `ref: \${{ github.ref }}`),
    step(facts, 'Build the map', BUILD),
    step(facts, 'Commit the map', COMMIT),
  ];
}

export function workflowText(facts: WorkflowFacts): string {
  const head = 'name: Code map\non: [push, pull_request]\npermissions:\n  contents: read\njobs:';
  return `${[head, ...(facts.mode === 'check' ? checkJobs(facts) : regenerateJobs(facts))].join('\n')}\n`;
}
