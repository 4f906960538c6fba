#!/usr/bin/env node
// Becomes dist/main.js. It runs the bundled command with the bytecode that the build saved, which shortens
// start-up. Bytecode fits one Node on one platform; anywhere else the bundle is compiled as usual.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const require = createRequire(import.meta.url);
// An `import` would load every lazy part of this module.
const fs: typeof import('node:fs') = require('node:fs');

const filename = fileURLToPath(new URL('cli.cjs', import.meta.url));
const bytecode = `${filename}.${process.version}-${process.platform}-${process.arch}.bin`;
const script = new Script(`(function (require, importMetaUrl) {${fs.readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined,
});
if (process.env.BUILD_SAVES_BYTECODE) process.on('exit', () => fs.writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(require, import.meta.url);
