import type { ApiProfile } from '../kit/client/api.js';

/** For an API with a key or a quota, add `key`, `quota`, `account` and `classify` here. */
export const openMeteo: ApiProfile = {
  name: 'Open-Meteo.com',
  baseUrl: 'https://api.open-meteo.com',
};
