/** A repository's text inside Markdown that we write. */
import { escapeControls } from './text.js';

function oneLine(text: string): string {
  return escapeControls(text.replace(/[\n\r\t]+/g, ' '));
}

export function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|&~#$@]/g, '\\$&');
}

export function markdownCode(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}
