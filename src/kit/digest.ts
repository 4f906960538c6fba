import { createHash } from 'node:crypto';

/** A short name for any text, safe in a file name. Also detects damage; it is not a signature. */
export function digest(text: string, length = 32): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
