import { extname, join } from 'node:path';
import { OptimoError, UsageError } from '../../base/errors.js';
import { realLocation, writeAtomically } from '../../base/files.js';
import { plural } from '../../base/text.js';
import { overviewOf } from '../../query/application/overview.js';
import type { QueryContext } from '../../query/context.js';
import { placeNamed } from '../../query/paths.js';
import { ensureCacheFolder } from '../../store/folder.js';
import { importGraphOf, viewDataOf } from '../../viewer/collect.js';
import { diagramOf } from '../../viewer/diagram.js';
import { renderDot } from '../../viewer/dot.js';
import { renderHtml } from '../../viewer/html.js';
import { isViewText } from '../../viewer/marker.js';
import { exceedsMermaidLimits, renderMermaid } from '../../viewer/mermaid.js';
import { inspectMapFile } from '../../workspace/map-file.js';
import { mapOf } from '../../workspace/mapping.js';
import { queryContext } from '../../workspace/query-context.js';
import type { Workspace } from '../../workspace/types.js';
import { assertNotEmpty } from '../build/build.js';
import type { Invocation } from '../command.js';
import { refreshAloud, withProgress } from '../progress.js';
import { hasDisplay, openInBrowser } from './browser.js';
import type { VIEW_FORMATS } from './commands.js';

type ViewFormat = (typeof VIEW_FORMATS)[number];
type ViewInvocation = Invocation<{ format?: ViewFormat; focus?: string; depth?: number; open: boolean }>;

const PAGE_NAME = 'view.html';
const FORMATS_BY_EXTENSION: Record<string, ViewFormat> = {
  '.mmd': 'mermaid',
  '.mermaid': 'mermaid',
  '.dot': 'dot',
  '.gv': 'dot',
};

/** As a node's id. The root is no focus at all. */
function focusOf(context: QueryContext, text: string | undefined): string | undefined {
  const { path, file } = placeNamed(context, text ?? '');
  if (path === '') return undefined;
  return file ? path : `${path}/`;
}

async function pageOf(
  { flags, terminal }: ViewInvocation,
  context: QueryContext,
  workspace: Workspace,
): Promise<Iterable<string>> {
  const { index } = context;
  const focus = focusOf(context, flags.focus);
  const tokens = await withProgress(terminal, (onProgress) =>
    workspace.analyze('o200k', index.files.values(), onProgress),
  );
  const map = await mapOf(workspace, index, { format: 'toon' });
  return renderHtml({
    ...viewDataOf(index, await overviewOf(context), await importGraphOf(context), map, tokens),
    focus,
  });
}

async function diagramText(
  { flags, terminal }: ViewInvocation,
  context: QueryContext,
  format: ViewFormat,
): Promise<string> {
  const options = { focus: focusOf(context, flags.focus), depth: flags.depth };
  const diagram = diagramOf(context.index, (await importGraphOf(context)).files, options);
  if (diagram.boxes.length === 0) terminal.warn('There is no code there, so the diagram is empty.');
  if (format === 'dot') return renderDot(diagram);
  const text = renderMermaid(diagram);
  if (exceedsMermaidLimits(diagram, text)) {
    const size = `${plural(diagram.boxes.length, 'box', 'boxes')} and ${plural(diagram.links.length, 'link')}`;
    terminal.warn(`Mermaid's default limits refuse ${size}. Lower --depth, add --focus, or use --format dot.`);
  }
  return text;
}

function assertReplaceable(location: string): void {
  if (inspectMapFile(location, isViewText) !== 'other') return;
  throw new OptimoError(
    `${location} was not written by optimo view, so it was left alone. Move it, or choose another path with --output.`,
  );
}

export async function run(invocation: ViewInvocation): Promise<void> {
  const { flags, globals, terminal } = invocation;
  const format = flags.format ?? FORMATS_BY_EXTENSION[extname(globals.output ?? '').toLowerCase()] ?? 'html';
  const isPage = format === 'html';
  const toStdout = globals.output === '-' || (globals.output === undefined && !isPage);
  if (isPage && flags.depth !== undefined)
    throw new UsageError('--depth shapes a diagram, not the page. Add --format mermaid or --format dot.');
  const named = toStdout || globals.output === undefined ? undefined : realLocation(globals.output);
  if (named) assertReplaceable(named);

  // Here --output names the page, and the map stays where the config has it.
  const workspace = await invocation.openWorkspace({ output: undefined });
  const index = await refreshAloud(workspace, terminal);
  assertNotEmpty(index, workspace.root);
  const context = queryContext(workspace, index, { folder: process.cwd() });
  const chunks = isPage
    ? await pageOf(invocation, context, workspace)
    : [await diagramText(invocation, context, format)];

  if (toStdout && globals.json) return terminal.printJson({ format, text: [...chunks].join('') });
  if (toStdout) return terminal.stream(chunks);
  const output = named ?? join(ensureCacheFolder(workspace.root), PAGE_NAME);
  writeAtomically(output, chunks);
  const opened = isPage && flags.open && hasDisplay() && (await openInBrowser(output));
  if (globals.json) terminal.printJson({ format, output, opened });
  else if (opened) terminal.note(`Opened ${output}`);
  else terminal.print(output);
}
