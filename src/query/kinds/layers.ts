import { appendTo, compareText } from '../../base/collections.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';
import { componentsOf, importKind, type Neighbours } from '../walk.js';

const MOST_SHOWN = 5;

export const query: Query<'layers'> = {
  find(context, { subject }) {
    const { index } = context;
    const sources = filesAt(context, subject).filter((file) => file.role === 'source');
    const files = new Map(sources.map((file) => [file.path, file]));
    const next: Neighbours = (path) =>
      (files.get(path)?.upstream ?? []).filter(
        (target) => files.has(target) && importKind(index, path, target) === 'runtime',
      );
    const layerOf = new Map<string, number>();
    const layers = new Map<number, string[]>();
    for (const component of componentsOf(files.keys(), next)) {
      const layer = component.flatMap(next).reduce((top, path) => Math.max(top, (layerOf.get(path) ?? -1) + 1), 0);
      for (const path of component) {
        layerOf.set(path, layer);
        appendTo(layers, layer, path);
      }
    }
    const importers = (path: string): number => files.get(path)?.downstream.length ?? 0;
    const results = [...layers].map(([layer, paths]) => ({
      layer,
      files: paths.sort((left, right) => importers(right) - importers(left) || compareText(left, right)),
    }));
    return { results };
  },
  rows: ({ layer, files }) => [
    {
      layer,
      files: files.length,
      mostImported: [
        ...files.slice(0, MOST_SHOWN),
        ...(files.length > MOST_SHOWN ? [`+${files.length - MOST_SHOWN}`] : []),
      ],
    },
  ],
};
