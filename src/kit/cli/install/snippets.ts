import type { ServerEntry } from './desktop-config.js';

interface Snippet {
  /** Where it goes. */
  place: string;
  text(name: string, entry: Required<ServerEntry>): string;
}

const json = (value: object): string => JSON.stringify(value, null, 2);

function shellWord(text: string): string {
  if (/^[\w./:=,@+-]+$/.test(text)) return text;
  return process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

export const SNIPPETS: Record<string, Snippet> = {
  'claude-desktop': {
    place: 'claude_desktop_config.json',
    text: (name, entry) => json({ mcpServers: { [name]: entry } }),
  },
  'claude-code': {
    place: 'a terminal',
    text(name, { command, args, env }) {
      const variables = Object.entries(env).flatMap(([variable, value]) => ['--env', `${variable}=${value}`]);
      return ['claude', 'mcp', 'add', name, '--scope', 'user', ...variables, '--', command, ...args]
        .map(shellWord)
        .join(' ');
    },
  },
  cursor: { place: '~/.cursor/mcp.json', text: (name, entry) => json({ mcpServers: { [name]: entry } }) },
  vscode: {
    place: '.vscode/mcp.json',
    text: (name, entry) => json({ servers: { [name]: { type: 'stdio', ...entry } } }),
  },
};
