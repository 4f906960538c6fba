import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { invalidInput, messageOf } from '../errors.js';
import { decodeText } from '../files.js';
import { type Environment, isUnset, type SettingsProfile } from './settings.js';

/** Where `.env` files are looked for; an earlier one wins. Desktop hosts start servers in `/`, hence the last two. */
export function envFilePaths(profile: SettingsProfile, env: Environment, packageRoot: string): string[] {
  const chosen = env[`${profile.envPrefix}_ENV_FILE`];
  if (!isUnset(chosen)) return [resolve(chosen)];
  const folders = [process.cwd(), packageRoot, envPaths(profile.name, { suffix: '' }).config];
  return [...new Set(folders.map((folder) => join(folder, '.env')))];
}

/** Python projects often have a folder named `.env`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function readEnvFile(path: string): Promise<Environment> {
  // dotenv's own `config()` can print to stdout, and reads UTF-16 as empty.
  const { parse } = (await import('dotenv')).default;
  try {
    return parse(decodeText(readFileSync(path)));
  } catch (error) {
    throw invalidInput(`Cannot read ${path} (${messageOf(error)}). Mend its permissions, or remove it.`);
  }
}

/** The environment, with its gaps filled from the files. */
export async function withEnvFiles(env: Environment, paths: string[]): Promise<Environment> {
  const sources = [env, ...(await Promise.all(paths.filter(isFile).map(readEnvFile)))];
  const entries = sources.reverse().flatMap((source) => Object.entries(source));
  return Object.fromEntries(entries.filter(([, value]) => !isUnset(value)));
}
