import type { Index, SourceFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';

/** The part of a workspace that the search needs. */
export interface TextSource {
  read(file: SourceFile): string | undefined;
  analyze(part: 'terms', files: Iterable<SourceFile>): Promise<Map<string, string>>;
}

export interface SearchContext {
  index: Index;
  workspace: TextSource;
}

export interface RelevantSymbol {
  symbol: CodeSymbol;
  qualifiedName: string;
  /** From 0 to 1, and never above its file's. */
  score: number;
}

export interface RelevantFile {
  path: string;
  /** From 0 to 1. The best file has 1. */
  score: number;
  reason: string;
  /** Best first. */
  symbols: RelevantSymbol[];
}
