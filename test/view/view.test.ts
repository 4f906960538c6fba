import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { product } from '../../src/product.js';
import { isolated, startStdio } from '../support/process.js';

const onPath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);
const browser = await chromium.launch({
  executablePath: process.env.TEST_CHROMIUM ?? onPath,
  args: ['--disable-gpu', '--disable-quic'],
});
afterAll(() => browser.close());
const host = buildSync({ entryPoints: ['test/view/host.ts'], bundle: true, write: false }).outputFiles[0].text;

/** Asks the built server, and shows its answer in its own view. `change` may alter the answer first. */
async function show(tool, args, { theme = 'light', width = 760, change = (result) => result } = {}) {
  const { client, call } = await startStdio(isolated({ CFBD_DEMO: '1' }));
  const [{ text: html, mimeType }] = (await client.readResource({ uri: product.view.uri })).contents;
  expect(mimeType).toBe('text/html;profile=mcp-app');
  const page = await browser.newPage({ viewport: { width, height: 1400 } });
  onTestFinished(() => page.close());
  const trouble = [];
  page.on('request', (request) => trouble.push(request.url())).on('pageerror', (error) => trouble.push(error.message));
  await page.addScriptTag({ content: host });
  const result = change(await call(tool, args));
  await page.evaluate((options) => window.showView(options), { html, result, theme });
  const view = page.frames()[1];
  await expect.poll(() => view.textContent('#summary')).not.toContain('Waiting');
  return { page, view, trouble, result };
}

/** The middle of the pixels drawn in a color, or undefined if there are none. */
const whereIs = (view, color) =>
  view.evaluate((hex) => {
    const canvas = document.querySelector('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const found = [];
    for (let at = 0; at < data.length; at += 4)
      if (wanted.every((value, channel) => data[at + channel] === value)) found.push(at / 4);
    const mean = (of) => found.reduce((total, at) => total + of(at), 0) / found.length;
    return found.length > 0
      ? { x: mean((at) => at % canvas.width), y: mean((at) => at / canvas.width), size: found.length }
      : undefined;
  }, color);

const year = 2024;
const VIEWS = {
  conference: [
    'cfb_getConferenceStats',
    { conference: 'Big Pastry', year, metrics: ['net_epa', 'off_epa', 'def_epa'] },
  ],
  trend: ['cfb_getTeamTrend', { team: 'Marzipan', end_year: year, metrics: ['points allowed', 'SP+'] }],
  poll: ['cfb_getRankings', { team: 'Baklava', year }],
  leaderboard: ['cfb_rankTeams', { metric: 'def_epa', year, limit: 10 }],
  comparison: ['cfb_compareTeams', { teams: ['Fudge', 'Baklava', 'Marzipan'], year }],
  game: ['cfb_getGame', { team: 'Marzipan', year, week: 5, detail: 'win_probability' }],
};

test.each(
  Object.keys(VIEWS).flatMap((name) => [
    [name, 'light', 760],
    [name, 'dark', 340],
  ]),
)('the %s view draws in %s at %i px, with no request, error or overflow', async (name, theme, width) => {
  const { page, view, trouble, result } = await show(...VIEWS[name], { theme, width });
  expect(await view.locator('tbody').first().locator('tr').count()).toBe(
    result.structuredContent.result.tables[0].rows.length,
  );
  expect(await whereIs(view, theme === 'light' ? '#1f2328' : '#ececee')).toBeDefined();
  expect(await view.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  expect(trouble).toEqual([]);
  if (process.env.TEST_SCREENSHOTS) {
    await page.waitForTimeout(300);
    await page.locator('iframe').screenshot({ path: join(process.env.TEST_SCREENSHOTS, `${name}-${theme}.png`) });
  }
});

test('where lower is better, better is still up and to the right, in the team colors', async () => {
  const [good, bad] = ['#cf222e', '#1a7f37'];
  const axis = { label: 'allowed', better: 'low' };
  const marks = [
    { label: 'Good', value: 1, across: 1, color: good },
    { label: 'Bad', value: 9, across: 9, color: bad },
  ];
  const charts = ['scatter', 'bar'].map((kind) => ({ kind, title: kind, axis, across: axis, marks }));
  const { view } = await show(...VIEWS.conference, {
    change: (result) => ({ ...result, _meta: { view: { charts } } }),
  });
  const [best, worst] = [await whereIs(view, good), await whereIs(view, bad)];
  expect([best.x > worst.x, best.y < worst.y]).toEqual([true, true]);
  await view.selectOption('#choice', 'bar');
  expect((await whereIs(view, good)).size).toBeGreaterThan(2 * (await whereIs(view, bad)).size);
});

test('the table sorts from the keyboard, and the theme follows the host', async () => {
  const { page, view } = await show(...VIEWS.leaderboard);
  await view.locator('section').first().focus();
  for (const key of ['Tab', 'Enter', 'Enter']) await page.keyboard.press(key);
  expect([await view.getAttribute('th', 'aria-sort'), await view.textContent('td')]).toEqual(['descending', '10']);
  await page.evaluate(() => window.setTheme('dark'));
  await expect.poll(() => view.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(28, 29, 32)');
});

test('markup in an answer stays text, and an error is shown as it is', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const change = (result) => JSON.parse(JSON.stringify(result).replaceAll('Strudel Tech', markup));
  const { view } = await show(...VIEWS.leaderboard, { change });
  expect([await view.locator('img').count(), await view.textContent('tbody')]).toEqual([
    0,
    expect.stringContaining(markup),
  ]);
  expect(await (await show('cfb_getTeamTrend', { team: 'Otters' })).view.textContent('#summary')).toContain(
    'AMBIGUOUS_NAME',
  );
});
