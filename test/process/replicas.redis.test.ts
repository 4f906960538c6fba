import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../scripts/lib/redis.js';
import { range } from '../../src/kit/collections.js';
import { startApi } from '../support/loopback.js';
import { against, startHttp } from '../support/process.js';

const games = (year) => ['cfb_getTeamGames', { team: 'Fudge', year }];

async function startReplicas(settings) {
  const [api, redis] = [await startApi(), await startRedis()];
  onTestFinished(redis.stop);
  const replicas = await Promise.all(
    [1, 2].map(() => startHttp(against(api, { CFBD_CACHE_URL: redis.url, ...settings }))),
  );
  return {
    api,
    redis,
    replicas,
    flood: (years) => Promise.all(years.map((year) => replicas[year % 2].call(...games(year)))),
  };
}

test('replicas share one fetch for each miss', async () => {
  const { api, replicas } = await startReplicas();
  await Promise.all(range(1, 20).map((at) => replicas[at % 2].ask(...games(2024))));
  expect(api.state.requests).toEqual(['/teams', '/games?year=2024']);
});

test('without Redis answers continue within the budget, and sharing resumes when it is back', async () => {
  const { api, redis, replicas, flood } = await startReplicas({ CFBD_MONTHLY_BUDGET: '30' });
  await flood([2023, 2024]);
  await redis.stop();
  expect((await replicas[0].ask(...games(2024))).meta.api_calls).toBe(0);
  expect((await replicas[1].ask(...games(2022))).rows.length).toBeGreaterThan(10);
  await flood(range(1960, 1999));
  const spentInOutage = api.charged();
  expect(spentInOutage).toBeLessThan(30);

  onTestFinished((await startRedis(redis.port)).stop);
  for (const { logs } of replicas)
    await expect.poll(() => logs.map(({ message }) => message)).toContain('Redis is back.');
  for (const { ask } of replicas) await ask(...games(2021));
  expect(api.charged()).toBe(spentInOutage + 1);
  await flood(range(1900, 1959));
  expect(api.charged()).toBeLessThanOrEqual(30);
});
