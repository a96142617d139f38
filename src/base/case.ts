/** A name in another case, for deriving one name from another or comparing the two. */

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `APIKey` becomes `api_key`. */
export function snakeCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replaceAll('-', '_')
    .toLowerCase();
}

/** `line-item` and `line_item` become `LineItem`. */
export function pascalCase(name: string): string {
  return name.split(/[-_]/).map(capitalized).join('');
}

/** `line_item` and `LineItem` become `lineItem`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^\w/, (letter) => letter.toLowerCase());
}

/** `line-item` and `line.item` become `lineItem`. The first letter stays as it is. */
export function joinedByCapitals(name: string): string {
  return name.replace(/[-_.]+(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

/** Evens out `active_record`, `active-record` and `ActiveRecord`. */
export function foldName(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase();
}
