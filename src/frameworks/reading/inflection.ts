/** The spellings by which frameworks derive one name from another, as a table's from its class's. */
export { pluralize, singularize } from 'inflection';

/** `APIKey` becomes `api_key`. */
export function snakeCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replaceAll('-', '_')
    .toLowerCase();
}

/** `line_item` becomes `LineItem`. */
export function pascalCase(name: string): string {
  return name.replace(/(?:^|[_-])(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** `line_item` and `LineItem` become `lineItem`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^\w/, (letter) => letter.toLowerCase());
}
