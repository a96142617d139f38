import { hash } from 'node:crypto';
import type { FileFacts } from '../model/facts.js';
import type { SkipReason } from '../model/repository.js';
import type { PartName } from './parts.js';

/** Work on one file. `patterns` is `facts` without the parser, for a file that the parser could not survive. */
export interface Task {
  job: 'facts' | 'patterns' | PartName;
  root: string;
  path: string;
  size: number;
  /** In place of the file's content on disk. */
  text?: string;
}

/** `size` is that of the decoded text, which a checkout's line ends do not change. */
export type Reading = { facts: FileFacts; size?: number } | { skipped: SkipReason };

/**
 * `hash` is of the bytes that the worker read, which may be newer than the scan. The value travels as JSON,
 * so a fresh result and a cached one are the same in every respect.
 */
export type TaskResult = { hash: string; json: string } | { unreadable: string } | { failure: string };

export function hashBytes(bytes: Uint8Array | string): string {
  return hash('sha256', bytes, 'base64url').slice(0, 22);
}
