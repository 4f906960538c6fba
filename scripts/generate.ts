// Writes the files that derive from the source. With --check, fails if any is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { GENERATED_FILES } from './generated-files.js';

for (const [path, content] of Object.entries(GENERATED_FILES)) {
  if (existsSync(path) && readFileSync(path, 'utf8') === `${content}\n`) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${content}\n`);
    console.log(`Wrote ${path}`);
  }
}
