import type { BriefCommit } from '../../model/commits.js';
import type { Index, SourceFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import type { Model } from './model.js';

/** The part of a workspace that the search needs. */
export interface TextSource {
  read(file: SourceFile): string | undefined;
  analyze(part: 'terms', files: Iterable<SourceFile>): Promise<Map<string, string>>;
}

export interface SearchContext {
  index: Index;
  workspace: TextSource;
  /** Without it, the answer depends on the tree alone. */
  git?: { recent(): Promise<BriefCommit[]> };
  /** In place of the shipped one. The benchmark passes one that has not seen the repository. */
  model?: Model;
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
  /** The estimated chance that the task changes this file. Unlike the score, it can be low for every file. */
  probability: number;
  reason: string;
  /** Best first. */
  symbols: RelevantSymbol[];
}
