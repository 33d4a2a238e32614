import { type Line, spanOf, type Tone } from './line.js';

export interface Look {
  readonly colour: boolean;
  readonly ascii: boolean;
  readonly animate: boolean;
}

/** Mid-tones of the 256-colour palette, which can be read on dark and light backgrounds alike. */
export const PALETTE: Record<Tone, number> = {
  dim: 244,
  accent: 32,
  you: 166,
  good: 28,
  bad: 197,
  watch: 244,
  test: 134,
  sell: 31,
};

// Each mark has a stand-in of the same width, so that a layout holds in ASCII.
const STAND_INS: Record<string, string> = {
  '-': '─╌–',
  '=': '━▀',
  '|': '│┃┊',
  '[': '├┣',
  ']': '┤┫',
  '+': '╭╮╰╯└┼✓',
  '*': '★●',
  '.': '·☆░▁',
  '#': '◆█▇▆▅▓',
  _: '▂▃▄',
  ':': '▒',
  '>': '❯▸→',
  '<': '◂←',
  '^': '↑▲',
  v: '↓▼',
  o: '○',
  x: '✗×',
  '~': '…',
  a: 'α',
  g: 'γ',
};
const STAND_IN = new Map(
  Object.entries(STAND_INS).flatMap(([plain, marks]) => Array.from(marks, (mark) => [mark, plain])),
);

/** People's own names are left as they typed them. */
export function toAscii(text: string): string {
  return text.replace(/[^ -~]/g, (mark) => STAND_IN.get(mark) ?? mark);
}

export function paint(line: Line, { colour, ascii }: Pick<Look, 'colour' | 'ascii'>): string {
  let painted = '';
  let [open, close] = ['', ''];
  for (const { text, tone, bold, inverse } of line.map(spanOf)) {
    if (text === '') continue;
    const codes = colour
      ? `${tone ? `\x1b[38;5;${PALETTE[tone]}m` : ''}${bold ? '\x1b[1m' : ''}${inverse ? '\x1b[7m' : ''}`
      : '';
    if (codes !== open) {
      painted += close + codes;
      open = codes;
      close = colour ? `${inverse ? '\x1b[27m' : ''}${bold ? '\x1b[22m' : ''}${tone ? '\x1b[39m' : ''}` : '';
    }
    painted += ascii ? toAscii(text) : text;
  }
  return (painted + close).trimEnd();
}
