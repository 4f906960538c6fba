import { expect, test } from 'vitest';
import { aligned, csv } from '../../../src/kit/cli/formats.js';

test('CSV cells are safe for spreadsheets, and numbers stay numbers', () => {
  const cells = ['=1+1', '+x', '-x', '@x', ' =x', 'a,"b"\nc', -3.5, null, true];
  expect(csv({ columns: ['=name'], rows: cells.map((cell) => [cell]) })).toBe(
    `'=name\n'=1+1\n'+x\n'-x\n'@x\n' =x\n"a,""b""\nc"\n-3.5\n\ntrue`,
  );
});

test('columns align, numbers to the right, with no control characters', () => {
  expect(
    aligned([
      ['name', 'n'],
      ['a\u001bb', 100],
      ['longer', 2],
    ]),
  ).toBe('name      n\na b     100\nlonger    2');
});
