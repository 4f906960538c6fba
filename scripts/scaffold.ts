// Writes a standalone MCP server for another REST API: this project's kit and tooling, around a small example.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

import { binOf } from './lib/bin.js';

const NAME = 'weather-mcp';

// biome-ignore format: a compact list
const SHARED = [
  'src/kit', 'src/main.ts', 'src/index.ts', 'test/kit',
  'scripts/lib', 'scripts/build.ts', 'scripts/bundle.ts', 'scripts/generate.ts', 'scripts/tsconfig.types.json',
  'tsconfig.json', '.gitignore', '.gitattributes', '.npmrc', 'LICENSE', 'docs/writing-tool-descriptions.md',
];
const SCRIPTS = ['prepare', 'build', 'test', 'test:redis', 'lint', 'format', 'typecheck', 'generate', 'bundle'];
const NOT_NEEDED = ['@modelcontextprotocol/ext-apps', 'chart.js', 'playwright-core', 'gpt-tokenizer', 'ajv'];

function pick(table: Record<string, string>, keep: (name: string) => boolean): Record<string, string> {
  return Object.fromEntries(Object.entries(table).filter(([name]) => keep(name)));
}

function isEmptyFolder(path: string): boolean {
  try {
    return readdirSync(path).every((name) => name === '.git');
  } catch {
    return false;
  }
}

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const [folder, ...extra] = process.argv.slice(2);
if (!folder || folder.startsWith('-') || extra.length > 0) fail('Name one folder: npm run scaffold -- DIR');
// npm runs scripts from the package's root, but a relative path means one from where the user stood.
const target = resolve(process.env.INIT_CWD ?? '.', folder);
if (existsSync(target) && !isEmptyFolder(target))
  fail(`${target} is not an empty folder. Choose a new one; nothing was written.`);

for (const path of SHARED) cpSync(path, join(target, path), { recursive: true });
cpSync('scripts/template', target, { recursive: true });
writeFileSync(join(target, 'biome.json'), readFileSync('biome.json', 'utf8').replaceAll('football', 'weather'));

const packageJson = {
  ...manifest,
  name: NAME,
  version: '0.1.0',
  description: 'A weather MCP server: forecasts from Open-Meteo.com.',
  keywords: ['mcp'],
  bin: { [NAME]: 'dist/main.js' },
  scripts: pick(manifest.scripts, (name) => SCRIPTS.includes(name)),
  devDependencies: pick(manifest.devDependencies, (name) => !NOT_NEEDED.includes(name)),
};
writeFileSync(join(target, 'package.json'), `${JSON.stringify(packageJson, null, 2)}\n`);

// The new project has no packages yet, so its generator borrows this one's.
const borrowed = join(target, 'node_modules');
symlinkSync(resolve('node_modules'), borrowed, 'junction');
try {
  execFileSync(process.execPath, [binOf('tsx', 'tsx'), 'scripts/generate.ts'], { cwd: target });
} finally {
  unlinkSync(borrowed);
}
console.log(`Wrote ${target}. There, run: npm install && npm test`);
