/** The tools. Their definitions sit in an agent's context on every turn, so each word has to earn its place. */
import * as z from 'zod';
import { SYMBOL_KINDS } from '../model/symbols.js';
import { ask, checkQuestion, forReader } from '../query/ask.js';
import type { QueryContext } from '../query/context.js';
import type { QueryKind, QueryOptions } from '../query/results.js';
import { KIND_NAMES, KINDS } from '../query/table.js';
import { DEFAULT_BUDGET, DEFAULT_TASK_BUDGET, type Paging, SMALLEST_BUDGET } from '../tokens/budget.js';
import { type Arguments, mended } from './arguments.js';
import { answerWithin } from './page.js';

/** Indexes on demand, so that a wrong call is refused before any file is read. */
type ContextSource = () => Promise<QueryContext>;

export interface Tool {
  description: string;
  input: z.ZodType;
  answer(context: ContextSource, input: unknown): Promise<string>;
}

/** `z.int()` would spell out its bounds in every schema. */
function whole(minimum: number): z.ZodOptional<z.ZodNumber> {
  return z
    .number()
    .refine((value) => Number.isInteger(value) && value >= minimum, `Give a whole number, ${minimum} or more`)
    .optional();
}

interface Particulars {
  defaultBudget?: number;
  /** Drops the arguments that do not apply. */
  applicable?(given: Arguments): Arguments;
}

function tool<Shape extends z.ZodRawShape>(
  description: string,
  shape: Shape,
  answer: (context: ContextSource, input: z.infer<z.ZodObject<Shape>>, paging: Paging) => Promise<string>,
  { defaultBudget = DEFAULT_BUDGET, applicable = (given) => given }: Particulars = {},
): Tool {
  const fields = {
    ...shape,
    budget: whole(SMALLEST_BUDGET).describe(`tokens, default ${defaultBudget}`),
    offset: whole(0),
  };
  return {
    description,
    input: z.preprocess((given: Arguments) => applicable(mended(given, fields)), z.object(fields)),
    answer(context, input) {
      const { budget = defaultBudget, offset = 0, ...rest } = input as Partial<Paging>;
      return answer(context, rest as z.infer<z.ZodObject<Shape>>, { budget, offset });
    },
  };
}

async function answerQuery(
  context: ContextSource,
  kind: QueryKind,
  words: readonly (string | undefined)[],
  options: QueryOptions,
  paging: Paging,
): Promise<string> {
  const question = checkQuestion(
    kind,
    words.filter((word): word is string => Boolean(word)),
    options,
  );
  return answerWithin(await context(), forReader(question), paging);
}

/** A model tends to fill in every argument that it is shown, whether or not the kind has a use for it. */
function forItsKind({ kind, target, to, budget, offset, ...options }: Arguments): Arguments {
  const name = KIND_NAMES.find((each) => each === kind);
  const { arguments: words = [], options: taken = [] } = name ? KINDS[name] : {};
  return {
    kind,
    target: words.length > 0 ? target : undefined,
    to: words.length > 1 ? to : undefined,
    budget,
    offset,
    ...Object.fromEntries(taken.map((option) => [option, options[option]])),
  };
}

const OWN_TOOL: readonly QueryKind[] = ['context', 'outline', 'search', 'symbol'];

export const TOOLS: Record<string, Tool> = {
  context: tool(
    'Call first, instead of grep. For a task, bug, trace or "how does A reach B": the matching lines, all uses of the names involved, and the tests. Include names you expect.',
    { task: z.string().trim().min(1) },
    async (context, { task }, paging) =>
      (await ask(await context(), checkQuestion('context', [task], paging))).text as string,
    { defaultBudget: DEFAULT_TASK_BUDGET },
  ),
  outline: tool(
    'Signatures and imports of a file (with @lines) or a folder. With no path, a summary of the project.',
    { path: z.string().optional() },
    (context, { path }, paging) => answerQuery(context, path ? 'outline' : 'summary', [path], {}, paging),
  ),
  search: tool(
    'Find symbols and files by name, signature or doc; failing that, lines of source.',
    {
      text: z.string(),
      regex: z.boolean().optional(),
      kind: z.enum(SYMBOL_KINDS).optional(),
      in: z.string().optional().describe('folder'),
    },
    (context, { text, ...options }, paging) => answerQuery(context, 'search', [text], options, paging),
  ),
  symbol: tool(
    'The definition and source of a symbol.',
    {
      name: z.string().describe('name, Class.method, path:name or path:line'),
      source: z.boolean().optional().describe('default true'),
    },
    (context, { name, source = true }, paging) => answerQuery(context, 'symbol', [name], { source }, paging),
  ),
  query: tool(
    'For a symbol: references (every use), callers, callees, implementations (guess = not certain). For a symbol or path: impact (all that depends on it). For a path: imports, importers, why (import chain to another), related (changes with it in git), history. Path optional: cycles, layers, unused, todo, secrets, hotspots, owners. Name optional: routes (or a URL), models, env, commands. For a task: relevant (ranked files). After editing: review (what the diff broke or missed; target = git ref).',
    {
      kind: z.enum(KIND_NAMES.filter((kind) => !OWN_TOOL.includes(kind))),
      target: z.string().optional(),
      to: z.string().optional().describe('for why'),
      depth: whole(1).describe('for imports, importers, impact'),
      tests: z.boolean().optional().describe('impact: only tests'),
      changed: z.string().optional().describe('impact: since git ref'),
    },
    (context, { kind, target, to, ...options }, paging) => answerQuery(context, kind, [target, to], options, paging),
    { applicable: forItsKind },
  ),
};
