/** A repository's history as plain data: `git/` reads it, and `query/` answers from it. */

export interface CommittedFile {
  path: string;
  /** Its path before this commit renamed it. */
  renamedFrom?: string;
  /** The ids of its contents. One is absent when the commit added or deleted it. */
  before?: string;
  after?: string;
}

export interface Commit {
  id: string;
  author: string;
  /** Such as `2024-05-31`. */
  date: string;
  subject: string;
  files: CommittedFile[];
}

export interface GitLog {
  /** Newest first, without merges. */
  commits: Commit[];
  /** Why there may be older commits than these. */
  cutShort?: 'shallow' | 'limit';
}

export interface Change {
  path: string;
  /** The id of its earlier content, unless it is new. */
  before?: string;
  /** The later version is the one on disk, and not a commit's. */
  isInWorkingTree: boolean;
}

/** What ranking needs of a commit. One that touches very many files says nothing about any of them, and lists none. */
export interface BriefCommit {
  subject: string;
  paths: string[];
}
