import { isPlaceholder, type SecretSpan } from './values.js';

/** Tokens that their issuer makes recognisable. No pattern may capture, and the first that fits wins. */
const SHAPES: [kind: string, pattern: RegExp][] = [
  ['aws-access-key', /(?:AKIA|ASIA|ABIA|ACCA)[A-Z0-9]{16}\b/],
  ['github-token', /gh[pousr]_[A-Za-z0-9]{30,255}|github_pat_\w{40,255}/],
  ['gitlab-token', /gl(?:pat|dt|rt|ptt|cbt|oas|agent)-[\w-]{20,255}(?:\.\w{2}\.\w{9})?/],
  ['slack-token', /(?:xox[abeoprs]|xapp)-\d[A-Za-z0-9-]{16,255}/],
  ['stripe-key', /[sr]k_(?:live|test)_[A-Za-z0-9]{16,255}|whsec_[A-Za-z0-9+/]{24,255}/],
  ['anthropic-key', /sk-ant-[a-z]{2,8}\d\d-[\w-]{20,255}/],
  ['openai-key', /sk-(?:proj|svcacct|admin)-[\w-]{32,255}|sk-[A-Za-z0-9]{32,255}/],
  ['google-key', /AIza[\w-]{35}|GOCSPX-[\w-]{24,64}|ya29\.[\w.-]{30,2048}/],
  ['npm-token', /npm_[A-Za-z0-9]{36,255}/],
  ['pypi-token', /pypi-AgE[\w-]{40,2048}/],
  ['huggingface-token', /hf_[A-Za-z0-9]{34,255}/],
  ['sendgrid-key', /SG\.[\w-]{22}\.[\w-]{43}/],
  ['digitalocean-token', /do[opr]_v1_[a-f0-9]{64}/],
  ['shopify-token', /shp(?:at|ca|pa|ss)_[a-fA-F0-9]{32}/],
  ['docker-token', /dckr_pat_[\w-]{24,255}/],
  ['vault-token', /hv[sb]\.[\w-]{64,1024}/],
  ['age-key', /AGE-SECRET-KEY-1[A-Z0-9]{58}/],
  ['jwt', /eyJ[\w-]{8,4096}\.eyJ[\w-]{4,16384}\.[\w-]{0,2048}/],
  ['webhook', /hooks\.slack\.com\/(?:services|workflows|triggers)\/[A-Z0-9]{6,16}\/[\w/]{24,255}/],
  ['webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{16,22}\/[\w-]{40,255}/],
  ['webhook', /webhook\.office\.com\/webhookb2\/[\w@/-]{60,512}/],
];

/** A token starts a word, or follows an escape such as `\n`. So a long word is tried once, not at each letter. */
const WORD_START = /(?:(?<![\w-])|(?<=\\[nrt]))/;
const ANY_SHAPE = new RegExp(
  `${WORD_START.source}(?:${SHAPES.map(([, shape]) => `(${shape.source})`).join('|')})`,
  'g',
);

export function findKnownShapes(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const match of text.matchAll(ANY_SHAPE)) {
    const [token, ...groups] = match;
    const kind = SHAPES[groups.indexOf(token)]?.[0];
    if (!kind || isPlaceholder(token)) continue;
    const host = kind === 'webhook' ? token.indexOf('/') + 1 : 0;
    spans.push({ kind, start: match.index + host, end: match.index + token.length });
  }
  return spans;
}

const KEY_HEADER = /-----BEGIN [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LINE = /(?<!\\)[A-Za-z0-9+/]{32}/;
/** Lines of base64, parted by whatever a source file needs to continue a string. */
const KEY_BODY = /^(?:[A-Za-z0-9+/=]|(?:\\[nr]|[^A-Za-z0-9/=-]){1,80}(?=[A-Za-z0-9+/]{20})){1,16384}/;
/** Leaves room for the `Proc-Type` or `Version` lines that may come before the key. */
const KEY_PREAMBLE = 256;

/** The base64 of each PEM private key. A header with no key after it is only code that handles keys. */
export function findPrivateKeys(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const header of text.matchAll(KEY_HEADER)) {
    const from = header.index + header[0].length;
    const dashes = text.indexOf('-----', from);
    const block = text.slice(from, dashes < 0 ? undefined : dashes);
    const first = block.slice(0, KEY_PREAMBLE).search(KEY_LINE);
    if (first < 0) continue;
    const body = block.slice(first);
    const length = text.startsWith('-----END', dashes) ? lastBase64End(body) : (KEY_BODY.exec(body)?.[0].length ?? 0);
    spans.push({ kind: 'private-key', start: from + first, end: from + first + length });
  }
  return spans;
}

function lastBase64End(body: string): number {
  let end = body.length;
  while (body[end - 2] === '\\' || !/[A-Za-z0-9/=]/.test(body.charAt(end - 1))) end--;
  return end;
}
