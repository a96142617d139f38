/** Templates that a server or a framework renders. They keep the role of assets, so a map counts them and does not list them. */
import type { FileFacts, Inclusion } from '../../model/facts.js';
import { HASH_SYNTAX } from '../../syntax/masking.js';
import { csharpLanguages } from '../csharp/index.js';
import { elixirLanguages } from '../elixir/index.js';
import { typescript } from '../javascript/index.js';
import type { Language } from '../language.js';
import { phpLanguages } from '../php/index.js';
import { python } from '../python/index.js';
import { rubyLanguages } from '../ruby/index.js';
import { readAngular } from './angular.js';
import { bladeCode, bladeInclusions } from './blade.js';
import { erbCode, heexCode, partialsRenderedBy } from './embedded.js';
import { inclusionsMatching, scriptsLoadedBy } from './inclusions.js';
import { AS_PHP, AS_PYTHON, jinjaCode, jinjaInclusions } from './jinja.js';
import { mentionsWith } from './mentions.js';
import { finishRazor, razorCode } from './razor.js';
import { HOST_CLASS } from './resolve.js';

const [ruby, php, csharp, elixir] = [rubyLanguages, phpLanguages, csharpLanguages, elixirLanguages].map(
  ([first]) => first,
) as [Language, Language, Language, Language];

interface Template extends Pick<Language, 'name' | 'extensions' | 'claims' | 'role'> {
  host: Language;
  /** The template as a program of its host. */
  codeOf(text: string, path: string): string;
  inclusionsOf?(text: string, code: string): Inclusion[];
  /** Its code names types, which give it edges, so a map needs it parsed too. */
  isParsedForMap?: boolean;
  /** A method that it names is called, with or without brackets. */
  namesAreCalls?: boolean;
  finish?(facts: FileFacts, text: string, path: string): void;
}

function hosted({ host, codeOf, inclusionsOf, isParsedForMap, namesAreCalls, finish, ...named }: Template): Language {
  const includesOf = (text: string, code: string): Inclusion[] => [
    ...(inclusionsOf?.(text, code) ?? []),
    ...scriptsLoadedBy(text),
  ];
  const read = (text: string, path: string): Partial<FileFacts> => {
    const code = codeOf(text, path);
    return { includes: includesOf(text, code), mentions: mentionsWith('', code, host.syntax ?? HASH_SYNTAX) };
  };
  const delegate: Language['delegate'] = (text, path, purpose) => {
    if (purpose === 'outline' && !isParsedForMap) return undefined;
    const code = codeOf(text, path);
    const finishFacts = (facts: FileFacts): void => {
      Object.assign(facts, { includes: includesOf(text, code), about: undefined, entry: undefined });
      finish?.(facts, text, path);
    };
    return { language: host, text: code, finish: finishFacts };
  };
  const scoping = { library: host.name, ...host.scoping, namesAreCalls };
  return { role: 'asset', isTemplate: true, ...named, host, ecosystem: host.ecosystem, scoping, read, delegate };
}

/** Of these, only the other templates that they name are read. */
function including(
  name: string,
  extensions: string[],
  inclusionsOf: (text: string) => Inclusion[],
  claims?: Language['claims'],
): Language {
  const read = (text: string): Partial<FileFacts> => ({ includes: [...inclusionsOf(text), ...scriptsLoadedBy(text)] });
  return { name, extensions, role: 'asset', isTemplate: true, claims, read };
}

function matching(pattern: RegExp): (text: string) => Inclusion[] {
  return (text) => inclusionsMatching(text, pattern);
}

/** Jekyll puts no quotes around a name. */
function liquidInclusions(text: string): Inclusion[] {
  return [...jinjaInclusions(text), ...inclusionsMatching(text, /\{%-?\s*include(?:_relative)? +([\w/-]+\.\w+)/g)];
}

const isHtml = (path: string): boolean => /\.html?$/.test(path);
const ANGULAR_MARKUP =
  /\s(?:\*ng[A-Z]\w*|\(\w+\)|\[\(?[\w.]+\)?\])="|<(?:ng-(?:container|content|template)|router-outlet)|@(?:if|for) \(/;
const JINJA_TAG = /\{%[-+]?\s*[a-z]|\{\{\s*[a-z_]+[.|][\w ]/;

/** The first that claims a file has it. */
export const templateLanguages: Language[] = [
  hosted({
    name: 'angular',
    extensions: [],
    claims: (path, text) =>
      path.endsWith('.component.html') ||
      (isHtml(path) && (ANGULAR_MARKUP.test(text) || (text.includes('<app-') && !text.includes('<body')))),
    host: typescript,
    codeOf: (text) => readAngular(text, HOST_CLASS).code,
    inclusionsOf: (text) => readAngular(text, HOST_CLASS).includes,
  }),
  hosted({
    name: 'jinja',
    extensions: ['.jinja', '.jinja2', '.j2', '.djhtml'],
    claims: (path, text) =>
      /(?:^|\/)(?:templates|jinja2)\/.*\.(?:html?|txt|xml|json|svg)$/.test(path) && JINJA_TAG.test(text),
    host: python,
    codeOf: (text) => jinjaCode(text, AS_PYTHON),
    inclusionsOf: jinjaInclusions,
    namesAreCalls: true,
  }),
  hosted({
    name: 'twig',
    extensions: ['.twig'],
    host: php,
    codeOf: (text) => jinjaCode(text, AS_PHP),
    inclusionsOf: jinjaInclusions,
  }),
  hosted({
    name: 'blade',
    extensions: [],
    claims: (path) => path.endsWith('.blade.php'),
    host: php,
    codeOf: bladeCode,
    inclusionsOf: bladeInclusions,
    isParsedForMap: true,
  }),
  hosted({
    name: 'erb',
    extensions: ['.erb'],
    host: ruby,
    codeOf: (text) => erbCode(text, ruby.syntax ?? HASH_SYNTAX),
    inclusionsOf: (_, code) => partialsRenderedBy(code),
    isParsedForMap: true,
  }),
  hosted({
    name: 'heex',
    extensions: ['.heex', '.eex', '.leex'],
    host: elixir,
    codeOf: (text) => heexCode(text, elixir.syntax ?? HASH_SYNTAX),
  }),
  hosted({
    name: 'razor',
    extensions: ['.cshtml'],
    host: csharp,
    codeOf: razorCode,
    isParsedForMap: true,
    finish: finishRazor,
  }),
  // Like a Vue component, this is a class that has markup.
  hosted({
    name: 'blazor',
    extensions: ['.razor'],
    role: undefined,
    host: csharp,
    codeOf: razorCode,
    isParsedForMap: true,
    finish: finishRazor,
  }),
  including(
    'liquid',
    ['.liquid', '.njk'],
    liquidInclusions,
    (path, text) => isHtml(path) && /\{%-?\s*[a-z]/.test(text),
  ),
  including(
    'thymeleaf',
    [],
    matching(/\bth:(?:replace|insert|include)="(?:~\{)?([\w/.-]+)|layout:decorate="(?:~\{)?([\w/.-]+)/g),
    (path, text) => isHtml(path) && /\sth:\w+=/.test(text),
  ),
  including('haml', ['.haml', '.slim'], partialsRenderedBy),
  including('pug', ['.pug', '.jade'], matching(/^[ \t]*(?:extends|include) +([\w./-]+)/gm)),
  including('ejs', ['.ejs'], matching(/\binclude\(\s*["']([\w./-]+)["']/g)),
  including('handlebars', ['.hbs', '.handlebars', '.mustache'], matching(/\{\{~?#?>\s*([\w./-]+)/g)),
];
