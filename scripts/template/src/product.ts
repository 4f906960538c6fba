import manifest from '../package.json' with { type: 'json' };
import { openMeteo } from './client/api.js';
import type { Product } from './kit/server/product.js';
import * as tools from './server/tools/index.js';

/** The layers, wired together. */
export const product: Product = {
  name: manifest.name,
  version: manifest.version,
  description: manifest.description,
  toolPrefix: 'weather',
  envPrefix: 'WEATHER',
  api: openMeteo,
  tools: Object.values(tools),
};
