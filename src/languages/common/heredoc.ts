/**
 * A here-document that `opener` starts. A string pattern may have no group to remember the delimiter in, so the text
 * ends at the first line that holds one word in capitals.
 */
export function heredoc(opener: RegExp): RegExp {
  return new RegExp(`${opener.source}["']?[A-Z_]{2}[\\s\\S]*?(?:\\n[ \\t]*[A-Z_][A-Z\\d_]+(?=[;,)]*(?:\\n|$))|$)`);
}
