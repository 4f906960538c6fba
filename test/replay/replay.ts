import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from 'vitest';
import { product } from '../../src/product.js';
import { connect } from '../kit/support/connect.js';

/** The recordings are other people's data, so they live beside the project and not in it. */
export const SHARED = resolve(process.env.TEST_SHARED_DIR ?? '../shared');

const script = resolve(SHARED, 'cfbd/replay.mjs');
if (!existsSync(script))
  throw new Error(`This suite needs ${script}. Set TEST_SHARED_DIR, or run \`npm test\` instead.`);

const started = [];
afterAll(() => Promise.all(started.map((replay) => replay.close())));

export async function startReplay(options) {
  const replay = await (await import(pathToFileURL(script).href)).startReplay(options);
  started.push(replay);
  const env = { CFBD_API_KEY: replay.key, CFBD_BASE_URL: replay.url };
  return { ...replay, env, charged: () => replay.state.log.filter(({ charged }) => charged).length };
}

/** A client on recorded responses, at a fixed date. */
export async function openReplay({ now = '2026-06-01T12:00Z', ...options } = {}) {
  const replay = await startReplay(options);
  return { replay, ...(await connect(product, { env: replay.env, now: () => Date.parse(now) })) };
}
