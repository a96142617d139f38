/** `-` and `~/…` mean stdout and the home folder to whoever writes them, and never a file of that name. */
export function isShellPath(output: string): boolean {
  return /^(?:-$|~(?:\/|$))/.test(output);
}
