/** `check` fails when the map is stale. `regenerate` commits it on the default branch, and only reports on pull requests. */
export const WORKFLOW_MODES = ['check', 'regenerate'] as const;

export type WorkflowMode = (typeof WORKFLOW_MODES)[number];
