import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { expect, test } from 'vitest';
import { desktopConfigPath } from '../../src/kit/cli/install/desktop-config.js';
import { exec, isolated, MAIN, run, startStdio } from '../support/process.js';

function desktop(settings, text) {
  const env = isolated(settings);
  const path = desktopConfigPath(process.platform, env, env.HOME);
  if (text) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return { env, path, servers: () => JSON.parse(readFileSync(path, 'utf8')).mcpServers };
}

test('install writes absolute paths and the cleaned key, keeps the rest, and uninstall undoes it', async () => {
  const { env, servers } = desktop({ CFBD_API_KEY: 'Bearer my-key' }, '{"mcpServers":{"other":{"command":"x"}}}');
  const { stdout } = await run(['install'], env);
  const entry = servers()['cfb-mcp'];
  expect([isAbsolute(entry.command), entry.args, entry.env.CFBD_API_KEY, stdout.includes('my-key')]).toEqual([
    true,
    [MAIN],
    'my-key',
    false,
  ]);
  expect((await run(['install'], { ...env, CFBD_API_KEY: '' })).stdout).toContain('already');
  await run(['uninstall'], env);
  expect(servers()).toEqual({ other: { command: 'x' } });
});

test('with no key and no terminal, or a broken config, nothing is written', async () => {
  const keyless = desktop();
  expect([(await run(['install'], keyless.env)).code, existsSync(keyless.path)]).toEqual([6, false]);
  const broken = desktop({ CFBD_DEMO: '1' }, '{\n"a" 1}');
  expect((await run(['install'], broken.env)).stderr).toContain('line 2, column 5');
  expect(readFileSync(broken.path, 'utf8')).toBe('{\n"a" 1}');
});

test("installed from npx's folder, the entry still works when that folder is gone", async () => {
  const { env, servers } = desktop({ CFBD_DEMO: '1' });
  const temporary = join(env.HOME, '_npx', 'abc');
  for (const name of ['dist', 'package.json']) cpSync(name, join(temporary, name), { recursive: true });
  await exec(process.execPath, [join(temporary, 'dist', 'main.js'), 'install'], { env });
  rmSync(temporary, { recursive: true });
  const entry = servers()['cfb-mcp'];
  const { ask } = await startStdio({ ...isolated(), ...entry.env }, entry);
  expect((await ask('cfb_findTeam', { query: 'Fudge' })).rows).toHaveLength(1);
  await run(['uninstall'], env);
  expect(existsSync(entry.args[0])).toBe(false);
});

test.each([
  [[], /"mcpServers"/],
  [['claude-code'], /^claude mcp add cfb-mcp .* -- /],
  [['cursor'], /"mcpServers"/],
  [['vscode'], /"servers".*"stdio"/s],
])('--print %j shows a snippet without the key, and writes no config', async (client, shape) => {
  const { env, path } = desktop({ CFBD_API_KEY: 'my-key' });
  const { stdout } = await run(['install', '--print', ...client], env);
  expect([stdout, stdout.includes('my-key'), existsSync(path)]).toEqual([expect.stringMatching(shape), false, false]);
});
