import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Masker } from '../../src/events/masker.js';
import { SecretPattern } from '../../src/events/secrets/patterns.js';
import { quote } from '../../src/shell/quote.js';
import { Masker as ReleasedMasker } from './released/masker.js';

const base64 = (text: string) => Buffer.from(text).toString('base64');

function isGuessed(name: string, value: string) {
  const masker = new Masker();
  masker.addSensitiveVariables({ [name]: value });
  return masker.clean(value) === '***';
}

test.each([
  'CACHE_KEY=v1',
  'CACHE_KEY=deps-v1.12.1',
  'TOKEN_TTL=1',
  'TOKEN_TTL=3600',
  'tokenExpiry=15min',
  'USE_TOKEN=true',
  'API_KEY=0',
  'KEYCLOAK_URL=https://sso.k8s.example.com:8443/auth',
  'KEYCLOAK_REALM=master',
  'TOKEN_URL=https://example.com/oauth2/token',
  'PASSWORD_FILE=/run/secrets/db',
  'SSH_KEY_PATH=~/.ssh/id_ed25519',
  'SECRET_NAME=prod/shop',
  'MONKEY=banana',
  'SORT_KEY=created_at',
])('%s is no secret', (line) => {
  expect(isGuessed(...(line.split('=') as [string, string]))).toBe(false);
});

test('a URL with a password is a secret under any name', () => {
  expect(isGuessed('DATABASE_URL', 'postgres://shop:hunter2@db/shop')).toBe(true);
  expect(isGuessed('DATABASE_URL', 'postgres://shop@db:5432/shop')).toBe(false);
});

const SECRET_NAMES =
  `DB_PASSWORD PGPASSWORD MYSQL_PASSWD APIKEY apiKey API_KEY_2 KEY KEYS SECRET_KEY_BASE npm_token
  AWS_ACCESS_KEY_ID VAULT_SECRET_ID GPG_PASSPHRASE KEYCLOAK_ADMIN_PASS KEYCLOAK_ADMIN_PW KEYSTORE_PIN KEYSTORE
  VALKEY_AUTH SECRET_URL SECRET_PATH TOKEN_PROD CACHE_KEY_SECRET MONKEY_TOKEN`.split(/\s+/);
const OTHER_NAMES = [
  'KEYCLOAK_URL',
  'KEYCLOAK_ADMIN',
  'CACHE_KEY',
  'TOKEN_FILE',
  'PASSWORD_HEADER',
  'MONKEY',
];

const bytes = fc.uint8Array({ minLength: 12, maxLength: 300 }).map((array) => Buffer.from(array));
const generated = fc.noBias(
  fc.oneof(
    bytes.map((random) => random.toString('hex')),
    bytes.map((random) => random.toString('base64')),
    bytes.map((random) => `https://hooks.example.com/services/${random.toString('base64url')}`),
    fc.uuid(),
    fc.constantFrom('postgres://shop:hunter@db/shop', 'https://example.com/?sig=abc'),
  ),
);
const chosen = fc.oneof(
  fc.constantFrom('1234', 'postgres', 'hunter2', 'correct horse battery staple', 'пароль', '!@#$%^&*'),
  fc.stringMatching(/^[!-~][ -~\täß€]{2,30}[!-~]$/),
);
const realSecret = fc.oneof(
  fc.tuple(fc.constantFrom(...SECRET_NAMES), fc.oneof(chosen, generated)),
  fc.tuple(
    fc.constantFrom(...SECRET_NAMES),
    fc.array(chosen, { minLength: 2 }).map((lines) => lines.join('\n')),
  ),
  fc.tuple(fc.constantFrom(...OTHER_NAMES), generated),
);
const form = fc.constantFrom<(secret: string) => string>(
  (secret) => secret,
  (secret) => quote(quote(secret)),
  (secret) => JSON.stringify(secret),
  (secret) => encodeURIComponent(secret),
  (secret) => base64(secret),
  (secret) => base64(`user:${secret}`),
  (secret) => secret.replace(/^../, '$&\x1b[1m'),
);

test('all that the first release hid of a real secret is still hidden, among few secrets or many', () => {
  const printed = fc.array(fc.tuple(realSecret, form, fc.string()), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });
  fc.assert(
    fc.property(printed, fc.constantFrom(0, 200), (parts, others) => {
      const [released, current] = [new ReleasedMasker(), new Masker()];
      for (let index = 0; index < others; index++) current.add(`other-${index}-password`);
      for (const [[name, value]] of parts) {
        released.addSensitive({ [name]: value });
        current.addSensitiveVariables({ [name]: value });
      }
      const text = parts
        .map(([[, value], print, filler]) => print(value) + filler.replaceAll('*', ''))
        .join('');
      const shownBefore = released.clean(text);
      let position = 0;
      for (const shown of current.clean(text).split(/\*+/)) {
        position = shownBefore.indexOf(shown, position);
        expect(position, `newly shown: ${shown}`).not.toBe(-1);
        position += shown.length;
      }
    }),
    { seed: 11, numRuns: 120 },
  );
});

const ACCOUNT = JSON.stringify({
  type: 'service_account',
  private_key: '-----BEGIN PRIVATE KEY-----\nMIIEvQIBADANBgkq\nhkiG9w0BAQEFAASC\n-----END PRIVATE KEY-----\n',
  nested: { tokens: ['first', 'second'], pin: 4711, db: 'x7Gq2LmP9z', port: 5432, host: 'db.example.com' },
});

test.each([
  ['JSON', ACCOUNT, 'MIIEvQIBADANBgkq hkiG9w0BAQEFAASC first second 4711 x7Gq2LmP9z'],
  ['JSON in base64', base64(ACCOUNT), 'MIIEvQIBADANBgkq second'],
  [
    'dotenv',
    'NODE_ENV=production\nexport DB_PASS="hunter" # old\nURL=redis://:swordfish@db',
    'hunter swordfish',
  ],
  ['YAML', 'users:\n- name: production\n  user:\n    token: letmein\n    port: 5432', 'letmein'],
  ['a URL', 'postgres://shop:p%40ssw0rd@db.example.com:5432/production?sslkey=sesame', 'p@ssw0rd sesame'],
  ['a connection string', 'Server=db.example.com;Password=sesame;Database=production', 'sesame'],
  ['a header', 'Bearer sesame', 'sesame'],
])('the secret values inside %s are masked, and the ordinary ones are not', (_, secret, values) => {
  const masker = new Masker();
  masker.add(secret);
  expect(masker.clean(values)).toBe(values.replace(/\S+/g, '***'));
  const ordinary = 'production service_account db.example.com 5432 shop';
  expect(masker.clean(ordinary)).toBe(ordinary);
});

test('an empty secret gets one warning if it has a name, and masks nothing', () => {
  const [masker, warnings] = [new Masker(), [] as string[]];
  masker.onWarning = (text) => warnings.push(text);
  for (const name of [undefined, 'The secret A', 'The secret A', 'The secret B']) masker.add('', name);
  expect(masker.clean('text')).toBe('text');
  expect(warnings.map((text) => text.split('.')[0])).toEqual([
    'The secret A is empty',
    'The secret B is empty',
  ]);
});

test('a very short secret is masked, with one warning that names it', () => {
  const [masker, warnings] = [new Masker(), [] as string[]];
  masker.onWarning = (text) => warnings.push(text);
  for (const secret of ['42', '42', 'long enough']) masker.add(secret, 'The secret PIN');
  expect(masker.clean('a 42')).toBe('a ***');
  expect(warnings).toEqual([expect.stringMatching(/^The secret PIN is so short/)]);
});

test.each([
  (index: number) => `pw-${index}`,
  (index: number) => `SudoPassword${index}!`,
  (index: number) => base64(String(Math.sin(index))).slice(4, 20),
])('among 10,000 passwords, a line is compared with only a few: %#', (password) => {
  const masker = new Masker();
  for (let index = 1; index <= 10_000; index++) masker.add(password(index));
  const searches = vi.spyOn(SecretPattern.prototype, 'collect');
  for (let index = 1; index <= 10_000; index += 10)
    expect(masker.clean(`web${index} $ sudo uptime <${password(index)}>`)).toBe(
      `web${index} $ sudo uptime <***>`,
    );
  expect(searches.mock.calls.length / 1000).toBeLessThan(50);
  searches.mockRestore();
});
