import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findSecrets, redactSecrets } from '../../src/secrets/secrets.js';

// Fake secrets are assembled here, so that no scanner finds one in this file.
const fill = (length, alphabet = 'q7Zk2Rw9Tb') => alphabet.repeat(length).slice(0, length);
const base64 = (text) => Buffer.from(text).toString('base64');
const WEAK = ['hunter', '2xyz'].join('');
const WORD = ['sword', 'fish'].join('');
const RANDOM = fill(32);
const fence = (edge, type = 'RSA PRIVATE') => `-----${edge} ${type} KEY-----`;
const found = (text) => findSecrets(text).map(({ kind, start, end }) => [kind, text.slice(start, end)]);

test.each([
  ['aws-access-key', 'AKIA', fill(16, 'Q7ZK2')],
  ['github-token', 'ghp_', fill(36)],
  ['github-token', 'github_pat_', fill(82)],
  ['gitlab-token', 'glpat-', fill(20)],
  ['slack-token', 'xoxb-', `${fill(12, '472')}-${fill(24)}`],
  ['stripe-key', 'sk_live_', fill(24)],
  ['openai-key', 'sk-', fill(48)],
  ['openai-key', 'sk-proj-', fill(120)],
  ['anthropic-key', 'sk-ant-', `api03-${fill(95)}`],
  ['google-key', 'AIza', fill(35)],
  ['npm-token', 'npm_', fill(36)],
  ['pypi-token', 'pypi-AgE', fill(80)],
  ['huggingface-token', 'hf_', fill(34)],
  ['sendgrid-key', 'SG.', `${fill(22)}.${fill(43)}`],
  ['digitalocean-token', 'dop_v1_', fill(64, 'a7f2')],
  ['shopify-token', 'shpat_', fill(32, 'a7f2')],
  ['docker-token', 'dckr_pat_', fill(27)],
  ['vault-token', 'hvs.', fill(90)],
  ['age-key', 'AGE-SECRET-KEY-1', fill(58, 'Q7ZK2')],
  ['jwt', 'eyJ', `${fill(17)}.eyJ${fill(40)}.${fill(43)}`],
])('knows a %s that starts with %s', (kind, prefix, rest) => {
  const token = prefix + rest;
  for (const text of [token, `Use ${token} here`, `api_key = "${token}"`, `"a\\n${token}"`]) {
    expect(found(text)).toEqual([[kind, token]]);
  }
});

test.each([
  ['webhook', 'https://hooks.slack.com/§', `services/T0123ABCD/B0123ABCD/${fill(24)}`],
  ['webhook', 'https://discord.com/§', `api/webhooks/${fill(18, '472')}/${fill(68)}`],
  ['url-credentials', 'postgres://admin:§@db.internal:5432/shop', WORD],
  ['url-credentials', 'redis://:§@cache', `a@${WEAK}`],
  ['url-credentials', 'https://§@git.internal/a.git', RANDOM],
  ['authorization', 'curl -H "Authorization: Bearer §"', RANDOM],
  ['authorization', "{ 'Authorization': 'Basic §' }", base64(`ann:${WORD}`)],
  ['authorization', 'setHeader("Authorization", "token §")', WEAK],
  ['password', 'Server=db;User Id=sa;Password=§;Encrypt=true', WEAK],
  ['password', 'Server=db;Uid=sa;Pwd=§;', WEAK],
  ['password', 'Server=db;User Id=sa;Password=§;', WORD],
  ['password', 'jdbc:mysql://db/shop?user=a&password=§&ssl=true', WEAK],
  ['password', 'Log in with password: §.', WEAK],
  ['password', '用 password: §，然后登录', WEAK],
  ['password', '运行 mysql -p§。', WEAK],
  ['password', 'The password is §, for now', WEAK],
  ['password', 'db:\n  password: §\n  port: 1', WORD],
  ['password', 'export DB_PASSWORD=§ # local', WORD],
  ['password', 'spring.datasource.password=§', WORD],
  ['password', 'PGPASSWORD=§ psql', WEAK],
  ['password', 'mysql --password=§ shop', WEAK],
  ['password', 'connect(user="a", password="§")', WORD],
  ['password', 'password = "§"', `my_${WEAK}`],
  ['password', 'password = "§"', `(${WEAK}+`],
  ['password', 'password = "§"', `Pass${'word'}123!`],
  ['password', 'DB_PASSWORD = "§"', `S${WORD.slice(1)}`],
  ['password', 'DB_PASSWORD=§', `!${WEAK}`],
  ['password', 'const dbPassword: string = `§`;', WEAK],
  ['password', 'const DB_PASS: &str = "§";', WEAK],
  ['password', "['password' => '§']", WEAK],
  ['password', "define('DB_PASSWORD', '§');", WEAK],
  ['password', '#define WIFI_PASSWORD "§"', WEAK],
  ['password', '"{\\"password\\":\\"§\\"}"', WEAK],
  ['password', '<password>§</password>', WEAK],
  ['password', 'passphrase = "§"', `${WORD} on toast`],
  ['secret', "SECRET_KEY = '§'", `django-insecure-${fill(50, 'k#2(v$9*z=')}`],
  ['secret', 'aws_secret_access_key = §', fill(40, 'q7Z/k2R+w9')],
  ['secret', 'aws_secret_access_key = §', fill(40, '/q7Zk/2Rw9')],
  ['secret', 'AccountKey=§;EndpointSuffix=x', `${fill(86)}==`],
  ['secret', 'config["client_secret"] = "§"', WEAK],
  ['secret', 'const apiKey =\n    "§";', RANDOM],
  ['password', 'password = (\n    "§"\n)', WEAK],
  ['password', '{"password":\n  "§"}', WEAK],
  ['secret', "const secret = process.env.JWT_SECRET ?? '§';", WEAK],
  ['secret', 'process.env.API_TOKEN || "§"', WEAK],
  ['password', 'os.getenv("DB_PASSWORD") or "§"', WEAK],
  ['password', 'os.environ.get("DB_PASSWORD", "§")', WEAK],
  ['password', "ENV.fetch('DB_PASSWORD', '§')", WEAK],
  ['secret', 'env("SECRET_KEY", default="§")', WEAK],
  ['password', 'PASSWORD: ${DB_PASSWORD:-§}', WEAK],
  ['secret', 'token := "§"', fill(40, 'a7f2')],
  ['secret', 'MAILGUN_KEY=§', RANDOM],
  ['secret', 'X-Api-Key: §', RANDOM],
  ['secret', '//registry/:_authToken=§', RANDOM],
])('finds the %s in %j', (kind, template, value) => {
  expect(found(template.replace('§', () => value))).toEqual([[kind, value]]);
});

test.each([
  'def login(password: str, token: Token, secret: Optional[bytes] = None, api_key=None)',
  'class User:\n  password: str\n  secret: SecretStr\n  api_key: string\n  private_key: bytes32\n',
  'sign(privateKey: Uint8Array, secret: Base64String, accessToken: OAuth2Token, secretKey: Secp256k1Scalar)',
  'password = os.environ["DB_PASSWORD"]; secret = process.env.S3_SECRET; api_key = getenv("K1")',
  'password = password1; self.password = form.data2; secret = rows[0]; password = new_value2',
  'class Secret:\n    """Unguessable."""\nsecret:\n  "name1": x\npassword ?? ""; token || "none"',
  'connect(\n  password=supplied\n)',
  'password: ${DB_PASSWORD}\nsecret: "{{ vault_value }}"\napi_key: ${{ secrets.KEY1 }}\nDB_PASS=$PASS1',
  'password = "<your password>"; api_key = "your-api-key-here"; secret = "changeme"; password = "********"',
  'PASSWORD = "password"; ACCESS_TOKEN = "access_token"; API_KEY = "X-Api-Key"; password = ""',
  '{ "password": "Mot de passe", "new_password": "Kennwort", "secret": "秘密のことば" }',
  'print("password: " + typed + "!"); log("secret=%s" % value); ask("Password: ", "again1")',
  'val userAndPassword = "$user:$password"; secret = "%SECRET1%"',
  'The password is required. A secret: something that nobody knows. Bearer authentication is used.',
  'token = "identifier"; key = "user:1234"; bypass = "level2"; max_token: 123456; password_field = "pw1234"',
  'private_key = "./keys/id1.pem"; secret = "/run/secrets/db1"; token: https://auth.internal/v1',
  `password = "pbkdf2_sha256$260000$${RANDOM}"; password: "$2b$12$${RANDOM}"`,
  `commit = "${fill(40, 'a7f2')}"; cache_key = "${RANDOM}"; PUBLIC_KEY = "${RANDOM}"`,
  'postgres://user:password@localhost https://git@host/a http://host:8080/@scope mysql://u:${PW}@db http://h:80?to=a@b',
  'Authorization: Bearer <token>, Authorization: Bearer ${token}, Authorization: Bearer YOUR_TOKEN',
  `ghp_${'x'.repeat(36)} ${'AKIA'}IOSFODNN7EXAMPLE task-${fill(40)}`,
  `if (text.startsWith("${fence('BEGIN')}") && text.endsWith("${fence('END')}")) return;`,
  `${fence('BEGIN', 'PUBLIC')}\n${fill(64)}\n${fence('END', 'PUBLIC')}`,
  'password = form.get("field1"); secret = config("db2"); getPassword("user42"); password = prompt("Again1:")',
  'fields = ["password", "address1", "email"]; exclude("password", "first_name"); login(user, password)',
  'if (token === "identifier" || typeof password === "string" || pwd == "/tmp") return;',
  '- name: DB_PASSWORD\n  valueFrom:\n    secretKeyRef: db1\n- name: API_KEY\n  value: $(API_KEY)',
  '<string name="password">Kennwort</string> { "api-key": "API-sleutel" } <input name="password" value="">',
  'mysql -u root -p shop; mysql -p"$PASS"; curl -u "$USER:$TOKEN"; docker run -p 8080:80; Use the --password option.',
  'password = "%(db_password)s"; secret = "$(cat /run/secret1)"; secret: "%env(APP_SECRET)%"; password: "%b%s%b"',
  'https://a.internal/?token=${token}&key=name&code=404 https://a.internal/hooks/use-the-current-user https://${Env:PAT}@a',
  'get "/reset_password" => "login#reset_password"; rpassword = "7.5.4"; #define BAD_PASSWORD 0x1011',
  'Key KeyFromX11Key(X11Key key); the secret management** tool; fix the password ([d2793ca](https://a.internal/d2793ca))',
  `PublicKeyToken=${fill(16, 'a7f2')} GPG key: ${fill(40, 'A7F2')} API_KEY_ID = "${RANDOM}" pk_live_${RANDOM}`,
  'xai-chat-completion-options-panel test_aVeryLongNameOfATestThatSaysWhatItChecks2',
])('leaves alone %j', (text) => {
  expect(found(text)).toEqual([]);
  expect(redactSecrets(text)).toBe(text);
});

test('redacts a private key however it is laid out, and keeps the lines', () => {
  const lines = [fence('BEGIN'), fill(64), fill(64), 'Qk==', fence('END')];
  expect(redactSecrets(lines.join('\r\n'))).toBe(`${fence('BEGIN')}\r\n[redacted]\r\n\r\n\r\n${fence('END')}`);
  expect(redactSecrets(lines.join('\\n'))).toBe(`${fence('BEGIN')}\\n[redacted]\\n${fence('END')}`);
  expect(redactSecrets(lines.join('\\n" +\n"'))).toBe(
    `${fence('BEGIN')}\\n" +\n"[redacted]\n\n\\n" +\n"${fence('END')}`,
  );
  expect(redactSecrets(`${lines.slice(0, 3).join('\n')}\nand so on`)).toBe(
    `${fence('BEGIN')}\n[redacted]\n\nand so on`,
  );
});

test('gives each secret its line, in order', () => {
  const secrets = findSecrets(`# 😀\npassword: ${WEAK}\r\n\nghp_${fill(36)} ftp://a:${WEAK}@b`);
  expect(secrets.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
    '2 password',
    '4 github-token',
    '4 url-credentials',
  ]);
});

test('redaction keeps the line count and leaves no known token', () => {
  const token = ` ghp_${fill(36)} `;
  const parts = [
    'password',
    'token',
    '://',
    'Bearer ',
    WEAK,
    RANDOM,
    token,
    fence('BEGIN'),
    fence('END'),
    ...'=: "\'@\n\\',
  ];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...parts), maxLength: 30, size: 'max' }), (text) => {
    const redacted = redactSecrets(text);
    expect(redacted.split('\n').length).toBe(text.split('\n').length);
    expect(redacted).not.toContain(token.trim());
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  'a',
  ' ',
  'curl ',
  'password(',
  'key=$(',
  'hooks.',
  'eyJ-',
  '://a:',
  'key=',
  'password="',
  'password:',
  'token: a ',
  'bearer ',
  fence('BEGIN'),
])('still finds a secret after a long run of %j', (unit) => {
  expect(found(`${unit.repeat(200_000 / unit.length)}\npassword: ${WEAK}`).at(-1)).toEqual(['password', WEAK]);
});
