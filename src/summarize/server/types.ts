export const PROVIDERS = ['ollama', 'openai'] as const;
export type ProviderName = (typeof PROVIDERS)[number];

/** Comes from flags and the environment alone, never from a repository. */
export interface Server {
  provider: ProviderName;
  /** Without credentials or a final slash, so it is safe to show. */
  url: string;
  authorization?: string;
  isLocal: boolean;
  allowsCloud: boolean;
}

export interface Message {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

export interface Completion {
  messages: Message[];
  maxTokens: number;
  /** A JSON schema for the reply. */
  schema?: object;
  /** Gets the reply piece by piece. */
  onText?(text: string): void;
  /** Nobody watches the reply arrive, so `onText` can wait until it is sure to get no thinking. */
  canWait?: boolean;
  /** The answer stopped at the length limit. */
  onCut?(): void;
  signal?: AbortSignal;
}

export interface ListedModel {
  name: string;
  id?: string;
  /** In bytes. */
  size?: number;
  /** In ISO 8601. */
  modified?: string;
  /** Runs on another machine than the server. */
  cloud: boolean;
}

interface ModelDetails {
  name: string;
  /** In tokens, prompt and reply together. The same for every request, since a change makes Ollama load the model again. */
  contextLength: number;
  cloud: boolean;
}

export interface RawReply {
  text: string;
  /** What the server set apart as thinking. */
  thoughts: string;
  /** It stopped at the length limit. */
  isCut: boolean;
}

export interface RawModel extends ModelDetails {
  send(completion: Completion): Promise<RawReply>;
}

export interface Model extends ModelDetails {
  /** The tokens of the context that a prompt should leave free for thinking. None until the model is seen to need them. */
  thinkingRoom: number;
  /** The answer, without any thinking. */
  complete(completion: Completion): Promise<string>;
}

export interface Provider {
  list(): Promise<ListedModel[]>;
  /** Sends no code. Throws a `MissingModelError` when the server is known to lack the model. */
  open(name: string): Promise<RawModel>;
}
