/** Credentials as they are written into a request: in its URL or in its `Authorization` header. */
import { looksGenerated, type SecretSpan, secretInGroup, standsForSecret } from './values.js';

/** The password runs to the last `@`, since people forget to escape one. A port is no password. */
const URL_CREDENTIALS = /:\/\/([^\s:/?#"'`]{0,128}:)?(?!\d{1,5}[?#,])([^\s/"'`]{1,256})@(?=[\w[${%<])/g;
/** Go's MySQL driver and Oracle's take an address with no scheme. */
const BARE_CREDENTIALS =
  /(?:["'`=]\w{1,64}:(?=[^\s@]{1,256}@(?:tcp|unix)\()|(?:oracle:thin:|sqlplus )\w{1,64}\/)([^\s@]{1,256})@/dg;
/** Names that mean a secret only in a query. `token` and the like mean one anywhere. */
const QUERY_SECRET =
  /(?:[?&]|&amp;)(?:key|sig|signature|x-(?:amz|goog)-signature|code|appid|jwt|ak)=([\w%.~+/-]{12,2048}={0,2})/dgi;
/** Whoever has a webhook's address may use it. So it is with these services, which take a key as part of the path. */
const PATH_SECRET =
  /(?:\bhooks?\.[\w.-]{1,60}|\/(?:web)?hooks?|\/with\/key|infura\.io|alchemy(?:api)?\.(?:com|io)|quiknode\.pro|hc-ping\.com|\b(?:npm|dl|gem)\.[\w.-]{1,40})\/(?:[\w-]{1,15}\/){0,5}([\w-]{16,256}(?:\/[\w-]{16,256}){0,3})(?![\w-]|\.\w)/dg;
const AUTHORIZATION =
  /(authorization["'`\]]{0,2}[ \t]{0,8}[:=,>]{1,2}[ \t]{0,8}["'`]?(?:bearer|basic|token|bot|apikey) |\b(?:bearer|basic)(?: ?["'] ?[+,] ?["']| ))([\w.~+/-]{8,4096}={0,2})/gi;
const BASIC_LOGIN = /^[ -~]+:[ -~]+$/;

export function findUrlCredentials(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const { 1: user = '', 2: value = '', index } of text.matchAll(URL_CREDENTIALS)) {
    const start = index + '://'.length;
    // A user name that is plainly a token may have a password of no meaning, or none.
    const name = user ? user.slice(0, -1) : value;
    const isInTemplate = user.includes('{') && !user.includes('}');
    const isToken = looksGenerated(name) && !standsForSecret(name);
    if (isToken) spans.push({ kind: 'url-credentials', start, end: start + name.length });
    if (user && !isInTemplate && !standsForSecret(value))
      spans.push({ kind: 'url-credentials', start: start + user.length, end: start + user.length + value.length });
  }
  return spans;
}

export function findUrlSecrets(text: string): SecretSpan[] {
  return [
    ...[...text.matchAll(BARE_CREDENTIALS)].flatMap((match) => secretInGroup(match, 'url-credentials', 'any')),
    ...[...text.matchAll(QUERY_SECRET)].flatMap((match) => secretInGroup(match, 'url-token', 'generated')),
    ...[...text.matchAll(PATH_SECRET)].flatMap((match) => secretInGroup(match, 'webhook', 'generated')),
  ];
}

export function findAuthorizations(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const { 1: lead = '', 2: value = '', index } of text.matchAll(AUTHORIZATION)) {
    const isLogin = /basic/i.test(lead) && BASIC_LOGIN.test(Buffer.from(value, 'base64').toString('latin1'));
    const inHeader = /^a/i.test(lead);
    if (standsForSecret(value) || !(isLogin || looksGenerated(value) || (inHeader && /\d/.test(value)))) continue;
    spans.push({ kind: 'authorization', start: index + lead.length, end: index + lead.length + value.length });
  }
  return spans;
}
