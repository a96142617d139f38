/** Credentials as they are written into a request: in its URL or in its `Authorization` header. */
import { looksGenerated, type SecretSpan, standsForSecret } from './values.js';

/** The password runs to the last `@`, since people forget to escape one. A port is no password. */
const URL_CREDENTIALS = /:\/\/([^\s:/?#"'`]{0,128}:)?(?!\d{1,5}[?#,])([^\s/"'`]{1,256})@(?=[\w[${%<])/g;
const AUTHORIZATION =
  /(authorization["'`\]]{0,2}[ \t]{0,8}[:=,>]{1,2}[ \t]{0,8}["'`]?(?:bearer|basic|token|bot|apikey) |\bbearer )([\w.~+/-]{8,4096}={0,2})/gi;
const BASIC_LOGIN = /^[ -~]+:[ -~]+$/;

export function findUrlCredentials(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const { 1: user = '', 2: value = '', index } of text.matchAll(URL_CREDENTIALS)) {
    // Without a user name before it, the value is a user name itself, unless it is plainly a token.
    if (standsForSecret(value) || !(user || looksGenerated(value))) continue;
    const start = index + '://'.length + user.length;
    spans.push({ kind: 'url-credentials', start, end: start + value.length });
  }
  return spans;
}

export function findAuthorizations(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const { 1: lead = '', 2: value = '', index } of text.matchAll(AUTHORIZATION)) {
    const isLogin = /basic $/i.test(lead) && BASIC_LOGIN.test(Buffer.from(value, 'base64').toString('latin1'));
    const inHeader = /^a/i.test(lead);
    if (standsForSecret(value) || !(isLogin || looksGenerated(value) || (inHeader && /\d/.test(value)))) continue;
    spans.push({ kind: 'authorization', start: index + lead.length, end: index + lead.length + value.length });
  }
  return spans;
}
