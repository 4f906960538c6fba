import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSampleApi } from '../../src/demo/api.js';
import { sum } from '../../src/kit/collections.js';
import { product } from '../../src/product.js';
import { connect, tempFolder } from '../kit/support/connect.js';
import { openLeague } from '../support/league.js';

test('a season is the same whenever and however often it is made', async () => {
  const games = (now) => createSampleApi(() => Date.parse(now))(new URL('http://x/games?year=2022')).text();
  expect(await games('2024-01-01')).toBe(await games('2030-01-01'));
});

test("players add up to their team, and a coach's record is his team's", async () => {
  const { ask } = await openLeague();
  const args = { team: 'Fudge', year: 2023 };
  const yards = (await ask('cfb_getTeamStats', args)).rows.find(
    ({ metric }) => metric === 'rush_yards_per_game',
  ).offense_total;
  expect(sum((await ask('cfb_getPlayerStats', { ...args, category: 'rushing' })).rows, (row) => row.yards)).toBe(yards);
  expect((await ask('cfb_getTeamGames', args)).summary).toContain(
    `went ${(await ask('cfb_getCoach', args)).rows[0].record} `,
  );
});

test('demo mode needs no key, says that it is fiction, and leaves the real cache alone', async () => {
  const folder = tempFolder();
  const { ask } = await connect(product, { env: { CFBD_DEMO: '1', CFBD_CACHE_URL: '', CFBD_CACHE_DIR: folder } });
  const { text, codes, meta } = await ask('cfb_getTeamGames', { team: 'Fudge' });
  expect([text.includes('fictional'), codes.includes('DEMO'), meta.source, readdirSync(folder)]).toEqual([
    true,
    true,
    'Fictional sample league',
    [],
  ]);
});
