import { resolve } from 'node:path';
import pty from '@lydell/node-pty';
import { createEmulator, KEYS } from './emulator.js';

export const CLINCH = resolve('dist/clinch.js');

export function spawnInTerminal(file, args, { env = {}, cwd = undefined, cols = 80, rows = 24 } = {}) {
  const emulator = createEmulator(cols, rows);
  const child = pty.spawn(file, args, {
    name: 'xterm-256color',
    cols,
    rows,
    cwd,
    env: { ...process.env, NO_COLOR: '', ...env },
  });
  child.onData(emulator.write);
  let running = true;
  const exited = new Promise<number>((done) =>
    child.onExit(({ exitCode }) => {
      running = false;
      void emulator.parsed().then(() => done(exitCode));
    }),
  );
  return Object.assign(emulator, {
    child,
    exited,
    press: (...keys: string[]) => child.write(keys.map((key) => KEYS[key] ?? key).join('')),
    resize(columns, height) {
      emulator.terminal.resize(columns, height);
      child.resize(columns, height);
    },
    async stop() {
      if (running) child.kill(process.platform === 'win32' ? undefined : 'SIGKILL');
      await exited;
    },
  });
}
