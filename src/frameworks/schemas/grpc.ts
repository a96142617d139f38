/** The methods of gRPC services, and the HTTP routes that `google.api.http` binds to them. */

import { singularize } from 'inflection';
import type { Handler } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { filesDeclaring, mentionsWord } from '../../semantic/name-index.js';
import type { NestedTarget } from '../../semantic/targets.js';
import { blankComments, C_SYNTAX } from '../../syntax/masking.js';
import type { Finder, FoundRoute, Framework } from '../framework.js';
import { implementerOf } from './implementers.js';

const BINDING =
  /\b(get|put|post|delete|patch)\s*[:=]\s*"(\/[^"\n]*)"|\bkind\s*:\s*"(\w+)"[\s,;]*path\s*:\s*"(\/[^"\n]*)"/g;

/** `{name=shelves/*}` is `shelves/{name}`. Several stars are named after the collections before them. */
function fromTemplate(template: string): string {
  return template.replace(/\{([\w.]+)(?:=([^{}]*))?\}/g, (_, field: string, pattern: string = '*') => {
    const segments = pattern.split('/');
    const isSingle = segments.filter((segment) => segment.startsWith('*')).length === 1;
    const spelled = segments.map((segment, at) => {
      const name = isSingle ? field.split('.').at(-1) : singularize(segments[at - 1] ?? '');
      return segment.startsWith('*') ? `{${segment === '**' ? '*' : ''}${name}}` : segment;
    });
    return spelled.join('/');
  });
}

/** What the generators of the languages call the base of a service's implementation. */
function baseNamesOf(service: string): string[] {
  return [
    `Unimplemented${service}Server`,
    `Unimplemented${service}Handler`,
    `${service}Servicer`,
    `${service}ImplBase`,
    `${service}CoroutineImplBase`,
    `${service}Base`,
  ];
}

function handlerOf(index: Index, service: string, method: string, request: string): Handler | undefined {
  const bases = baseNamesOf(service);
  const scoreOf = ({ parent }: NestedTarget, file: IndexedFile): number => {
    const declarers = parent ? [file, ...filesDeclaring(index, parent.name)] : [];
    const extendsBase = declarers.some((each) => bases.some((base) => mentionsWord(each, base)));
    const takesRequest = mentionsWord(file, request);
    const isNamedAfter = [parent?.name, ...(parent?.bases ?? [])].some((name) =>
      name?.toLowerCase().includes(service.toLowerCase()),
    );
    // Each sign outweighs all those after it.
    return (extendsBase ? 4 : 0) + (takesRequest && parent ? 2 : 0) + (isNamedAfter ? 1 : 0);
  };
  return implementerOf(index, method, scoreOf);
}

function routesOfFile(file: IndexedFile, text: string, index: Index): FoundRoute[] {
  const code = blankComments(text, C_SYNTAX);
  const lines = code.split('\n');
  const namespace = /^[ \t]*package\s+([\w.]+)/m.exec(code)?.[1];
  const routesOfService = ({ name: service, members, endLine }: CodeSymbol): FoundRoute[] =>
    members.flatMap(({ name, line, kind }, at) => {
      if (kind !== 'method') return [];
      const declaration = lines
        .slice(line - 1, (members.slice(at + 1).find((each) => each.kind === kind)?.line ?? endLine + 1) - 1)
        .join('\n');
      const request = /\(\s*(?:stream\s+)?([\w.]+)/.exec(declaration)?.[1]?.split('.').at(-1) ?? '';
      const common = {
        path: file.path,
        line,
        handler: handlerOf(index, service, name, request),
        handlerName: `${service}.${name}`,
      };
      const bindings = declaration.includes('google.api.http') ? [...declaration.matchAll(BINDING)] : [];
      return [
        { method: 'RPC', route: `/${namespace ? `${namespace}.` : ''}${service}/${name}`, ...common },
        ...bindings.map(([, method, path, custom = '', customPath = '']) => ({
          method: (method ?? custom).toUpperCase(),
          route: fromTemplate(path ?? customPath),
          ...common,
        })),
      ];
    });
  return file.symbols.filter(({ kind }) => kind === 'interface').flatMap(routesOfService);
}

const routes: Finder<'routes'> = ({ files, read, index }) =>
  files.flatMap((file) => routesOfFile(file, read(file), index));

export const framework: Framework = { routes };
