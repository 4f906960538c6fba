import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { product } from '../../src/product.js';
import { connect } from '../kit/support/connect.js';

const place = (name, admin1, population, latitude) => ({
  name,
  admin1,
  population,
  latitude,
  longitude: 1,
  country_code: 'US',
});

const PLACES = [
  place('New York', 'New York', 8_000_000, 40),
  place('New York', 'Iowa', 100, 41),
  place('Springfield', 'Illinois', 110_000, 39),
  place('Springfield', 'Missouri', 170_000, 37),
];

const api = setupServer(
  http.get('https://geocoding-api.open-meteo.com/v1/search', ({ request }) => {
    const results = PLACES.filter(({ name }) => name.toLowerCase() === new URL(request.url).searchParams.get('name'));
    return HttpResponse.json(results.length > 0 ? { results } : {});
  }),
  http.get('https://api.open-meteo.com/v1/forecast', ({ request }) =>
    HttpResponse.json({
      daily: {
        time: ['2030-05-01', '2030-05-02'],
        temperature_2m_max: [Number(new URL(request.url).searchParams.get('latitude')), null],
        temperature_2m_min: [9, 8],
        precipitation_sum: [0, 4.5],
      },
    }),
  ),
);

beforeAll(() => api.listen({ onUnhandledRequest: 'error' }));
afterAll(() => api.close());

test('a nickname gets its forecast, and asking for fewer days is free', async () => {
  const { ask } = await connect(product);
  const first = await ask('weather_getForecast', { place: 'nyc' });
  expect(first.summary).toBe('New York: precipitation is forecast on 1 of 2 days.');
  expect(first.rows.map((day) => day.high_c)).toEqual([40, null]);
  const second = await ask('weather_getForecast', { place: 'New York', days: '1' });
  expect([first.meta.api_calls, second.meta.api_calls, second.rows.length]).toEqual([2, 0, 1]);
});

test('namesakes are a question until the region is given', async () => {
  const { ask, fail } = await connect(product);
  expect(await fail('weather_getForecast', { place: 'Springfield' })).toMatch(/AMBIGUOUS_NAME.*Missouri.*Illinois/);
  expect((await ask('weather_findPlace', { query: 'Springfield' })).rows).toHaveLength(2);
  expect((await ask('weather_getForecast', { place: 'springfield, illinois' })).rows[0].high_c).toBe(39);
});

test('an unknown place says what to do', async () => {
  const { ask, fail } = await connect(product);
  expect(await fail('weather_getForecast', { place: 'Atlantis' })).toMatch(/UNKNOWN_NAME.*Town, Region/);
  expect((await ask('weather_findPlace', { query: 'Atlantis' })).codes).toEqual(['NO_DATA']);
});

test('the budget stops spending', async () => {
  const { fail } = await connect(product, { env: { WEATHER_MONTHLY_BUDGET: '1' } });
  expect(await fail('weather_getForecast', { place: 'NYC' })).toMatch(/BUDGET_EXHAUSTED/);
});
