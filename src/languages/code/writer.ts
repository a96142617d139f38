/** Builds a file's table of expressions. Each method gives the id of what it adds. */
import {
  type Call,
  type DeclarationId,
  type Expression,
  type ExpressionId,
  emptyCode,
  FILE,
  type FileCode,
  isMention,
  type Mention,
  NOTHING,
  type Part,
  type Spelling,
  UNKNOWN,
  type Use,
} from '../../model/code.js';
import type { SyntaxNode } from './node.js';

/** A word of the source. A node is one, and a rule may make one for a part of a node. */
export type Word = Pick<SyntaxNode, 'text' | 'start'>;

/** A longer string is prose or data, and names nothing. */
const LONGEST_TEXT = 120;
/** A long list or union says no more than its start does. */
const MOST_ALTERNATIVES = 24;

export class ExpressionWriter {
  readonly code: FileCode = emptyCode();
  /** The words that are mentions or declarations. */
  readonly named: Word[] = [];
  /** The innermost declaration or block that is being read. */
  within: DeclarationId = FILE;

  constructor(readonly lineAt: (offset: number) => number) {}

  add(expression: Expression): ExpressionId {
    return this.code.expressions.push(expression) - 1;
  }

  name(word: Word | undefined, use?: Use): ExpressionId {
    return word ? this.add({ form: 'name', ...this.#written(word), use }) : UNKNOWN;
  }

  /** A name in an import. The file's links say what `boundAs`, its name in this file, means. */
  imported(word: Word | undefined, boundAs: Word | undefined = word): ExpressionId {
    if (!word) return UNKNOWN;
    if (boundAs && boundAs.text !== word.text) this.name(boundAs, 'import');
    return this.add({ form: 'name', ...this.#written(word), use: 'import', boundAs: boundAs?.text });
  }

  member(of: ExpressionId, word: Word | undefined, use?: Use): ExpressionId {
    return word ? this.add({ form: 'member', of, ...this.#written(word), use }) : UNKNOWN;
  }

  /** The name of an argument to `callee`. */
  label(callee: ExpressionId, word: Word | undefined): ExpressionId {
    return word ? this.add({ form: 'label', of: callee, ...this.#written(word), use: 'write' }) : UNKNOWN;
  }

  /** A name before a colon in a literal of the class `of`: a field, or else a variable that holds a key. */
  key(of: ExpressionId, word: Word): ExpressionId {
    return this.add({ form: 'label', of, ...this.#written(word), use: 'write', isKey: true });
  }

  /** A use of `of` at a place that does not name it. */
  implied(of: ExpressionId, { start }: Pick<Word, 'start'>): ExpressionId {
    return this.add({ form: 'implied', of, name: '', line: this.lineAt(start), within: this.within });
  }

  /** Says what is done with the last name of an expression, a type or a call. Gives the same id. */
  use(id: ExpressionId, use: Use): ExpressionId {
    const mention = this.mentionIn(id);
    if (mention) mention.use = use;
    return id;
  }

  mentionIn(id: ExpressionId): Mention | undefined {
    let expression = this.code.expressions[id];
    if (expression?.form === 'call') expression = this.code.expressions[expression.callee];
    if (expression?.form === 'instance') expression = this.code.expressions[expression.of];
    return isMention(expression) ? expression : undefined;
  }

  /** Calling a class makes an object of it. */
  call(callee: ExpressionId, call: Omit<Call, 'form' | 'callee'>): ExpressionId {
    const mention = this.code.expressions[callee];
    if (isMention(mention)) mention.use = 'call';
    return this.add({ form: 'call', callee, ...call });
  }

  self(of?: ExpressionId): ExpressionId {
    return this.add({ form: 'self', within: this.within, of });
  }

  super(): ExpressionId {
    return this.add({ form: 'super', within: this.within });
  }

  /** A value of the type that `of` names. Marks that name as a type, unless it has a use already. */
  instance(of: ExpressionId, typeArguments: ExpressionId[] = [], labels?: string[]): ExpressionId {
    const mention = this.code.expressions[of];
    if (isMention(mention)) mention.use ??= 'type';
    return this.add({ form: 'instance', of, arguments: typeArguments.length > 0 ? typeArguments : undefined, labels });
  }

  /** A value of one of the language's own types, such as `T[]`. */
  builtin(name: string, ...typeArguments: ExpressionId[]): ExpressionId {
    return this.add({ form: 'builtin', name, arguments: typeArguments.length > 0 ? typeArguments : undefined });
  }

  /** Like `builtin`, for a value that is written out. */
  literal(name: string, ...typeArguments: ExpressionId[]): ExpressionId {
    const given = typeArguments.length > 0 ? typeArguments : undefined;
    return this.add({ form: 'builtin', name, arguments: given, isExact: true });
  }

  /** A string literal of the builtin type `name`. */
  text(name: string, { text: value, start }: Word): ExpressionId {
    if (value.length > LONGEST_TEXT || value.includes('\n')) return this.literal(name);
    return this.add({ form: 'text', name, value, line: this.lineAt(start), within: this.within });
  }

  /** Records what an expression spells out. If its id also stands for something else, it gets one of its own. */
  spell(id: ExpressionId, spelling: Spelling): ExpressionId {
    const isShared = id <= NOTHING || [spelling.joins, spelling.items].some((parts) => parts?.includes(id));
    const own = isShared ? this.add({ form: 'either', parts: [id] }) : id;
    this.code.spellings ??= {};
    this.code.spellings[own] = spelling;
    return own;
  }

  /** A literal of the builtin collection `name`. */
  list(name: string, items: ExpressionId[]): ExpressionId {
    return this.spell(items.length > 0 ? this.literal(name, this.either(items)) : this.literal(name), { items });
  }

  /** A string of the builtin type `name` that is put together from parts. */
  template(name: string, joins: ExpressionId[]): ExpressionId {
    return this.spell(this.literal(name), { joins });
  }

  classOf(of: ExpressionId): ExpressionId {
    return this.add({ form: 'class', of });
  }

  either(alternatives: readonly ExpressionId[]): ExpressionId {
    const parts = [...new Set(alternatives)].filter((id) => id !== NOTHING).slice(0, MOST_ALTERNATIVES);
    return parts.length > 1 ? this.add({ form: 'either', parts }) : (parts[0] ?? NOTHING);
  }

  tuple(parts: ExpressionId[]): ExpressionId {
    const id = this.add({ form: 'tuple', parts: parts.slice(0, MOST_ALTERNATIVES) });
    return parts.length > MOST_ALTERNATIVES ? this.spell(id, { items: parts }) : id;
  }

  part(of: ExpressionId, part: Part, place?: number): ExpressionId {
    return of === UNKNOWN ? UNKNOWN : this.add({ form: 'part', of, part, place });
  }

  /** The variable of a loop over the keys and elements of `of`. */
  looped(of: ExpressionId, part: 'key' | 'element'): ExpressionId {
    return of === UNKNOWN ? UNKNOWN : this.add({ form: 'part', of, part, isLooped: true });
  }

  field(of: ExpressionId, field: string, madeBy?: ExpressionId): ExpressionId {
    return this.add({ form: 'field', of, field, madeBy });
  }

  /** The value of a function, object or type that is written in place. */
  declared(declaration: DeclarationId): ExpressionId {
    return this.add({ form: 'declared', declaration });
  }

  /** For an expression that takes its type from where it stands. `write` is given a value of that type. */
  inContext(write: (expected: ExpressionId) => ExpressionId): ExpressionId {
    const expected = { form: 'expected' as const, at: UNKNOWN };
    expected.at = write(this.add(expected));
    return expected.at;
  }

  /** A member of `of` that is looked up by a name which the code works out. */
  computed(of: ExpressionId, { start }: Pick<Word, 'start'>): ExpressionId {
    return this.add({ form: 'computed', of, line: this.lineAt(start), within: this.within });
  }

  #written(word: Word): Pick<Mention, 'name' | 'line' | 'within'> {
    this.named.push(word);
    return { name: word.text, line: this.lineAt(word.start), within: this.within };
  }
}
