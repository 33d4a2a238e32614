import xterm from '@xterm/headless';

export const KEYS = {
  enter: '\r',
  esc: '\x1b',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  pageup: '\x1b[5~',
  pagedown: '\x1b[6~',
  tab: '\t',
  backspace: '\x7f',
  'ctrl+c': '\x03',
};

/** A real terminal emulator, with a way to wait for what it shows. */
export function createEmulator(cols = 80, rows = 24) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const waiting = new Set<() => void>();
  const rowsOf = (buffer, first, count) =>
    Array.from({ length: count }, (_, row) => buffer.getLine(first + row).translateToString(true));
  const emulator = {
    terminal,
    output: '',
    write(data) {
      emulator.output += data;
      terminal.write(data, () => waiting.forEach((check) => check()));
    },
    parsed: () => new Promise<void>((resolve) => terminal.write('', resolve)),
    lines: () => rowsOf(terminal.buffer.active, terminal.buffer.active.baseY, terminal.rows),
    screen: () => emulator.lines().join('\n'),
    /** The screen as running text, so that a match does not depend on where lines break. */
    text: () => emulator.screen().replace(/[\s│]+/g, ' '),
    scrollback: () => rowsOf(terminal.buffer.normal, 0, terminal.buffer.normal.length).join('\n'),
    restored: () =>
      terminal.buffer.active.type === 'normal' &&
      terminal.modes.wraparoundMode &&
      emulator.output.lastIndexOf('\x1b[?25h') > emulator.output.lastIndexOf('\x1b[?25l'),
    until(pattern: string | RegExp, patience = 60_000) {
      return new Promise<string>((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`Never saw ${pattern} in:\n${emulator.screen()}`)), patience);
        const check = () => {
          const text = emulator.text();
          if (!(typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text))) return;
          clearTimeout(timer);
          waiting.delete(check);
          resolve(text);
        };
        waiting.add(check);
        check();
      });
    },
  };
  return emulator;
}
