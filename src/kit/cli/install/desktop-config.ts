import { constants, existsSync, readdirSync } from 'node:fs';
import { copyFile, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { applyEdits, modify, type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { invalidInput, messageOf } from '../../errors.js';
import { decodeText, ifExists, writeAtomically } from '../../files.js';
import type { Environment } from '../../settings/settings.js';

export interface ServerEntry {
  command?: string;
  args?: string[];
  env?: Record<string, string>;
}

export interface DesktopConfig {
  path: string;
  text: string;
  servers: Record<string, ServerEntry | undefined>;
}

/** The packaged Windows app reads a private copy of AppData, if it has made one. */
function windowsAppData(env: Environment, home: string): string {
  const packages = join(env.LOCALAPPDATA ?? join(home, 'AppData', 'Local'), 'Packages');
  const names = existsSync(packages) ? readdirSync(packages).filter((name) => name.startsWith('Claude_')) : [];
  const copy = names
    .map((name) => join(packages, name, 'LocalCache', 'Roaming'))
    .find((path) => existsSync(join(path, 'Claude')));
  return copy ?? env.APPDATA ?? join(home, 'AppData', 'Roaming');
}

export function desktopConfigPath(
  platform = process.platform,
  env: Environment = process.env,
  home = homedir(),
): string {
  const file = join('Claude', 'claude_desktop_config.json');
  if (platform === 'darwin') return join(home, 'Library', 'Application Support', file);
  return join(platform === 'win32' ? windowsAppData(env, home) : env.XDG_CONFIG_HOME || join(home, '.config'), file);
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** A missing or blank file is an empty config. One that cannot be understood is an error that says where. */
export async function readDesktopConfig(path: string): Promise<DesktopConfig> {
  const refuse = (fault: string): Error =>
    invalidInput(`${path} ${fault}. It was left untouched; mend it and try again.`);
  const bytes = await ifExists(readFile(path)).catch((error) => {
    throw refuse(`cannot be read (${messageOf(error)})`);
  });
  const decoded = bytes ? decodeText(bytes) : '';
  const text = decoded.trim() ? decoded : '{}\n';
  const errors: ParseError[] = [];
  const json = parse(text, errors, { disallowComments: true });
  // Bytes of another encoding would be lost on writing.
  const offset = errors[0]?.offset ?? text.indexOf('\ufffd');
  if (offset >= 0) {
    const lines = text.slice(0, offset).split('\n');
    const cause = errors[0] ? printParseErrorCode(errors[0].error) : 'not UTF-8';
    throw refuse(`is not valid JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (${cause})`);
  }
  if (!isObject(json)) throw refuse('does not hold a JSON object');
  if (json.mcpServers !== undefined && !isObject(json.mcpServers))
    throw refuse('has an "mcpServers" that is not an object');
  return { path, text, servers: json.mcpServers ?? {} };
}

/** Sets or removes one server, and leaves the rest of the text alone. Resolves to the backup's path, if one was due. */
export async function writeServer(
  { path, text }: DesktopConfig,
  name: string,
  entry?: ServerEntry,
): Promise<string | undefined> {
  const edits = modify(text, ['mcpServers', name], entry, { formattingOptions: { insertSpaces: true, tabSize: 2 } });
  try {
    // Through any link, so that a config kept among someone's dotfiles stays linked.
    const existing = await ifExists(realpath(path));
    const backup = existing && `${path}.${new Date().toISOString().replace(/\D/g, '')}.bak`;
    if (backup) await copyFile(path, backup, constants.COPYFILE_EXCL);
    await writeAtomically(existing ?? path, applyEdits(text, edits));
    return backup;
  } catch (error) {
    throw invalidInput(`Cannot write ${path} (${messageOf(error)}). It is unchanged; check its folder's permissions.`);
  }
}
