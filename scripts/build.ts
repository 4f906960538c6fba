// Builds dist/: the command and the library as one self-contained bundle, the view, the types and the notices.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { binOf } from './lib/bin.js';
import { fastStart } from './lib/fast-start.js';
import { notices } from './lib/notices.js';

const VIEW = 'src/server/view/page';

async function buildServer(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ['src/main.ts', 'src/index.ts'],
    outdir: 'dist',
    bundle: true,
    // Each dynamic import becomes a file of its own, so start-up reads only what it needs.
    splitting: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    metafile: true,
    plugins: [fastStart],
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
  });
  chmodSync('dist/main.js', 0o755);
  return Object.keys(metafile.inputs);
}

/** One file with its script inside, because a host lets a view fetch nothing. */
async function buildView(): Promise<string[]> {
  if (!existsSync(VIEW)) return [];
  const { outputFiles, metafile } = await build({
    entryPoints: [`${VIEW}/page.ts`],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const script = `<script type="module">${outputFiles[0]?.text}</script>`;
  writeFileSync(
    'dist/view.html',
    readFileSync(`${VIEW}/page.html`, 'utf8').replace('<!-- script -->', () => script),
  );
  return Object.keys(metafile.inputs);
}

rmSync('dist', { recursive: true, force: true });
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices([...(await buildServer()), ...(await buildView())]));
execFileSync(process.execPath, [binOf('typescript', 'tsc'), '--project', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});
