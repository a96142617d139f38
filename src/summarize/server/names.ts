import { OptimoError } from '../../base/errors.js';

export class MissingModelError extends OptimoError {}

/** Ollama passes such a name on to its cloud, with no pull and through either of its APIs. */
export function isCloudName(name: string): boolean {
  return /:(?:\s*|[^:/]*-)cloud$/i.test(name.trim());
}

/** Ollama ignores case, and reads a missing tag as `latest`. */
export function isSameModel(left: string, right: string): boolean {
  const canonical = (name: string): string => name.toLowerCase().replace(/(?::latest)?(?::local)?$/, '');
  return canonical(left) === canonical(right);
}
