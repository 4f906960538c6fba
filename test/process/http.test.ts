import { once } from 'node:events';
import { expect, test } from 'vitest';
import { gate, startApi } from '../support/loopback.js';
import { against, startHttp } from '../support/process.js';

test('it serves a real client on loopback, logs the call, and drains on SIGTERM', {
  skip: process.platform === 'win32',
}, async () => {
  const [api, held] = [await startApi(), gate()];
  const { ask, url, child, logs } = await startHttp(against(api));
  expect([new URL(url).hostname, (await (await fetch(new URL('/health', url))).json()).ok]).toEqual([
    '127.0.0.1',
    true,
  ]);

  api.fault('/teams', held.fault);
  const [answer, exit] = [ask('cfb_findTeam', { query: 'Fudge' }), once(child, 'close')];
  await held.reached;
  child.kill('SIGTERM');
  await expect.poll(() => logs.map(({ message }) => message)).toContain('draining');
  held.release();
  expect([(await answer).rows.length, await exit]).toEqual([1, [0, null]]);
  expect(logs).toContainEqual(
    expect.objectContaining({ tool: 'cfb_findTeam', ms: expect.any(Number), api_calls: 1, outcome: 'ok' }),
  );
});

test('a body past the limit is refused even when its length is not declared', async () => {
  const { url } = await startHttp(against(await startApi()));
  const body = new Blob([' '.repeat(100_000)]).stream();
  expect((await fetch(url, { method: 'POST', body, duplex: 'half' })).status).toBe(413);
});
