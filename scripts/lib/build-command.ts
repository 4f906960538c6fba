import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const COMMON = {
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  metafile: true,
} satisfies BuildOptions;

/** Large packages that most runs never need. Each gets a file of its own, read on first use. */
const ON_DEMAND = {
  undici: { entry: 'undici', filter: /^undici$/ },
  redis: { entry: '@keyv/redis', filter: /^@keyv\/redis$/ },
  validator: { entry: '@modelcontextprotocol/sdk/validation/ajv', filter: /ajv-provider\.js$/ },
};

const onDemand: Plugin = {
  name: 'on-demand',
  setup({ onResolve, onLoad }) {
    // The SDK's server imports the validator as a default, which the kit always replaces.
    onResolve({ filter: ON_DEMAND.validator.filter }, ({ importer }) =>
      /[\\/]server[\\/]index\.js$/.test(importer) ? { path: 'validator', namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'export class AjvJsonSchemaValidator {}' }));
    for (const [name, { filter }] of Object.entries(ON_DEMAND)) {
      onResolve({ filter }, () => ({ path: `./${name}.cjs`, external: true }));
    }
  },
};

/** Runs the server through its first exchange, so that the launcher can save what was compiled on the way. */
function saveBytecode(): void {
  const params = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'build', version: '1' } };
  const messages = [{ method: 'initialize', params }, { method: 'tools/list' }];
  const input = messages.map((message, id) => `${JSON.stringify({ jsonrpc: '2.0', id, ...message })}\n`).join('');
  spawnSync(process.execPath, ['dist/main.js'], { input, env: { BUILD_SAVES_BYTECODE: '1' }, timeout: 30_000 });
}

/** Builds the command, which needs no node_modules. Resolves to the files that went into it. */
export async function buildCommand(): Promise<string[]> {
  const entryPoints = Object.fromEntries(Object.entries(ON_DEMAND).map(([name, { entry }]) => [name, entry]));
  const results = await Promise.all([
    build({ ...COMMON, entryPoints, outdir: 'dist', outExtension: { '.js': '.cjs' } }),
    build({
      ...COMMON,
      entryPoints: ['scripts/lib/launcher.ts'],
      outfile: 'dist/main.js',
      format: 'esm',
      minify: false,
    }),
    build({
      ...COMMON,
      entryPoints: ['src/main.ts'],
      outfile: 'dist/cli.cjs',
      plugins: [onDemand],
      // The launcher supplies these two: its own address, and `require` in place of `import()`.
      define: { 'import.meta.url': 'importMetaUrl' },
      supported: { 'dynamic-import': false },
    }),
  ]);
  chmodSync('dist/main.js', 0o755);
  saveBytecode();
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
