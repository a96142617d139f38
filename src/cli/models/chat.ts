import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { UsageError } from '../../base/errors.js';
import { printable } from '../../base/text.js';
import { BudgetError } from '../../map/fitting/fit.js';
import { focusOnMatches } from '../../map/focus.js';
import { findRelevant } from '../../query/relevant/find.js';
import { Conversation, type MapSource } from '../../summarize/chat/conversation.js';
import { type ServerFlags, serverOf } from '../../summarize/server/address.js';
import { announcementOf, openModel } from '../../summarize/server/open.js';
import { NoAnswerError } from '../../summarize/server/thinking.js';
import { mapOf } from '../../workspace/mapping.js';
import type { Invocation } from '../command.js';
import { withProgress } from '../progress.js';
import { decodedLines } from '../stdin.js';
import { activeModel, projectRoot } from './model.js';

type Chat = Invocation<ServerFlags>;

const FAREWELL = /^\/?(?:exit|quit|bye)$/i;

async function mapSourceOf(invocation: Chat): Promise<MapSource> {
  if (!projectRoot(invocation)) return async () => undefined;
  const workspace = await invocation.openWorkspace({ cache: 'read' });
  return async (topic, maxTokens) => {
    const index = await withProgress(invocation.terminal, (onProgress) => workspace.refresh(onProgress));
    if (index.files.size === 0) return undefined;
    const matches = await findRelevant({ index, workspace }, topic);
    const focus = matches.length > 0 ? focusOnMatches(index, matches) : undefined;
    try {
      return (await mapOf(workspace, index, { format: 'toon', maxTokens, focus })).chunks.join('');
    } catch (error) {
      if (error instanceof BudgetError) return undefined;
      throw error;
    }
  };
}

async function answer(chat: Chat, conversation: Conversation, question: string, signal?: AbortSignal): Promise<void> {
  let isMidLine = false;
  const endLine = (): void => {
    if (isMidLine) process.stdout.write('\n');
    isMidLine = false;
  };
  const onCut = (): void => {
    endLine();
    chat.terminal.warn('The answer stopped at the length limit. Ask a narrower question.');
  };
  if (chat.globals.json) {
    const text = await conversation.ask(question, { onCut, signal });
    return chat.terminal.print(JSON.stringify({ question, answer: text }));
  }
  const onText = (text: string): void => {
    if (text !== '') isMidLine = !text.endsWith('\n');
    process.stdout.write(printable(text.replaceAll('\r', '')));
  };
  await conversation.ask(question, { onText, canWait: !chat.terminal.interactive, onCut, signal }).finally(endLine);
}

/** Gives the numbers of questions that were asked, and that went unanswered. */
async function converse(chat: Chat, conversation: Conversation): Promise<{ asked: number; failed: number }> {
  const { stdin, stderr } = process;
  const lines = createInterface(
    stdin.isTTY ? { input: stdin, output: stderr } : { input: Readable.from(decodedLines(stdin)) },
  );
  const tally = { asked: 0, failed: 0 };
  let answering: AbortController | undefined;
  let isOpen = true;
  const prompt = (): void => void (isOpen && lines.prompt());
  lines.on('SIGINT', () => (answering ? answering.abort() : lines.close()));
  lines.on('close', () => {
    isOpen = false;
  });
  prompt();
  try {
    for await (const line of lines) {
      const question = line.trim();
      if (FAREWELL.test(question)) break;
      if (question !== '') tally.asked++;
      answering = new AbortController();
      try {
        if (question !== '') await answer(chat, conversation, question, answering.signal);
      } catch (error) {
        tally.failed++;
        if (error instanceof UsageError || error instanceof NoAnswerError) chat.terminal.error(error.message);
        else if (!answering.signal.aborted) throw error;
      }
      answering = undefined;
      prompt();
    }
    return tally;
  } finally {
    lines.close();
    stdin.destroy();
  }
}

export async function run(chat: Chat): Promise<number> {
  const { args, flags, terminal } = chat;
  const question = args.join(' ').trim();
  if (args.length > 0 && question === '') throw new UsageError('The question is empty. Ask one, or give none to chat.');
  const server = serverOf(flags);
  const model = await openModel(server, await activeModel(chat));
  const announcement = announcementOf(server, model);
  if (announcement) terminal.warn(announcement);
  const conversation = new Conversation(model, await mapSourceOf(chat));
  if (question !== '') return answer(chat, conversation, question).then(() => 0);
  if (process.stdin.isTTY) terminal.note(`Ask ${model.name} about optimo or this repository. Ctrl-D ends the chat.`);
  const { asked, failed } = await converse(chat, conversation);
  // A person has seen what happened. A script has only the exit code.
  if (process.stdin.isTTY) return 0;
  if (asked === 0)
    throw new UsageError('There is no question on stdin. Give one, as in `optimo chat "what is the map?"`.');
  return failed > 0 ? 1 : 0;
}
