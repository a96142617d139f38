/** Syntax that Kotlin and Scala share. */

export const RAW_STRING = /"""[\s\S]*?(?:"{3,}|$)/;
/** Its `${…}` may hold quotes. */
export const TEMPLATE_STRING = /"(?:[^"\\\n$]|\\.|\$\{[^{}\n]{0,200}\}|\$(?!\{[^{}\n]{0,200}\})){0,2000}"/;
export const BACKTICKED = /`[^`\n]{1,300}`/;

/** A constructor's parameter that is also a property is listed among the members, so here its name is enough. */
export function propertyName(parameter: string, isProperty: boolean = /\bva[lr] /.test(parameter)): string {
  const [, name, value = ''] = /^[^:]*?(\w+):.*?(=(?!>)[^=]*)?$/.exec(parameter) ?? [];
  return isProperty && name ? name + value : parameter;
}
