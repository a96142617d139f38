import { printable } from '../../base/text.js';
import { type ServerFlags, serverOf } from '../../summarize/server/address.js';
import { isSameModel } from '../../summarize/server/names.js';
import { providerOf } from '../../summarize/server/open.js';
import type { ListedModel } from '../../summarize/server/types.js';
import type { Invocation } from '../command.js';
import { formatTable } from '../table.js';
import { activeModel } from './model.js';

function sizeOf({ size, cloud }: ListedModel): string {
  if (cloud) return 'cloud';
  if (size === undefined) return '-';
  return size >= 1e9 ? `${(size / 1e9).toFixed(1)} GB` : `${Math.round(size / 1e6)} MB`;
}

export async function run(invocation: Invocation<ServerFlags>): Promise<void> {
  const { flags, globals, terminal } = invocation;
  const active = await activeModel(invocation);
  const listed = await (await providerOf(serverOf(flags))).list();
  const models = listed.map((model) => ({ ...model, active: isSameModel(model.name, active) }));
  if (globals.json) return terminal.printJson({ models });
  const rows = models.map((model) =>
    [model.active ? '*' : '', model.name, sizeOf(model), model.id ?? '-', model.modified?.slice(0, 10) ?? '-'].map(
      printable,
    ),
  );
  if (rows.length > 0) terminal.print(formatTable([['', 'NAME', 'SIZE', 'ID', 'MODIFIED'], ...rows], [2]));
  if (!models.some((model) => model.active))
    terminal.note(`The server does not list the active model, ${active}. Pull it, or choose one with --setmodel.`);
}
