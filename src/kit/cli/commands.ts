import { invalidInput } from '../errors.js';
import type { Product } from '../server/product.js';
import { quote } from '../text.js';
import { cache } from './cache.js';
import { call, tools } from './call.js';
import { type Command, print } from './command.js';
import { demo } from './demo.js';
import { doctor } from './doctor.js';
import { http } from './http.js';
import { install, uninstall } from './install/install.js';

// biome-ignore format: one command a line
const COMMANDS: [name: string, run: Command, usage: string, about: string][] = [
  ['call', call, 'TOOL name=value… [--format text|json|csv] [--table NAME] [--estimate]', "Ask one question. --estimate prices it without spending; --help lists the tool's arguments."],
  ['tools', tools, '[--format text|json]', 'List the tools.'],
  ['demo', demo, '', 'Put questions to sample data, with no key.'],
  ['doctor', doctor, '', 'Check Node, the settings, the key, the cache and Claude Desktop.'],
  ['install', install, '[--config FILE] [--print [claude-desktop|claude-code|cursor|vscode]]', "Add the server to Claude Desktop. --print shows a client's snippet instead."],
  ['uninstall', uninstall, '[--config FILE]', 'Remove the server from Claude Desktop.'],
  ['cache', cache, 'status|clear', "Show or empty the cache. Clearing keeps the budget's count."],
  ['http', http, '[--host H] [--port N]', 'Serve Streamable HTTP, by default on 127.0.0.1:3000.'],
];

function help({ name, description }: Product): undefined {
  const entries = COMMANDS.map(([word, , usage, about]) => `  ${name} ${word}${usage && ` ${usage}`}\n      ${about}`);
  return print(
    description,
    '',
    'Usage:',
    `  ${name}\n      Serve MCP over stdio.`,
    ...entries,
    `  ${name} --help | --version`,
  );
}

export function findCommand(word: string, argv: string[]): Command {
  // After a tool's name, --help is about that tool.
  const words = [word, ...(word === 'call' ? argv.slice(0, 1) : argv)];
  if (word === 'help' || words.includes('--help') || words.includes('-h')) return async ({ product }) => help(product);
  if (word === '--version' || word === '-v') return async ({ product }) => print(product.version);
  const [, run] = COMMANDS.find(([name]) => name === word) ?? [];
  if (run) return run;
  throw invalidInput(`No command is called ${quote(word)}. Commands: ${COMMANDS.map(([name]) => name).join(', ')}.`);
}
