/** How each language asks for a variable. These are patterns, because every build looks for them and must parse nothing. */
import { memoize } from '../../../base/collections.js';
import { anyOf } from '../../../syntax/masking.js';

/** What stands right before the key, in any language. */
const COMMON = anyOf(
  /\b(?:[gG]etenv|secure_getenv|LookupEnv|GetEnvironmentVariable[AW]?|qgetenv|qEnvironmentVariable\w{0,10})\(/,
  /\bSystem\.(?:get_env|fetch_env!?)\(|\bENV(?:\[|\.(?:fetch|key\?|has_key\?|include\?)[( ])/,
);

const JAVASCRIPT = /\b(?:process|meta|Bun)\.env(?:\?\.)?\[|\b(?:Deno|Netlify|Env|env)\.(?:get|has)\(/;
const JVM = /\b(?:getenv\(\)|sys\.env)(?:\.get\w{0,10}\(|\[|\()|\benvironmentVariable\(/;

const BY_LANGUAGE: Readonly<Record<string, RegExp>> = {
  python: /\b(?:os\.environ|(?<![.\w])environ)(?:\[|\.(?:get|pop|setdefault)\()/,
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  tsx: JAVASCRIPT,
  vue: JAVASCRIPT,
  svelte: JAVASCRIPT,
  astro: JAVASCRIPT,
  php: /(?<![\w>:$])env\(|\$_ENV\[|\bEnv::get\(/,
  rust: /\b(?:env|dotenvy?)::var(?:_os)?\(|\b(?:option_)?env!\(/,
  java: JVM,
  kotlin: JVM,
  scala: JVM,
  swift: /\bprocessInfo\.environment\[|\bEnvironment\.get\(/,
  dart: /\bPlatform\.environment\[|\.fromEnvironment\(/,
  perl: /\$ENV\{/,
};

/** A quoted name, with what may follow it, or else a constant or a parameter. */
export const KEY =
  /\s{0,80}(?:f?["'`](?<name>[A-Za-z_][\w.-]*)(?<rest>["'`]\s?(?:\+|\.\s)|\$?\{|#\{|["'`])|[&$]?(?<identifier>[A-Za-z_][\w.:]*)\s?[,)\]])/;

export const readPattern: (language: string) => RegExp = memoize(
  (language) => new RegExp(`(?:${anyOf(COMMON, BY_LANGUAGE[language] ?? /(?!)/).source})${KEY.source}`, 'g'),
);

/** Forms that hold the name itself, as the group `name`, or several as `names`. Most are sure only of a name in capitals. */
const JAVASCRIPT_NAMES = [
  /\b(?:process|meta|Bun)\.env\??\.(?<name>[A-Za-z_]\w*)\b(?!\()/g,
  /(?<!(?:process|meta|Bun)\.)\benv\??\.(?<name>[A-Z][A-Z\d_]+)\b/g,
  /\{(?<names>[^{}]{1,2000})\}\s*(?:=\s*(?:(?:process|import\.meta|Bun)\.)?env\b(?![.[(?])|from ['"](?:\$env\/static\/|astro:env\/))/g,
];
const NAMES_BY_LANGUAGE: Readonly<Record<string, readonly RegExp[]>> = {
  python: [
    /["'](?<name>\w+)["'] (?:not )?in os\.environ\b/g,
    /(?<![.\w])env(?:\.(?!get\b|pop\b|setdefault\b)[a-z_]+)?\(\s*["'](?<name>[A-Z][A-Z\d_]+)["']/g,
    /\benvvar ?= ?["'](?<name>\w+)["']/g,
  ],
  rust: [/#\[(?:arg|clap|structopt)\([^\]]{0,300}?\benv = "(?<name>\w+)"/g],
  go: [/\bEnvVars?(?:: +(?:\[\]string\{)?|\()"(?<name>\w+)"/g, /\bBindEnv\("[\w.-]+", "(?<name>\w+)"/g],
};

export function namePatterns(language: string): readonly RegExp[] {
  return BY_LANGUAGE[language] === JAVASCRIPT ? JAVASCRIPT_NAMES : (NAMES_BY_LANGUAGE[language] ?? []);
}
