import { mkdirSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { expect, test } from 'vitest';
import { withEnvFiles } from '../../../src/kit/settings/env-file.js';
import { readSettings } from '../../../src/kit/settings/settings.js';
import { tempFolder } from '../support/connect.js';
import { shop } from '../support/shop.js';

test.each(['abc+/=', 'Bearer abc+/=', '"abc+/="', ' abc+/=\n', `'bearer abc+/='`, 'Bearer "abc+/="', '“abc+/=”'])(
  'the key %j is cleaned',
  (typed) => {
    expect(readSettings(shop, { SHOP_API_KEY: typed }).apiKey).toBe('abc+/=');
  },
);

test("a bundle host's blank placeholders are unset", () => {
  const blank = (name) => `\${user_config.${name}}`;
  const settings = readSettings(shop, {
    SHOP_API_KEY: blank('key'),
    SHOP_MONTHLY_BUDGET: blank('budget'),
    SHOP_CACHE_DIR: blank('dir'),
  });
  expect([settings.apiKey, settings.monthlyBudget]).toEqual([undefined, undefined]);
  expect(isAbsolute(settings.cacheDir) && !settings.cacheDir.includes('user_config')).toBe(true);
});

test.each([
  ['SHOP_MONTHLY_BUDGET', 'lots'],
  ['SHOP_MONTHLY_BUDGET', '-5'],
  ['SHOP_MONTHLY_BUDGET', '1.5'],
  ['SHOP_BASE_URL', 'shop.test'],
  ['SHOP_CACHE_URL', 'mysql://user:pw@host'],
  ['SHOP_TIMEZONE', 'Mars/Olympus'],
  ['SHOP_TOOLSETS', 'items,toys'],
  ['SHOP_OFFLINE', 'maybe'],
  ['SHOP_API_KEY', 'two words'],
])('a bad %s is named, and its value is not repeated', (name, value) => {
  expect(() => readSettings(shop, { [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*${value})`));
});

const TEXT = '# mine\r\nexport SHOP_API_KEY = "k é"  \r\n  SHOP_OFFLINE=yes # for now\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT.slice(8)}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 LE with no BOM', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('a .env file in %s is read', async (_, bytes) => {
  const path = join(tempFolder(), '.env');
  writeFileSync(path, bytes);
  expect(await withEnvFiles({}, [path])).toEqual({ SHOP_API_KEY: 'k é', SHOP_OFFLINE: 'yes' });
});

test('the environment beats the first file, which beats the next; blanks beat nothing', async () => {
  const [first, second, folder] = ['1', '2', '3'].map((name) => join(tempFolder(), name));
  writeFileSync(first, 'A=first\nB=first\nC=');
  writeFileSync(second, 'A=second\nB=second\nC=second');
  mkdirSync(folder);
  expect(await withEnvFiles({ A: 'env', B: '' }, [folder, first, second])).toEqual({
    A: 'env',
    B: 'first',
    C: 'second',
  });
});
