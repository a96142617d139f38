import { OptimoError } from '../../base/errors.js';
import { Connection } from './connection.js';
import { isCloudName } from './names.js';
import { answering } from './thinking.js';
import type { Model, Provider, Server } from './types.js';

export async function providerOf(server: Server, signal?: AbortSignal): Promise<Provider> {
  const connection = new Connection(server, signal);
  if (server.provider === 'openai') return (await import('./openai.js')).openaiProvider(connection);
  return (await import('./ollama.js')).ollamaProvider(connection);
}

/** The one way to a model that code may be sent to. */
export async function openModel(server: Server, name: string, signal?: AbortSignal): Promise<Model> {
  const refuseCloud = (isCloud: boolean): void => {
    if (!isCloud || server.allowsCloud) return;
    throw new OptimoError(
      `${name} runs in Ollama's cloud, so code would leave this machine. Allow that with --allow-cloud, or choose another model with --setmodel.`,
    );
  };
  // Even a question about such a name is passed on to the cloud.
  refuseCloud(isCloudName(name));
  const model = await (await providerOf(server, signal)).open(name);
  refuseCloud(model.cloud);
  return answering(model);
}

/** What the user must be told before code goes to this server. */
export function announcementOf(server: Server, model?: Model): string | undefined {
  if (model?.cloud) return `Code is sent to ${model.name} in Ollama's cloud.`;
  return server.isLocal ? undefined : `Code is sent to ${server.url}, which is not this machine.`;
}
