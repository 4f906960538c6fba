import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../kit/support/connect.js';
import { exec, isolated, MAIN, startHttp } from '../support/process.js';

// These tools need Node 22, so they are installed apart from the project: see .ci/run.
const TOOLS = process.env.TEST_TOOLS_DIR;
if (!TOOLS) throw new Error('Set TEST_TOOLS_DIR to a folder with the packages that .ci/run installs.');

const node22 = join(TOOLS, 'node_modules/node22/bin');
const env = () => isolated({ PATH: `${node22}:${process.env.PATH}`, CFBD_DEMO: '1' });
const tool = (name, ...args) => exec(join(TOOLS, 'node_modules/.bin', name), args, { env: env(), cwd: tempFolder() });
const serve = async () => (await startHttp(isolated({ CFBD_DEMO: '1' }))).url;

test.each(['server-initialize', 'ping', 'tools-list', 'resources-list', 'prompts-list', 'dns-rebinding-protection'])(
  'conformance: %s',
  async (scenario) => {
    const { code, stdout } = await tool('conformance', 'server', '--url', await serve(), '--scenario', scenario);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Passed: (\d+)\/\1, 0 failed/)]);
  },
);

test("the Inspector's CLI gets an answer", async () => {
  const call = [
    '--method',
    'tools/call',
    '--tool-name',
    'cfb_getTeamGames',
    '--tool-arg',
    'team=creme brulee',
    '--tool-arg',
    'year=2024',
  ];
  const { stdout, stderr } = await tool('mcp-inspector', '--cli', await serve(), '--transport', 'http', ...call);
  expect(stdout, stderr).toContain('went 8-4');
});

test.each(['http', 'stdio'])('a 2.x client gets an answer over %s', async (kind) => {
  const transport =
    kind === 'http'
      ? `new StreamableHTTPClientTransport(new URL('${await serve()}'))`
      : `new StdioClientTransport(${JSON.stringify({ command: process.execPath, args: [MAIN], env: env() })})`;
  const script = `
    import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
    import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
    const client = new Client({ name: 'test', version: '1' });
    await client.connect(${transport});
    const { tools } = await client.listTools();
    const { structuredContent } = await client.callTool({ name: 'cfb_getTeamGames', arguments: { team: 'creme brulee', year: 2024 } });
    console.log(tools.length, structuredContent.result.summary);
    await client.close();`;
  const { stdout, stderr } = await exec(join(node22, 'node'), ['--input-type=module', '-e', script], {
    cwd: TOOLS,
    env: env(),
  });
  expect(stdout, stderr).toMatch(/^[1-9]\d .*went 8-4/);
});
