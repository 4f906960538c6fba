import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../scripts/lib/redis.js';
import { redisStore } from '../../../src/kit/client/stores/redis.js';
import { storeContract } from './store-contract.js';

function openTwo(url) {
  const name = randomUUID();
  const stores = [1, 2].map(() => redisStore(url, name, () => {}));
  onTestFinished(() => Promise.all(stores.map((store) => store.close())));
  return stores;
}

async function ownRedis(port) {
  const redis = await startRedis(port);
  onTestFinished(redis.stop);
  return redis;
}

const takeAll = async (store, limit) => {
  let taken = 0;
  while (await store.take('n', limit).catch(() => false)) taken++;
  return taken;
};

const shared = process.env.TEST_REDIS_URL ? { url: process.env.TEST_REDIS_URL, stop() {} } : await startRedis();
afterAll(shared.stop);

describe('redis', () => storeContract(() => openTwo(shared.url)));

test('closing hands the reserve back', async () => {
  const [one, two] = openTwo(shared.url);
  await one.take('n', 40);
  await one.close();
  expect(await takeAll(two, 40)).toBe(39);
});

test('through an outage and an empty restart, spending goes on and stays within the limit', async () => {
  const redis = await ownRedis();
  const stores = openTwo(redis.url);
  for (const store of stores) await store.take('n', 40);
  await redis.stop();
  const during = [await takeAll(stores[0], 40), await takeAll(stores[1], 40)];
  expect(during).toEqual([9, 7]);

  await ownRedis(redis.port);
  for (const store of stores) await expect.poll(() => store.count('n'), { timeout: 20_000 }).toBe(18);
  const after = (await takeAll(stores[0], 40)) + (await takeAll(stores[1], 40)) + (await takeAll(stores[0], 40));
  expect(2 + 16 + after).toBe(40);
});

test('takers that never pause do not overspend across an empty restart', async () => {
  const redis = await ownRedis();
  const [one, two] = openTwo(redis.url);
  await one.take('n', 60);
  let taken = 1;
  // The first store does not see these, so it alone cannot restore them.
  for (; taken < 30; taken++) await two.take('n', 60);
  await redis.stop();
  taken += await takeAll(two, 60);
  await ownRedis(redis.port);
  async function spendAll() {
    for (const store of [one, two]) taken += await takeAll(store, 60);
    return taken;
  }
  await expect.poll(spendAll, { timeout: 20_000, interval: 1 }).toBeGreaterThanOrEqual(60);
  expect(taken).toBe(60);
});

test('a stalled Redis reads as a miss, and is used again when it wakes', async () => {
  const redis = await ownRedis();
  const [store] = openTwo(redis.url);
  await store.replies.set('a', 'text', 60_000);
  redis.signal('SIGSTOP');
  expect(await store.replies.get('a')).toBeUndefined();
  redis.signal('SIGCONT');
  await expect.poll(() => store.replies.get('a'), { timeout: 20_000 }).toBe('text');
});

test('a password is not part of the location', async () => {
  const [store] = openTwo(shared.url.replace('//', '//user:hunter2@'));
  expect(store.location).toBe(shared.url);
});
