import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** A package's command, as a script to run with Node. On Windows, its shim would need a shell. */
export function binOf(name: string, command: string): string {
  const { bin } = JSON.parse(readFileSync(resolve('node_modules', name, 'package.json'), 'utf8'));
  return resolve('node_modules', name, typeof bin === 'string' ? bin : bin[command]);
}
