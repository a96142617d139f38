import type { FileCode } from '../model/code.js';
import type { BriefCommit, Change, GitLog } from '../model/commits.js';
import type { FileFacts } from '../model/facts.js';
import type { SourceFile } from '../model/repository.js';
import type { SemanticContext } from '../semantic/program.js';

/** The repository at one commit, or as it is now. */
export type Version = SemanticContext;

export interface Versions {
  before: Version;
  after: Version;
}

/** All that a query may know. The front ends supply it, so a query does no I/O of its own. */
export interface QueryContext extends SemanticContext {
  workspace: {
    /** Not redacted. */
    read(file: SourceFile): string | undefined;
    analyze(part: 'code', files: Iterable<SourceFile>): Promise<Map<string, FileCode>>;
    analyze(part: 'terms', files: Iterable<SourceFile>): Promise<Map<string, string>>;
    libraryCode(language: string): Promise<FileCode | undefined>;
    extract(files: readonly { path: string; text: string }[]): Promise<FileFacts[]>;
  };
  git: {
    /** The commits that touch a folder, or a file through its renames. */
    log(path: string, isFile: boolean): Promise<GitLog>;
    /** The latest commits, newest first. Quick, and empty where there is no history. */
    recent(): Promise<BriefCommit[]>;
    /** Since a revision, by default `HEAD`, or within a range. */
    changes(revisions: string | undefined): Promise<Change[]>;
    /** A revision, by default `HEAD`, and the working tree; or the two ends of a range. */
    versions(revisions: string | undefined): Promise<Versions>;
    /** By id. Lacks those that this clone lacks. */
    texts(ids: readonly string[]): Promise<Map<string, string>>;
  };
  /** The root-relative paths that a user's text may mean, likeliest first. None when it leads outside the root. */
  pathsMeant(text: string): string[];
}
