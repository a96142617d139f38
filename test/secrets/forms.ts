/** Ordinary ways to write a secret, with `§` for its value, and the fake values that go there. */
import fc from 'fast-check';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
export const HEX = `${DIGITS}abcdef`;
export const BASE62 = LOWER + LOWER.toUpperCase() + DIGITS;

export function drawn(alphabet: string, length: number) {
  return fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });
}

export function sampleOf(values: fc.Arbitrary<string>, count: number, seed: number): string[] {
  return fc.sample(fc.noBias(values), { seed, numRuns: count });
}

const word = fc.constantFrom('otter', 'maple', 'thunder', 'violet', 'harbor', 'pickle');
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(''));
const capital = word.map((each) => each.charAt(0).toUpperCase() + each.slice(1));

export const VALUES = {
  words: joined(word, word),
  chosen: fc.oneof(joined(word, drawn(DIGITS, 2)), joined(capital, drawn(DIGITS, 4), drawn('!@#', 1))),
  hex: drawn(HEX, 32),
  base62: drawn(BASE62, 24),
  base64: drawn(`${BASE62}+/`, 40),
  uuid: drawn(HEX, 32).map((hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')),
  // Django's alphabet, with the start of a template in each.
  symbols: joined(
    drawn(`${LOWER}${DIGITS}!@#$%^&*(-_=+)`, 24),
    fc.constantFrom('%(', '$('),
    drawn(`${LOWER}${DIGITS}!@#$%^&*(-_=+)`, 24),
  ),
};

const PASSWORDS = ['words', 'chosen', 'base62'];
const KEYS = ['hex', 'base62', 'base64', 'uuid'];
const URL_SAFE = ['hex', 'base62', 'uuid'];

export const GROUPS: Record<string, { values: string[]; forms: string[] }> = {
  'assignment or initialiser': {
    values: [...PASSWORDS, 'symbols'],
    forms: [
      "SECRET_KEY = '§'",
      'SECRET_KEY=§',
      'db:\n  password: §\n',
      'password: >-\n  §\nport: 1',
      'DB_PASSWORD ?= §',
      'db_password <- "§"',
      "@password ||= '§'",
      'public string Password { get; set; } = "§";',
      'public string ApiKey => "§";',
      'val password: String? = "§"',
      'val apiKey get() = "§"',
      'private val secret by lazy { "§" }',
      'var apiKey: String { "§" }',
      'const SECRET: &\'static str = "§";',
      'SECRET: Final[str] = "§"',
      'std::string password{"§"};',
      '<Db user="ann" password={"§"} />',
      'process.env.API_SECRET ||\n  "§";',
      'Dim password As String = "§"',
      'static const char password[] = "§";',
      'String getPassword() {\n  return "§";\n}',
      'variable "db_password" {\n  type    = string\n  default = "§"\n}',
      'let secret = env::var("JWT_SECRET").unwrap_or("§".into());',
    ],
  },
  'wrapped in a call or special quotes': {
    values: [...PASSWORDS, 'symbols'],
    forms: [
      'password = SecretStr("§")',
      'password: SecretStr = SecretStr("§")',
      'let password = Some(String::from("§"));',
      'var jwtSecret = []byte("§")',
      'Password: aws.String("§"),',
      "const secret = Buffer.from('§');",
      'var secret = Encoding.UTF8.GetBytes("§");',
      'secret_key: str = Field(default="§")',
      '$password = ConvertTo-SecureString "§" -AsPlainText',
      'password = """§"""',
      "SECRET = '''\n§\n'''",
      'password = <<~TEXT\n  §\nTEXT',
      'let secret = r#"§"#;',
      'const wchar_t *password = L"§";',
    ],
  },
  'setter or argument': {
    values: PASSWORDS,
    forms: [
      'source.setPassword("§");',
      "user.set_password('§')",
      'builder.withClientSecret("§").build()',
      '.username("ann").password("§")',
      "HTTPBasicAuth('ann', '§')",
      "requests.get(url, auth=('ann', '§'))",
      'new NetworkCredential("ann", "§")',
      'DriverManager.getConnection(url, "ann", "§")',
      "new PDO($dsn, 'ann', '§')",
      "smtp.login(user, '§')",
      "jwt.sign({ id: user.id }, '§')",
      'new SecretKeySpec("§".getBytes(), "AES")',
      "storePassword '§'",
      'bcrypt.hash("§", 10)',
    ],
  },
  comparison: {
    values: PASSWORDS,
    forms: [
      'if password == "§":',
      "if (req.body.password !== '§')",
      'if ("§".equals(password))',
      'if (getPassword().equals("§"))',
      'if [ "$PASSWORD" = "§" ]; then',
      'strcmp(password, "§")',
      'hmac.compare_digest(api_key, "§")',
      'if request.headers["X-Api-Key"] != "§":',
    ],
  },
  'name and value': {
    values: PASSWORDS,
    forms: [
      'props.put("password", "§");',
      'System.setProperty("javax.net.ssl.keyStorePassword", "§");',
      'mapOf("password" to "§")',
      '- name: DB_PASSWORD\n  value: §\n',
      '- name: DB_PASSWORD\n  value: "§"',
      '{ "name": "DB_PASSWORD", "value": "§" }',
      '<add key="SmtpPassword" value="§" />',
      '<property name="password" value="§"/>',
      '<key>ClientSecret</key>\n<string>§</string>',
      '<password>§</password>',
      '- value: §\n  name: DB_PASSWORD',
      '<meta-data android:name="maps.API_KEY"\n  android:value="§"/>',
      'buildConfigField "String", "API_KEY", "\\"§\\""',
      '**Password:** `§`',
      'ENV DB_PASSWORD §',
      '@Value("${db.password:§}")',
    ],
  },
  'header or key': {
    values: KEYS,
    forms: [
      'request.Header.Set("X-Api-Key", "§")',
      'headers.Add("X-Auth-Token", "§");',
      '{ "PRIVATE-TOKEN", "§" },',
      "headers = {'Authorization': '§'}",
      'new AuthenticationHeaderValue("Bearer", "§")',
      "'Bearer ' + '§'",
      "curl -H 'Ocp-Apim-Subscription-Key: §'",
      "'Cookie': 'sessionid=§'",
      'proxy_set_header X-Api-Key §;',
      '<string name="google_maps_key">§</string>',
      'const mapsKey = "§";',
      'API_KEY_WEATHER = "§"',
      'API_KEYS = ["§",\n  "§"]',
      'const token = isDev ? "§" : other;',
      'api_key:\n  §\n',
      'HASH_SALT = "§"',
      'gh secret set NPM_TOKEN --body §',
      'token = decode("§")',
      'Uses the API key § for now.',
    ],
  },
  'command line': {
    values: PASSWORDS,
    forms: [
      'curl -s -u ann:§ https://api.internal',
      'curl https://api.internal \\\n  --user "ann:§"',
      'mysql -u root -p§ shop',
      "mysqldump -h db -p'§' shop",
      'deploy --password § --fast',
      "['deploy', '--client-secret', '§']",
      'sshpass -p § ssh ann@host',
      'docker login -u ann -p § registry.internal',
      'echo § | docker login --password-stdin',
      'redis-cli -h cache -a § ping',
      'redis-server --requirepass §',
      'lftp -u ann,§ host',
      'sqlcmd -S db -U sa -P §',
      'keytool -list -storepass § -v',
      'openssl pkcs12 -passin pass:§',
      'java -Ddb.password=§ -jar app.jar',
      'echo "root:§" | chpasswd',
      "CREATE USER ann IDENTIFIED BY '§';",
      "ALTER ROLE ann WITH PASSWORD '§';",
    ],
  },
  URL: {
    values: URL_SAFE,
    forms: [
      'https://api.internal/v1?token=§',
      'https://api.internal/v1?q=pond&key=§&page=2',
      'https://api.internal/v1?access_token=§#top',
      'https://files.internal/a.zip?sv=2024&sig=§',
      'https://jobs.internal/api/run?code=§',
      'https://§@errors.internal/42',
      'https://§:x-oauth-basic@git.internal/a.git',
      'amqp://ann:§@queue:5672',
      '"ann:§@tcp(db:3306)/shop"',
      'https://chat.internal/hooks/§',
      'https://hooks.internal/catch/12345/§/',
      'https://ha.internal/api/webhook/§',
      'https://mainnet.infura.io/v3/§',
    ],
  },
};
