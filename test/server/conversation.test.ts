import { expect, test } from 'vitest';
import { product } from '../../src/product.js';
import { openLeague } from '../support/league.js';
import { SAMPLE_CALLS } from '../support/sample-calls.js';

test('six prompts use their arguments and name real tools', async () => {
  const { client } = await openLeague();
  const { prompts } = await client.listPrompts();
  expect(prompts).toHaveLength(6);
  for (const { name, arguments: declared } of prompts) {
    const args = Object.fromEntries(declared.map((each) => [each.name, `<${each.name}>`]));
    const { text } = (await client.getPrompt({ name, arguments: args })).messages[0].content;
    for (const value of Object.values(args)) expect(text).toContain(value);
    expect(product.tools.map((tool) => tool.name)).toEqual(expect.arrayContaining(text.match(/cfb_\w+/g)));
    await expect(client.getPrompt({ name })).rejects.toThrow('is required');
  }
});

test('teams and conferences complete, and without a key teams quietly do not', async () => {
  const complete = async ({ client }, name, argument, value) =>
    (await client.complete({ ref: { type: 'ref/prompt', name }, argument: { name: argument, value } })).completion
      .values;
  const league = await openLeague();
  expect(await complete(league, 'game_preview', 'opponent', 'ging')).toEqual(['Gingerbread', 'Gingerbread State']);
  expect(await complete(league, 'conference_race', 'conference', 'can')).toEqual(['Candy Coast']);
  expect(await complete(await openLeague({ env: { CFBD_API_KEY: '' } }), 'team_report', 'team', 'g')).toEqual([]);
});

test.each([
  ['glossary', 'def_epa (low)'],
  ['coverage', '|transfers|2021|'],
  ['budget', '1000 API calls left'],
])('the %s resource reads', async (name, text) => {
  const { client } = await openLeague();
  expect((await client.readResource({ uri: `cfb://${name}` })).contents[0].text).toContain(text);
});

test('chart data travels beside what the model reads, from tools that declare the view', async () => {
  const { ask, client } = await openLeague();
  const declared = (await client.listTools()).tools.filter((tool) => tool._meta?.ui.resourceUri === product.view.uri);
  const charted = new Set();
  for (const [name, args] of SAMPLE_CALLS) {
    const { raw, text } = await ask(name, args);
    if (raw._meta?.view.charts.length) charted.add(name);
    expect(text + JSON.stringify(raw.structuredContent)).not.toMatch(/"charts"|#[0-9a-f]{6}/);
  }
  expect(charted).toEqual(new Set(declared.map(({ name }) => name)));
});
