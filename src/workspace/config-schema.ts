import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import * as z from 'zod/mini';
import { UsageError } from '../base/errors.js';
import { resolveFrom } from '../base/paths.js';
import { nearestWords } from '../base/text.js';
import { parseTokenCount } from '../tokens/amount.js';
import { isShellPath } from './shell-path.js';

const isInRoot = (path: string): boolean => !/^[A-Za-z]:|\\/.test(path) && Boolean(resolveFrom('', path));
/** `./-` really is a file named `-`, so it keeps its `./`. */
function normalOutput(path: string): string {
  if (isShellPath(path)) return path;
  const normal = resolveFrom('', path) as string;
  return isShellPath(normal) ? `./${normal}` : normal;
}

const count = z.int().check(z.positive());

const SHAPE = {
  $schema: z.string(),
  output: z.pipe(z.string().check(z.refine(isInRoot)), z.transform(normalOutput)),
  ignore: z.array(z.string()),
  include: z.array(z.string()),
  maxTokens: z.union([count, z.pipe(z.pipe(z.string(), z.transform(parseTokenCount)), count)]),
  maxFileSize: count,
  model: z.string().check(z.minLength(1)),
  summarize: z.union([z.boolean(), z.enum(['files', 'symbols'])]),
};

const EXPECTED: Record<keyof typeof SHAPE, string> = {
  $schema: 'a string',
  output: 'a path inside the project, such as "docs/context.toon"',
  ignore: 'a list of gitignore patterns, such as ["docs/"]',
  include: 'a list of gitignore patterns, such as ["src/"]',
  maxTokens: 'a number of tokens, such as 8000',
  maxFileSize: 'a number of bytes, such as 1000000',
  model: 'a model name, such as "qwen2.5:1.5b"',
  summarize: 'true, false or "symbols"',
};

const schema = z.partial(z.strictObject(SHAPE));
/** The legacy file may hold keys that meant something to an earlier tool. */
const legacySchema = z.partial(z.object({ model: SHAPE.model, ignore: SHAPE.ignore }));

export type Config = z.infer<typeof schema>;

function explain(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const known = Object.keys(SHAPE).slice(1);
    const [near] = nearestWords(key, known);
    return `unknown key ${JSON.stringify(key)}. ${near ? `Did you mean "${near}"?` : `The keys are ${known.join(', ')}.`}`;
  }
  const key = issue.path[0] as keyof typeof SHAPE | undefined;
  return key ? `"${key}" must be ${EXPECTED[key]}.` : 'it must hold one object, such as { "maxTokens": 8000 }.';
}

export function parseConfig(text: string, name: string, isLegacy: boolean): Config {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    throw new UsageError(`${name} is nested too deeply to be a config. Fix it or delete it.`);
  }
  const [error] = errors;
  if (error) {
    const line = text.slice(0, error.offset).split('\n').length;
    const cause = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new UsageError(`${name}, line ${line}: ${cause}. Fix the JSON; comments and trailing commas are fine.`);
  }
  const result = (isLegacy ? legacySchema : schema).safeParse(value === undefined ? {} : value);
  if (result.success) return result.data;
  throw new UsageError(`${name}: ${explain(result.error.issues[0] as z.core.$ZodIssue)}`);
}
