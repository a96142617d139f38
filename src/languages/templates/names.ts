/** `tide-chart` and `tide_chart` give `TideChart`. */
export function pascalName(name: string): string {
  return name.replace(/(?:^|[-_]+)(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

/** `tide-chart` gives `tideChart`. */
export function camelName(name: string): string {
  return name.replace(/[-_.]+(\w?)/g, (_, letter: string) => letter.toUpperCase());
}
