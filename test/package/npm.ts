import { expect } from 'vitest';
import { exec } from '../support/process.js';

/** Runs a program that must succeed, and gives its output. */
export async function succeed(command, args, cwd, env) {
  const { code, stdout, stderr } = await exec(command, args, { cwd, env: { ...process.env, ...env } });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** The npm that is running these tests, without the shell that its shim needs on Windows. */
export const npm = (args, cwd, env) => succeed(process.execPath, [process.env.npm_execpath, ...args], cwd, env);
