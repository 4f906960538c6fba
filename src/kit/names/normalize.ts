/** Lower-case words without accents or punctuation. "&" and "and" vanish, so "A&M" and "A and M" agree. */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/&#39;|&apos;|[\p{M}'’‘ʻ`]/gu, '')
    .replace(/&amp;|&#38;|\band\b/g, ' ');
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The same for every spelling that differs only in case, accents, punctuation or spacing. */
export function keyOf(text: string): string {
  return wordsOf(text).join('');
}
