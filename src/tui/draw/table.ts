import { dim, fit, type Line, type Span, widthOf } from './line.js';

export interface Column {
  readonly heading: string;
  readonly right?: boolean;
}

export type Cell = Span | string;

/** The heading line, then a line for each row. If it is too wide, the widest column of text gives way. */
export function tableLines(
  columns: readonly Column[],
  rows: readonly (readonly Cell[])[],
  width = Infinity,
  gap = '  ',
): Line[] {
  const all = [columns.map(({ heading }) => dim(heading)), ...rows];
  const widths = columns.map((_, place) =>
    all.reduce((widest, row) => Math.max(widest, widthOf([row[place] ?? ''])), 0),
  );
  const spare = widths.reduce((room, taken) => room - taken, width - gap.length * (columns.length - 1));
  for (let over = -spare; over > 0; over--) {
    const widest = widths.indexOf(Math.max(...widths.filter((_, place) => !columns[place]!.right)));
    if (!(widths[widest]! > 4)) break;
    widths[widest]!--;
  }
  return all.map((row) =>
    columns.flatMap(({ right }, place) => [
      place > 0 ? gap : '',
      ...fit([row[place] ?? ''], widths[place]!, right ? 'right' : 'left'),
    ]),
  );
}

export const left = (heading: string): Column => ({ heading });
export const right = (heading: string): Column => ({ heading, right: true });
