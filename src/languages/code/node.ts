/** A node of a syntax tree, copied out of the parser so that reading it never crosses into wasm. Comments are left out. */
export class SyntaxNode {
  readonly children: SyntaxNode[] = [];

  constructor(
    private readonly source: string,
    readonly type: string,
    readonly isNamed: boolean,
    /** Its field in its parent. */
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent: SyntaxNode | undefined,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  /** A node of the same source, for code that the grammar leaves as plain text or tokens. */
  derive(
    type: string,
    { start, end, field }: { start: number; end: number; field?: string },
    children: readonly SyntaxNode[] = [],
  ): SyntaxNode {
    const node = new SyntaxNode(this.source, type, true, field, start, end, this);
    node.children.push(...children);
    return node;
  }

  /** Without punctuation and keywords. */
  get named(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed);
  }

  get first(): SyntaxNode | undefined {
    return this.children.find((child) => child.isNamed);
  }

  get last(): SyntaxNode | undefined {
    return this.children.findLast((child) => child.isNamed);
  }

  /** The first child in a field. */
  get(field: string): SyntaxNode | undefined {
    return this.children.find((child) => child.field === field);
  }

  /** The named children in a field. */
  all(field: string): SyntaxNode[] {
    return this.children.filter((child) => child.field === field && child.isNamed);
  }

  /** The first child of one of these types. A keyword's type is its text. */
  child(...types: string[]): SyntaxNode | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  ofType(...types: string[]): SyntaxNode[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  has(...types: string[]): boolean {
    return this.child(...types) !== undefined;
  }
}
