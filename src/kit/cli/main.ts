import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { howToGetKey } from '../client/refusals.js';
import { ERROR_CODES, invalidInput } from '../errors.js';
import { createLog } from '../log.js';
import { type App, createApp } from '../server/app.js';
import { renderError } from '../server/markdown.js';
import type { Product } from '../server/product.js';
import { toCodedError } from '../server/run.js';
import { serveStdio } from '../server/transports.js';
import { envFilePaths, withEnvFiles } from '../settings/env-file.js';
import { type Environment, readSettings } from '../settings/settings.js';
import { quote } from '../text.js';
import { type Command, print } from './command.js';

interface CommandEntry {
  usage: string;
  about: string;
  /** Loaded on demand, so that serving stdio starts fast. */
  load(): Promise<Command>;
}

const COMMANDS: Record<string, CommandEntry> = {
  call: {
    usage: 'TOOL name=value… [--format text|json|csv] [--table NAME] [--estimate]',
    about: "Ask one question. --estimate prices it without spending; --help lists the tool's arguments.",
    load: async () => (await import('./call.js')).call,
  },
  tools: {
    usage: '[--format text|json]',
    about: 'List the tools.',
    load: async () => (await import('./call.js')).tools,
  },
  demo: {
    usage: '',
    about: 'Put questions to sample data, with no key.',
    load: async () => (await import('./demo.js')).demo,
  },
  doctor: {
    usage: '',
    about: 'Check Node, the settings, the key, the cache and Claude Desktop.',
    load: async () => (await import('./doctor.js')).doctor,
  },
  install: {
    usage: '[--config FILE] [--print [claude-desktop|claude-code|cursor|vscode]]',
    about: "Add the server to Claude Desktop. --print shows a client's snippet and changes nothing.",
    load: async () => (await import('./install/install.js')).install,
  },
  uninstall: {
    usage: '[--config FILE]',
    about: 'Remove the server from Claude Desktop.',
    load: async () => (await import('./install/install.js')).uninstall,
  },
  cache: {
    usage: 'status|clear',
    about: "Show or empty the cache. Clearing keeps the budget's count.",
    load: async () => (await import('./cache.js')).cache,
  },
  http: {
    usage: '[--host H] [--port N]',
    about: 'Serve Streamable HTTP, by default on 127.0.0.1:3000.',
    load: async () => (await import('./http.js')).http,
  },
};

function help({ name, description }: Product): undefined {
  const entries = Object.entries(COMMANDS).map(
    ([word, { usage, about }]) => `  ${name} ${word}${usage && ` ${usage}`}\n      ${about}`,
  );
  return print(
    description,
    '',
    'Usage:',
    `  ${name}\n      Serve MCP over stdio.`,
    ...entries,
    `  ${name} --help | --version`,
  );
}

const stdio: Command = async ({ start }) => {
  const app = await start();
  const { api } = app.product;
  if (api.key && !app.settings.apiKey) app.log('warn', `No ${api.name} key is set. ${howToGetKey(api, app.settings)}`);
  await serveStdio(app);
  return 0;
};

async function dispatch(product: Product, [word, ...argv]: string[], apps: App[]): Promise<number | undefined> {
  const wantsHelp = (words: string[]): boolean => words.includes('--help') || words.includes('-h');
  if (word === '--version' || word === '-v') return print(product.version);
  if (word === 'help' || wantsHelp([word ?? '', ...(word === 'call' ? argv.slice(0, 1) : argv)])) return help(product);
  if (word !== undefined && !Object.hasOwn(COMMANDS, word)) {
    throw invalidInput(`No command is called ${quote(word)}. Commands: ${Object.keys(COMMANDS).join(', ')}.`);
  }
  const command = (await COMMANDS[word ?? '']?.load()) ?? stdio;
  const entryFile = realpathSync(process.argv[1] ?? '.');
  const envFiles = envFilePaths(product, process.env, dirname(dirname(entryFile)));
  const env = await withEnvFiles(process.env, envFiles);
  async function start(overrides?: Environment): Promise<App> {
    const app = await createApp(product, readSettings(product, { ...env, ...overrides }));
    apps.push(app);
    return app;
  }
  return command({ product, argv, entryFile, envFiles, env, start });
}

/** Runs the command that the process was started with, and exits with its code. */
export async function runCli(product: Product): Promise<never> {
  const apps: App[] = [];
  // A reader that has gone, such as `head`, is no reason to crash.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const exitCode = await dispatch(product, process.argv.slice(2), apps).catch((error) => {
    const coded = toCodedError({ log: createLog('error') }, error);
    process.stderr.write(`${renderError(coded)}\n`);
    return ERROR_CODES[coded.code].exitCode;
  });
  await Promise.race([Promise.all(apps.map((app) => app.client.close())), sleep(2000)]);
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
  );
  process.exit(exitCode ?? 0);
}
