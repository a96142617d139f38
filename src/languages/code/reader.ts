/** Walks a syntax tree by a language's rules, and records its declarations, scopes and assignments. */
import {
  type Assignment,
  type Declaration,
  type DeclarationId,
  type DeclarationKind,
  type ExpressionId,
  FILE,
  type FileCode,
  isMention,
  type Modifier,
  UNKNOWN,
} from '../../model/code.js';
import type { SyntaxNode } from './node.js';
import { ExpressionWriter, type Word } from './writer.js';

/** Reads one type of node. Gives its value, if it is an expression or a type. */
// biome-ignore lint/suspicious/noConfusingVoidType: a rule for a statement ends without a return.
export type Rule = (node: SyntaxNode, read: CodeReader) => ExpressionId | void;

/** By node type. A node with no rule has its children read. */
export type Rules = Readonly<Record<string, Rule>>;

/** What a language's `code/` folder exports. */
export interface CodeRules {
  rules: Rules;
  /** Source in the language itself, which declares as much of its standard library as following values needs. */
  library?: string;
  /** Reads, before the tree, what `prepare` took out of the `source` to leave the text that is `parsed`. */
  readUnparsed?(source: Word, parsed: string, read: CodeReader): void;
}

/** Parses a part of the source that the grammar left as tokens, between two texts. Gives nothing for a syntax error. */
export type ParseAgain = (
  before: string,
  span: Pick<SyntaxNode, 'start' | 'end'>,
  after: string,
) => SyntaxNode | undefined;

export interface Details extends Pick<Declaration, 'type' | 'value' | 'bases' | 'annotations' | 'options'> {
  modifiers?: readonly (Modifier | false | undefined)[];
  /** Where it belongs, if not in the scope where it stands. */
  parent?: DeclarationId;
}

/** Deeper nodes are left unread, so that no rule overflows the stack. */
const DEEPEST_NODE = 400;
const TYPE_KINDS: readonly DeclarationKind[] = ['type', 'object', 'extension'];

export class CodeReader extends ExpressionWriter {
  readonly dismissed: Word[] = [];
  /** Assignments that declare their target in `parent`, unless something else there does. */
  readonly #declaring: { target: ExpressionId; parent: DeclarationId }[] = [];
  #depth = 0;

  constructor(
    private readonly rules: Rules,
    lineAt: (offset: number) => number,
    readonly parseAgain: ParseAgain,
    readonly path: string,
  ) {
    super(lineAt);
  }

  visit(node: SyntaxNode | undefined): ExpressionId {
    if (!node?.isNamed) return UNKNOWN;
    const rule = Object.hasOwn(this.rules, node.type) ? this.rules[node.type] : undefined;
    return this.nested(() => (rule ? rule(node, this) : this.visitChildren(node)));
  }

  /** Bounds the depth of a rule that calls itself without `visit`. */
  nested(readInside: () => ReturnType<Rule>): ExpressionId {
    if (this.#depth >= DEEPEST_NODE) return UNKNOWN;
    this.#depth++;
    const value = readInside();
    this.#depth--;
    return value ?? UNKNOWN;
  }

  visitAll(nodes: readonly SyntaxNode[] = []): ExpressionId[] {
    return nodes.map((node) => this.visit(node));
  }

  visitChildren(node: SyntaxNode | undefined, ...except: (SyntaxNode | undefined)[]): undefined {
    for (const child of node?.children ?? []) if (!except.includes(child)) this.visit(child);
  }

  /** For a part that may be absent, such as a declared type. */
  optional(node: SyntaxNode | undefined): ExpressionId | undefined {
    return node && this.visit(node);
  }

  /** Says that the words in these nodes refer to no symbol. */
  dismiss(...words: (Word | undefined)[]): void {
    for (const word of words) if (word) this.dismissed.push(word);
  }

  /**
   * A variable is visible to what is read after this call, so read its value first. `readInside` reads the parameters,
   * members or body, and may complete the declaration. With no name, give the node as `{ text: '', start }`: `unnamed`.
   */
  declare(
    kind: DeclarationKind,
    name: Word | undefined,
    { modifiers: given, parent = this.scope(), ...details }: Details = {},
    readInside?: (declaration: Declaration, id: DeclarationId) => void,
  ): DeclarationId {
    const { declarations, expressions } = this.code;
    const modifiers = given?.filter((modifier) => typeof modifier === 'string');
    const declaration: Declaration = {
      kind,
      name: name?.text ?? '',
      line: name ? this.lineAt(name.start) : this.declaration().line,
      // What has no name cannot be looked up, and only has to see what is narrowed around it.
      parent: name?.text || parent !== this.scope() ? parent : this.within,
      after: expressions.length,
      modifiers: modifiers?.length ? modifiers : undefined,
      ...details,
    };
    if (name?.text && kind !== 'extension') this.named.push(name);
    const id = declarations.push(declaration) - 1;
    if (readInside) this.inside(id, () => readInside(declaration, id));
    return id;
  }

  inside<Result>(id: DeclarationId, readInside: () => Result): Result {
    const outer = this.within;
    this.within = id;
    const result = readInside();
    this.within = outer;
    return result;
  }

  /** Reads code whose declarations end with it. */
  block<Result>(readInside: () => Result): Result {
    return this.inside(this.declare('block', undefined), readInside);
  }

  /** Reads code that may not run, and whose declarations outlive it. */
  branch<Result>(readInside: () => Result): Result {
    return this.inside(this.declare('branch', undefined), readInside);
  }

  declaration(id: DeclarationId = this.within): Declaration {
    return this.code.declarations[id] as Declaration;
  }

  /** The innermost declaration of one of these kinds, or else the file. */
  enclosing(...kinds: DeclarationKind[]): DeclarationId {
    let id = this.within;
    while (id !== FILE && !kinds.includes(this.declaration(id).kind)) id = this.declaration(id).parent;
    return id;
  }

  /** Where a name that is declared now belongs. */
  scope(): DeclarationId {
    let id = this.within;
    while (this.declaration(id).kind === 'branch') id = this.declaration(id).parent;
    return id;
  }

  /** Whether what is declared now is a member of a type. */
  isInType(): boolean {
    return TYPE_KINDS.includes(this.declaration(this.scope()).kind);
  }

  /** With `declaresIn`, this also declares the name there, unless something else does. */
  assign(target: ExpressionId, value: ExpressionId, declaresIn?: DeclarationId): void {
    if (!isMention(this.code.expressions[target])) return;
    this.#record('assigns', this.use(target, 'write'), value);
    if (declaresIn !== undefined) this.#declaring.push({ target, parent: declaresIn });
  }

  /** From here on `target` holds `value`, and keeps its type. */
  store(target: ExpressionId, value: ExpressionId): void {
    if (!isMention(this.code.expressions[target])) return;
    this.code.stores ??= [];
    this.code.stores.push({
      effect: 'assigns',
      target,
      value,
      within: this.within,
      after: this.code.expressions.length,
    });
  }

  /** From here on `target` also holds, at its end, what the list or string `more` does. */
  extend(target: ExpressionId, more: ExpressionId): void {
    this.store(target, this.spell(UNKNOWN, { joins: [target, more] }));
  }

  /** For the rest of the current block or branch, `target` is of the type of `value`. */
  narrow(target: ExpressionId, value: ExpressionId): void {
    this.#record('narrows', target, value);
  }

  /** For the rest of the current block or branch, `target` is not of the type of `value`. */
  exclude(target: ExpressionId, value: ExpressionId): void {
    this.#record('excludes', target, value);
  }

  /** Ends the head of the current function. It matters where a local is visible before its declaration. */
  startBody(): void {
    this.declaration().bodyFrom = this.code.expressions.length;
  }

  returns(value: ExpressionId): void {
    const declaration = this.declaration(this.enclosing('function'));
    declaration.returns ??= [];
    declaration.returns.push(value);
  }

  /** Lets the current scope name the members of a value without a qualifier. */
  open(value: ExpressionId): void {
    const declaration = this.declaration(this.scope());
    declaration.opens ??= [];
    declaration.opens.push(value);
  }

  finish(): FileCode {
    const { declarations, expressions } = this.code;
    const declared = new Set(declarations.map(({ parent, name }) => `${parent} ${name}`));
    for (const { target, parent } of this.#declaring) {
      const mention = expressions[target];
      if (!isMention(mention) || declared.has(`${parent} ${mention.name}`)) continue;
      const { name, line } = mention;
      declared.add(`${parent} ${name}`);
      mention.declares = true;
      declarations.push({ kind: 'variable', name, line, parent, after: target, modifiers: ['implicit'] });
    }
    return this.code;
  }

  #record(effect: Assignment['effect'], target: ExpressionId, value: ExpressionId): void {
    this.code.assignments.push({ effect, target, value, within: this.within, after: this.code.expressions.length });
  }
}
