import type { Line, Span, Style } from './line.js';

/** A row of single cells to draw on in any order. What falls outside it is dropped. */
export class Strip {
  private readonly cells: Span[];

  constructor(readonly width: number) {
    this.cells = Array.from({ length: Math.max(0, width) }, () => ({ text: ' ' }));
  }

  put(column: number, text: string, style: Style = {}): this {
    for (let offset = 0; offset < text.length; offset++) {
      if (this.cells[column + offset]) this.cells[column + offset] = { ...style, text: text[offset]! };
    }
    return this;
  }

  fill(from: number, to: number, mark: string, style: Style = {}): this {
    return this.put(from, mark.repeat(Math.max(0, Math.min(to, this.width) - from + 1)), style);
  }

  /** Whether `length` cells from `start` are inside the strip, blank, and touch nothing. */
  isFree(start: number, length: number): boolean {
    const around = this.cells.slice(Math.max(0, start - 1), start + length + 1);
    return start >= 0 && start + length <= this.width && around.every((cell) => cell.text === ' ');
  }

  /** Puts a label as near `column` as fits, unless it would touch what is already there. */
  label(column: number, text: string, style: Style = {}): this {
    const start = Math.max(0, Math.min(column, this.width - text.length));
    return this.isFree(start, text.length) ? this.put(start, text, style) : this;
  }

  line(): Line {
    const spans: Span[] = [];
    for (const cell of this.cells) {
      const last = spans.at(-1);
      const joins = last && last.tone === cell.tone && last.bold === cell.bold && last.inverse === cell.inverse;
      if (joins) spans[spans.length - 1] = { ...last, text: last.text + cell.text };
      else spans.push(cell);
    }
    return spans;
  }
}
