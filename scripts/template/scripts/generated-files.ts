import { toolManifest, toolReference } from '../src/kit/server/reference.js';
import { product } from '../src/product.js';

const NOTICE = '<!-- Written by `npm run generate`. Change the source, not this file. -->';

/** Each generated file's path and content. */
export const GENERATED_FILES: Record<string, string> = {
  'mcp-tools.json': JSON.stringify(toolManifest(product), null, 2),
  'docs/tools.md': [NOTICE, '# Tools', toolReference(product)].join('\n\n'),
};
