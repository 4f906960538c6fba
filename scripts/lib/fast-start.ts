import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';

/** Takes two costs out of the bundle's start-up. */
export const fastStart: Plugin = {
  name: 'fast-start',
  setup(build) {
    // The SDK's server imports a whole JSON Schema compiler as a default, which the kit always replaces.
    build.onResolve({ filter: /ajv-provider\.js$/ }, ({ importer }) =>
      /[\\/]server[\\/]index\.js$/.test(importer) ? { path: 'validator', namespace: 'unused' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'export class AjvJsonSchemaValidator {}' }));

    // An `import` of one of Node's modules loads every lazy part of it; `require` does not.
    build.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      isBuiltin(path) && kind === 'import-statement' ? { path, namespace: 'builtin' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = require('${path}');`,
    }));
  },
};
