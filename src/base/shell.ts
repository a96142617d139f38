/** Text from a repository must stay one word when it is run by a shell, or pasted into one. */

export function shellQuoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Quoted only where it has to be. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : shellQuoted(word);
}

/** A path that no program takes for an option. */
export function shellPath(path: string): string {
  return shellWord(path.replace(/^-/, './-'));
}

/** What to type at the root to run a command in a folder. */
export function runInFolder(folder: string, command: string): string {
  return folder === '' ? command : `cd ${shellPath(folder)} && ${command}`;
}
