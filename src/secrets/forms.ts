/** The ways in which code, config files and prose lead from a secret's name to its value. */
import { either, sequence } from './patterns.js';
import type { Evidence } from './values.js';

export interface Form {
  /** What stands before the name, if that matters. */
  before?: RegExp;
  /** What stands between the name and the value. */
  between: RegExp;
  /** What is asked of a value in quotes. */
  quoted: Evidence;
  /** And of one without. `by-layout` depends on whether the line is a setting. Absent where that could only be code. */
  bare?: Evidence | 'by-layout';
  /** What stands after a value in quotes, if that matters. */
  after?: RegExp;
}

const CLOSE = /(?:\\?["'`]\]?)?/;
const GAP = /\s{0,80}/;
/** `: str`, `: &'static str`, Go's ` string`, C's `[]`, ` As String`, a getter's `()`, and `{ get; set; }`. */
const TYPE =
  /(?:\(\))?(?: ?: ?[a-z&[][\w&'.?<>[\]| ]{0,40}?| (?:as )?string|\[\w{0,16}\])?(?:\s{1,40}get\(\)|\s{1,40}\{ ?get;[\w ;]{0,32}\})?/;
/** A formatter puts a long string on the next line. One that a colon follows is a nested key. */
const WRAP = /(?:\\?\r?\n[ \t]{0,80}(?=[br]?["'`][^\s"'`]{1,4096}["'`](?!:)))?/;
const ASSIGNS = /[ \t]{0,40}(?::{1,2}=|=>|(?:\?{1,2}|\|\|)?=(?![=~])|:(?!:)|<-(?= ))[ \t]{0,40}/;
const VALUE_KEY = /["']?(?:\w{1,12}:)?(?:value|default)["']?[ \t]{0,20}(?::|=>?)[ \t]{0,20}/;
const SETS =
  /(?:define|property|env(?:iron)?(?:\.(?:get|fetch|setdefault))?|config|default|variable|header|put|set|add|append)/;

function before(...parts: RegExp[]): RegExp {
  return new RegExp(`(?<=${sequence('', ...parts).source})`, 'iy');
}

function between(...parts: RegExp[]): RegExp {
  return sequence('iy', ...parts);
}

/** The first that leads to a secret is taken. */
export const FORMS: readonly Form[] = [
  // A setting's default: `${NAME:-…}`, `env.NAME ?? '…'`, `var("NAME").unwrap_or("…")`.
  { before: before(/\$\{/), between: between(/:[-=]|:(?![?+\d])/), quoted: 'any', bare: 'any' },
  {
    between: between(
      CLOSE,
      /\)? ?(?:\|\|(?!=)|\?\?(?!=)|\?:(?= ?["'])| or |\.unwrap_or\(|\.unwrap_or_else\(\|_\|)/,
      GAP,
    ),
    quoted: 'any',
  },
  // YAML with the value on the next line.
  { between: between(/: [|>][-+]?\r?\n[ \t]{1,80}(?=\S{1,4096}(?:\r?\n|$))/), quoted: 'any', bare: 'any' },
  { between: between(/:\r?\n[ \t]{1,80}(?=[^\s:(]{6,256}(?:\r?\n|$))/), quoted: 'generated', bare: 'generated' },
  // `name: DB_PASSWORD` and then `value: …`, as in Kubernetes and XML.
  {
    before: before(/(?:name|key)["']?[ \t]{0,20}(?::|=>?)[ \t]{0,20}["']?[\w:/]{0,40}/),
    between: between(CLOSE, /,?\s{1,80}|,/, VALUE_KEY),
    quoted: 'any',
    bare: 'by-layout',
  },
  {
    between: between(/<\/(?:key|name|param-name)>/, GAP, /<(?:string|value|param-value)>/),
    quoted: 'any',
    bare: 'any',
  },
  { before: before(/variable "/), between: between(/" \{[^{}]{0,400}?\bdefault\s{1,40}= /), quoted: 'any' },
  // A property that is computed, in Swift and Kotlin.
  { between: between(/: String \{ | by lazy \{ /), quoted: 'any' },
  // `name = …`, `"name": …`, `name: Type = …`, `Name { get; set; } = …`.
  { between: between(TYPE, /(?<=[^\s:])[ \t]{0,40}=>?[ \t]{0,40}(?=[\w.:[\]]{1,40}\(|\w?#?["'`])/), quoted: 'any' },
  { between: between(CLOSE, ASSIGNS, WRAP), quoted: 'any', bare: 'by-layout' },
  // A getter that only returns it.
  {
    between: between(/(?:\((?:self)?\))?(?: ?(?::|->) ?[\w&' ]{1,20}?| string)?(?: ?\{|:)?/, GAP, /return /),
    quoted: 'any',
  },
  // A comparison.
  {
    between: between(CLOSE, /\(?\)?/, / ?[=!]==? ?| (?:eq|ne|-eq|-ne) |\.equals(?:IgnoreCase)?\(|\.(?:toBe|toEqual)\(/),
    quoted: 'any',
  },
  { before: before(/(?:cmp|compare\w{0,8}|equals?)\(\$?/), between: between(/, ?/), quoted: 'any' },
  // `<password>…</password>`, and the less sure `<string name="password">…</string>`.
  { before: before(/<(?:\w{1,20}:)?/), between: between(/>(?=[^<\s]{1,256}<\/)/), quoted: 'any', bare: 'any' },
  { between: between(/"(?: translatable="false")?>(?=[^<\s]{1,256}<\/)/), quoted: 'unusual', bare: 'unusual' },
  // A pair: `put("password", "…")`, `getenv("NAME", "…")`, `{"name", "…"}`, `"name" to "…"`.
  { before: before(SETS, /\(\s{0,40}["']/), between: between(/["'],/, GAP, /(?:default=)?/), quoted: 'any' },
  { before: before(/[([{] ?["']#?/), between: between(/["'],/, GAP), quoted: 'unusual', after: /\s{0,80}[)\]}]/y },
  { between: between(/["'] (?:to|->) /), quoted: 'any' },
  // Gradle's `buildConfigField "String", "NAME", "\"…\""`.
  { between: between(/["'], ?["'](?=\\?["'])/), quoted: 'any' },
  // A setter or a builder's method.
  { before: before(/(?=[\w.-]{0,64}?(?<![a-z])(?:set|with|use)|\.)/), between: between(/\(/, GAP), quoted: 'any' },
  {
    before: before(/(?![\w.-]{0,64}?(?<![a-z])(?:get|read|load|find|fetch|delete|remove|revoke|access))/),
    between: between(/[({]/, GAP),
    quoted: 'unusual',
    after: /(?:\.\w{1,16}\(\))?\s{0,80}[)}]/y,
  },
  // A directive: `#define NAME "…"`, `--password …`, `storePassword "…"`, SQL's `PASSWORD '…'`.
  {
    before: before(either(/(?:#define|\bsetenv|configure set|config set|_header)[ \t]{1,40}[\w/:]{0,80}/, /\bset\(/)),
    between: between(/[ \t]{1,40}/),
    quoted: 'any',
    bare: 'unusual',
  },
  {
    before: before(/(?<![\w-])(?=-)/),
    between: between(/["'],\s{0,80}(?=["'][^-])| (?!-)/),
    quoted: 'any',
    bare: 'any',
  },
  { before: before(/(?:^|\n)ENV /), between: between(/ /), quoted: 'any', bare: 'any' },
  { before: before(/(?:with|encrypted|login) |(?:^|\n)[ \t]{0,40}/), between: between(/ (?=["'])/), quoted: 'any' },
  // Prose, and any other directive.
  { between: between(/ is:? |:\*\* |\*\*: /), quoted: 'any', bare: 'unusual' },
  { between: between(/[ \t]{1,40}(?:--(?:body|value) )?(?=\S{0,64}\d)/), quoted: 'unusual', bare: 'unusual' },
  // A key further on in the expression: `isDev ? "…" : other`, `[]string{"…"}`.
  { between: between(CLOSE, / ?:?= /, /[^\n=:;]{1,60}?(?=["'][\w+/=-]{20,256}["'])/), quoted: 'generated' },
];
