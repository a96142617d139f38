/** Text that stands in a comment and says nothing about the code. */
import { anyOf } from '../../../syntax/masking.js';

function ignoringCase(...patterns: RegExp[]): RegExp {
  return new RegExp(anyOf(...patterns), 'i');
}

function oneOf(words: string): string {
  return `(?:${words.trim().replace(/\s+/g, '|')})`;
}

/** A line from which on a paragraph is about rights. */
export const LEGAL = ignoringCase(
  /^<?copyright\b|copyright\s*(?:\(c\)|:|\d{4}|notice)|©|^\(c\) |\(c\)\s*\d{4}|all rights reserved/,
  /spdx-|@licen[sc]e|^licen[sc]e\s*:|\bLICENSE (?:file|for)|LICENSE\.\w|in (?:the )?LICENSE|(?:under|see) the .{0,50}licen[sc]e/,
  /(?:MIT|BSD|Apache|Public|-style) licen[sc]e|(?:released|distributed) under\b|without (?:any )?warrant/,
  /^this (?:\w+ ){0,2}(?:file|code) is (?:a )?part of\b|^this is part of\b|full copyright|proprietary and confidential/,
);

/** What follows these words in the same comment is the rest of a licence. */
export const LICENCE_BODY = ignoringCase(
  /is free software|permission is hereby|permission to use|redistribution and use|above copyright notice/,
  /licen[sc]ed (?:under|to)\b|subject to the terms|software is provided|free and unencumbered/,
);

const TOOLS = oneOf(`eslint prettier biome tslint jshint jslint istanbul swiftlint swiftformat swift-tools clang-format
  deno-lint oxlint c8 v8 shellcheck stylelint markdownlint ktlint scalastyle scalafmt checkstyle cspell hadolint`);
const SETTINGS = oneOf(`pylint flake8 mypy ruff pyright isort type fmt vim? (?:en)?coding pragma
  frozen_string_literal typed rubocop luacheck selene stylua ignore_for_file ignore phpcs chkconfig MARK`);
const FILE_FIELDS =
  oneOf(`(?:original\\s)?authors? maintainers? contact e-?mail by date version created modified updated
  last\\s\\w+ file(?:\\s?name)? homepage website`);

/** A line for a tool, or a field of a file's heading. */
const NOT_FOR_READERS = ignoringCase(
  new RegExp(`^(?:${TOOLS}[- :]|(?:${SETTINGS}|${FILE_FIELDS})\\s*[:=])`),
  /^(?:library|package|module|project|component|class|function|name)\s*:\s*\S*$/,
  /^(?:!|-?\*-|<reference|<amd|\$Flow|\$Id|\.\. |:\w+:(?![\w:]*`)|::\w|\w+!+$)/,
  /^(?:the swift-tools-version declares|be sure to restart your server|uncomment (?:this|these|the))\b/,
  /^(?:noqa|nolint|nosec|nosonar|noinspection|flowlint|resharper|iwyu|compdef|autoload$|sbatch|sourceMappingURL)/,
  /^(?:#?(?:end)?region\b|(?:created|written|modified) by\b|(?:begin|end) init info|(?:globals?|exported) [\w$]+(?::|,|$))/,
);

/** The shapes that the directives of other tools have: `go:embed`, `+build`, `dprint-ignore`, `lint: off`. */
const DIRECTIVE_SHAPE = anyOf(
  /^[a-z][a-z-]+:[a-z][\w-]*(?![\w-(])/,
  /^(?:mode|ex|language|syntax) ?[:=]/,
  /^\+[a-z][\w-]*(?![\w+-])/,
  /^[a-z][\w-]*(?:-|: ?)(?:ignore|disable|enable|expect|skip|off$|on$)/,
  /^[A-Z]+(?:_[A-Z]+)+: \S+$|^\| ?\w+$|^> statement-breakpoint/,
  /^\{@(?:template|macro|endtemplate)\b|^\{\{\w+\}\}$|^(?:[A-Z]\S* ){1,3}<\S+@\S+>$/,
);

export function isDirective(line: string): boolean {
  return NOT_FOR_READERS.test(line) || DIRECTIVE_SHAPE.test(line);
}

/** A reminder, which goes on to the end of its paragraph. */
export const REMINDER = /^(?:TODO|FIXME|XXX|HACK)\b/i;

/** Where the code came from, which tool wrote it, or where to read more. */
export const ORIGIN = ignoringCase(
  /^(?:\w+ )?(?:(?:based|modell?ed) on|inspired by|(?:adapt|modifi|copi|deriv|port|import|borrow)ed from|(?:taken|stolen) from)\b.*(?:https?:|\.com\b)/,
  /^(?:see|see also|from|source|credits?|upstream|ref|reference|docs?)\b[^ ]*(?: \S+)? https?:/,
  /^(?:this (?:\w+ )?(?:was|is) )?(?:auto-?|automatically )?generated (?:by|with)\b|^created with\b/,
  /^for (?:the latest|more) info\w*,? (?:please )?(?:see|visit)\b|^thanks to\b/,
);

const STATEMENT = anyOf(
  /[;{]$|\{\}$|^[})\]]|^#\[|^assert \S+ [=!]=|^>>>|^\$ |^\/\/|^<\w[^<>]*\/?>$/,
  /^(?:import|from|const|let|var|val|def|fn|func|use|require|export|alias|#?include)\s.*(?:[=("'<]|\bimport\b)/,
  /^(?:local )?[$@]?[\w.[\]]+ ?[:+-]?= ?[^\s=]/,
  /^(?:await |return |if ?)?[\w$.:>-]*\((?:.*\)[,:]?)?$/,
);
const RUN_OF_WORDS = /(?:^| )[A-Za-z][a-z]* [a-z]+ [a-z]+,? [a-z]+\b/;

/** Whether a line is code that was commented out. */
export function isCode(line: string): boolean {
  return STATEMENT.test(line) && !RUN_OF_WORDS.test(line.replace(/"[^"]*"|'[^']*'/g, '""'));
}
