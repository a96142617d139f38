/** For `<id>`, `<int:id>`, `<any(a, b):id>` and `<path:rest>`, as Flask and Django write parameters. */
export function fromConverters(path: string): string {
  return path.replace(/<(?:([^<>]*):)?(\w+)>/g, (_, converter, name) =>
    converter === 'path' ? `{*${name}}` : `{${name}}`,
  );
}
