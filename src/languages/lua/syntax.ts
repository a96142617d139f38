import type { Syntax } from '../../syntax/masking.js';
import { anyOf, QUOTED } from '../../syntax/masking.js';

const LONG_STRING = /\[\[[\s\S]*?(?:\]\]|$)|\[=+\[[\s\S]*?(?:\]=+\]|$)/;

export const LUA_SYNTAX: Syntax = {
  lineComments: ['--'],
  blockComment: ['--[[', ']]'],
  string: anyOf(LONG_STRING, QUOTED),
};

/** The key of `exportAliases` that names the table or function which a module returns. */
export const RETURNED = 'default';
