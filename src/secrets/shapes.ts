import { matchAt } from './patterns.js';
import { isPlaceholder, looksGenerated, type SecretSpan } from './values.js';

const ANY_ISSUER = 'prefixed-key';

/** Tokens that their issuer makes recognisable. No pattern may capture, and the first that fits wins. */
const SHAPES: [kind: string, pattern: RegExp][] = [
  ['aws-access-key', /(?:AKIA|ASIA|ABIA|ACCA)[A-Z0-9]{16}\b|ABSK[A-Za-z0-9+/]{60,512}={0,2}/],
  ['github-token', /gh[pousr]_[A-Za-z0-9]{30,255}|github_pat_\w{40,255}/],
  ['gitlab-token', /gl(?:pat|dt|rt|ptt|cbt|oas|agent|ft|imt|soat)-[\w-]{20,255}(?:\.\w{2}\.\w{9})?/],
  ['slack-token', /(?:xox[abeoprs]|xapp)-\d[A-Za-z0-9-]{16,255}/],
  ['stripe-key', /[sr]k_(?:live|test)_[A-Za-z0-9]{16,255}|whsec_[A-Za-z0-9+/]{24,255}/],
  ['anthropic-key', /sk-ant-[a-z]{2,8}\d\d-[\w-]{20,255}/],
  ['openrouter-key', /sk-or-v\d-[a-f0-9]{32,255}/],
  ['openai-key', /sk-(?:proj|svcacct|admin)-[\w-]{32,255}|sk-[A-Za-z0-9]{32,255}/],
  ['google-key', /AIza[\w-]{35}|GOCSPX-[\w-]{24,64}|ya29\.[\w.-]{30,2048}|1\/\/0[\w-]{40,255}/],
  ['npm-token', /npm_[A-Za-z0-9]{36,255}/],
  ['pypi-token', /pypi-AgE[\w-]{40,2048}/],
  ['huggingface-token', /hf_[A-Za-z0-9]{34,255}/],
  ['sendgrid-key', /SG\.[\w-]{22}\.[\w-]{43}/],
  ['digitalocean-token', /do[opr]_v1_[a-f0-9]{64}/],
  ['shopify-token', /shp(?:at|ca|pa|ss)_[a-fA-F0-9]{32}/],
  ['docker-token', /dckr_pat_[\w-]{24,255}/],
  ['vault-token', /hv[sb]\.[\w-]{64,1024}/],
  ['age-key', /AGE-SECRET-KEY-1[A-Z0-9]{58}/],
  ['azure-secret', /[\w~.-]{3}\dQ~[\w~.-]{31,34}/],
  ['atlassian-token', /AT[AC]TT3[\w=-]{100,512}|ATBB[A-Za-z0-9]{32}/],
  ['supabase-key', /sb_secret_[\w-]{24,255}|sbp_[a-f0-9]{40}/],
  ['sentry-token', /sntry[su]_[\w+/=]{40,512}/],
  ['grafana-token', /glsa_\w{32,64}|glc_[A-Za-z0-9+/]{32,512}={0,2}/],
  ['terraform-token', /[A-Za-z0-9]{14}\.atlasv1\.[\w=-]{60,255}/],
  ['tailscale-key', /tskey-[a-z]{3,10}-[A-Za-z0-9-]{24,255}/],
  ['doppler-token', /dp\.(?:pt|st|sa|ct)\.(?:[\w-]{1,35}\.)?[A-Za-z0-9]{40,64}/],
  ['mapbox-token', /sk\.eyJ[\w-]{20,512}\.[\w-]{20,64}/],
  ['mailchimp-key', /[a-f0-9]{32}-us\d{1,2}\b/],
  ['airtable-token', /pat[A-Za-z0-9]{14}\.[a-f0-9]{64}/],
  ['telegram-token', /(?:bot)?\d{8,10}:AA[\w-]{33}/],
  ['discord-token', /[MNO][A-Za-z0-9]{23,27}\.[\w-]{6}\.[\w-]{27,40}/],
  // Issuers whose keys are hexadecimal or hold a `-`, which the last pattern would pass over.
  [
    'api-key',
    /(?:dapi|SK|key-|fc-|pul-|rubygems_|sk_|lsv2_(?:pt|sk)_|xkeysib-|PMAK-|pat-(?:na|eu)\d-)[a-f0-9][a-f0-9-]{31}[\w-]{0,128}/,
  ],
  [
    'api-key',
    /(?:xai-|pplx-|tvly-|csk-|nvapi-|figd_|pcsk_|sq0(?:atp|csp)-|pscale_(?:pw|tkn|oauth)_|ops_eyJ|fo1_|sk-lf-|CFPAT-)[\w-]{22,1024}/,
  ],
  [
    'api-key',
    /re_[A-Za-z0-9]{8}_[A-Za-z0-9]{24}\b|NRAK-[A-Z0-9]{27}|LTAI[A-Za-z0-9]{16,20}\b|AKCp[A-Za-z0-9]{69}|oy2[a-z0-9]{43}\b/,
  ],
  ['jwt', /eyJ[\w-]{8,4096}\.eyJ[\w-]{4,16384}\.[\w-]{0,2048}/],
  ['webhook', /hooks\.slack\.com\/(?:services|workflows|triggers)\/[A-Z0-9]{6,16}\/[\w/]{24,255}/],
  ['webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{16,22}\/[\w-]{40,255}/],
  ['webhook', /webhook\.office\.com\/webhookb2\/[\w@/-]{60,512}/],
  // Most new issuers follow one fashion: a short prefix, then 32 or more random letters and digits.
  [ANY_ISSUER, /(?<!\\)(?!pk_)[a-z][a-z\d]{1,9}(?:_[a-z]{1,8}){0,2}_[A-Za-z0-9]{32,255}(?![\w+/=-])/],
];

/** Every shape lies within such a run, and finding the runs first is several times quicker than trying each shape everywhere. */
const LONG_RUN = /(?<![\w.+/=~:@\\-])[\w.+/=~:@\\-]{20,}/g;
export const NOT_WORDS: RegExp = /\d|[A-Z]{2}/;
/** A token starts a word, or follows an escape such as `\n`. So a long word is tried once, not at each letter. */
const WORD_START = /(?:(?<![\w-])|(?<=\\[nrt]))/;
const ANY_SHAPE = new RegExp(
  `${WORD_START.source}(?:${SHAPES.map(([, shape]) => `(${shape.source})`).join('|')})`,
  'g',
);

/** A short prefix may also start a name, such as `xai-chat-completion-options`. */
function isAsRandomAsNeeded(kind: string, token: string): boolean {
  if (kind === 'api-key') return looksGenerated(token);
  if (kind !== ANY_ISSUER) return true;
  const end = token.slice(token.lastIndexOf('_') + 1);
  return /[a-z]/.test(end) && /[A-Z]/.test(end) && looksGenerated(end) && !/[a-z]{9}/.test(end);
}

function shapesIn(run: string, offset: number): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (let match = matchAt(ANY_SHAPE, run, 0); match; match = ANY_SHAPE.exec(run)) {
    const [token, ...groups] = match;
    const kind = SHAPES[groups.indexOf(token)]?.[0];
    if (!kind || isPlaceholder(token) || !isAsRandomAsNeeded(kind, token)) continue;
    const start = offset + match.index;
    const host = kind === 'webhook' ? token.indexOf('/') + 1 : 0;
    spans.push({ kind, start: start + host, end: start + token.length });
  }
  return spans;
}

export function findKnownShapes(text: string): SecretSpan[] {
  const spans: SecretSpan[] = [];
  for (const { 0: run, index } of text.matchAll(LONG_RUN))
    if (NOT_WORDS.test(run)) for (const span of shapesIn(run, index)) spans.push(span);
  return spans;
}
