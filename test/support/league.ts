import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll } from 'vitest';
import { cfbd } from '../../src/client/api.js';
import { product } from '../../src/product.js';
import { connect } from '../kit/support/connect.js';
import { freshState, KEY, sampleHandlers } from './handlers.js';

const network = setupServer();
beforeAll(() => network.listen({ onUnhandledRequest: 'error' }));
afterAll(() => network.close());

/** A client on the real server, whose API is the sample league through msw. By default it is the 2025 off-season. */
export async function openLeague({ now, tier, env } = {}) {
  const state = freshState(now, tier);
  network.resetHandlers(...sampleHandlers(state));
  return {
    ...(await connect(product, { env: { CFBD_API_KEY: KEY, ...env }, now: () => state.now })),
    state,
    /** Replaces one route's reply. */
    override: (path, body, status = 200) =>
      network.use(http.get(cfbd.baseUrl + path, () => HttpResponse.json(body, { status }))),
  };
}
