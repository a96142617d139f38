/** Secrets that no name announces. A well-known command or function takes one at that position. */
import { either, matchAt, sequence } from './patterns.js';
import { type SecretSpan, secretInGroup } from './values.js';

/** A shell word. One without quotes leaves out the full stop of a sentence that it ends. */
const WORD = /'([^'\s]{1,256})'|\\?"([^"\s\\]{1,256})\\?"|((?![&-])(?:(?=[!-~])[^'"`;|\\]){1,256}(?<![.,)]))/;
/** The rest of one command, which may be continued on further lines. */
const ARGUMENTS = /(?:[^\n|;&]|\\\r?\n){0,300}?/;
const USER = /[^\s:'"%]{1,128}/;

/** Where to start looking, and what must follow there. The value is the last group that takes part. */
type Position = readonly [start: RegExp, rest: RegExp, kind: string];

function option(programs: RegExp, flag: RegExp): Position {
  return [sequence('y', programs, /(?= )/), sequence('dy', ARGUMENTS, /\s/, flag, WORD), 'password'];
}

function phrase(start: RegExp, ...rest: RegExp[]): Position {
  return [sequence('y', start), sequence('dy', ...rest), 'password'];
}

/** One argument that is passed over: a string, a flat object or call, or a plain expression. */
const SKIPPED = /(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|\{[^{}]{0,300}\}|[\w$.>-]{1,80}(?:\([^()\n]{0,80}\))?),\s{0,80}/;
const STRING = /(?:\[\]byte\(|[\w.]{0,40}(?:GetBytes|from)\()?b?(?:'([^'\s]{1,256})'|"([^"\s]{1,256})")/;

function argument(functions: RegExp, skipped: number, kind: string, after: RegExp = /(?:)/): Position {
  const rest = sequence('dy', /\s{0,80}/, ...Array<RegExp>(skipped).fill(SKIPPED), STRING, after);
  return [sequence('y', functions, /\(/), rest, kind];
}

const LOGINS = either(
  /(?:Basic|Digest)Auth\w{0,12}|basic_?[aA]uth\w{0,12}|auth ?= ?|WiFi\.begin|\.login/,
  /(?:Network|Basic\w{0,8}|Password|Plain)Credentials?|Credentials\.basic|PasswordAuthentication/,
);

const POSITIONS: readonly Position[] = [
  option(/curl/, sequence('', /-[a-zA-Z]{0,4}[uU] ?|--(?:proxy-)?user[ =]/, /["']?/, USER, /:/)),
  option(/mysql[a-z]{0,8}|mariadb(?:-dump)?|\b7za?|unrar/, /-p/),
  option(/sshpass|mongo(?:sh|dump|restore|import|export)?|(?:docker|podman|az|oc|cf|registry) login|cqlsh/, /-p ?/),
  option(/sqlcmd|\bbcp|zip|mosquitto_[ps]ub|ipmitool/, /-P ?/),
  option(/lftp/, sequence('', /-u /, USER, /,/)),
  option(/redis-cli|valkey-cli/, /-a /),
  option(/ldap[a-z]{3,8}/, /-w ?/),
  option(/smbclient|rpcclient/, sequence('', /-U ?/, USER, /%/)),
  option(/openssl/, /-pass(?:in|out|word)? ["']?pass:|-k /),
  option(/htpasswd/, /-[a-zA-Z]{0,4}b[a-zA-Z]{0,4} \S{1,128} \S{1,64} /),
  phrase(/IDENTIFIED |' identified /, /(?:WITH \w{1,40} )?(?:BY|by) (?=['"])/, WORD),
  phrase(/echo /, /(?:-n )?/, WORD, / ?\| ?(?:sudo -S|[^\n|]{1,200}--password-stdin)/),
  phrase(/echo /, /["']?/, USER, /:([^\s'"]{1,256})["']? ?\| ?(?:sudo )?chpasswd/),
  phrase(/vault login /, /(?=\S{0,64}\d)/, WORD),
  // With a third string, the second is as likely the user.
  argument(LOGINS, 1, 'password', /(?!, ?["'])/),
  argument(/getConnection|mysqli?(?:_connect)?|PDO|PlainAuth/, 2, 'password'),
  argument(/bcrypt\.hash(?:Sync|pw)?|password_hash|redis\.auth/, 0, 'password'),
  argument(/(?:jwt|JWT)\.(?:sign|verify|encode|decode)|createHmac/, 1, 'secret'),
  argument(/hmac\.new|SecretKeySpec|Fernet|HMAC\d{3}|SymmetricSecurityKey|SignedString|hmacShaKeyFor/, 0, 'secret'),
];

export const KNOWN_POSITION: RegExp = either(...POSITIONS.map(([start]) => start));

export function findPositionalSecrets(text: string): SecretSpan[] {
  return [...text.matchAll(new RegExp(KNOWN_POSITION, 'g'))].flatMap(({ index }) =>
    POSITIONS.flatMap(([start, rest, kind]) => {
      const match = matchAt(start, text, index) && matchAt(rest, text, start.lastIndex);
      return match ? secretInGroup(match, kind, 'any') : [];
    }),
  );
}
