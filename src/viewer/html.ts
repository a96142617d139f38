/** The page: one file that holds its data, style and script. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile } from '../base/installation.js';
import type { ViewData } from './data.js';
import { MARKER } from './marker.js';

/** With no `<` in it, JSON cannot end its element or start a comment. */
function embeddedJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

function allowed(content: string): string {
  return `'sha256-${createHash('sha256').update(content).digest('base64')}'`;
}

/** In pieces, one for each file, since the whole may be too long for a string. */
export function* renderHtml({ files, ...rest }: ViewData): Generator<string> {
  const script = readFileSync(packageFile('dist/viewer/page.js'), 'utf8');
  const style = readFileSync(packageFile('dist/viewer/page.css'), 'utf8');
  // The browser itself then refuses any request, and any script but ours.
  const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; img-src data:`;
  yield `<!-- ${MARKER} -->
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>optimo</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="data">${embeddedJson(rest).slice(0, -1)},"files":[`;
  for (const [place, file] of files.entries()) yield `${place > 0 ? ',' : ''}\n${embeddedJson(file)}`;
  yield `]}</script>\n<script>${script}</script>\n</html>\n`;
}
