/** Hosts and models are loose with types. What they plainly mean is taken, and the schema refuses the rest. */
import * as z from 'zod';

export type Arguments = Record<string, unknown>;

const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['false', false],
]);

function asType(value: unknown, field: z.core.$ZodType): unknown {
  if (value === null) return undefined;
  if (field instanceof z.ZodOptional) return value === '' ? undefined : asType(value, field.unwrap());
  if (field instanceof z.ZodString) return typeof value === 'number' ? String(value) : value;
  if (typeof value !== 'string') return value;
  if (field instanceof z.ZodNumber) return /^\d+(?:\.0+)?$/.test(value.trim()) ? Number(value) : value;
  return field instanceof z.ZodBoolean ? (BOOLEANS.get(value.trim().toLowerCase()) ?? value) : value;
}

/** Only the known arguments, each in its field's type where it can be read as one. */
export function mended(given: Arguments, fields: z.ZodRawShape): Arguments {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, asType(given[name], field)]));
}
