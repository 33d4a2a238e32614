import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { CLINCH, spawnInTerminal } from './pty.js';

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'clinch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function tempFile(name, content, folder = tempFolder()) {
  writeFileSync(resolve(folder, name), content);
  return resolve(folder, name);
}

/** The built command, with no terminal. */
export function clinch(args, { input = '', env = {}, cwd = undefined } = {}) {
  const options = {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, CLINCH_HOME: tempFolder(), ...env },
  } as const;
  return spawnSync(process.execPath, [CLINCH, ...args], options);
}

/** The built command, in a pseudo-terminal. */
export function clinchInTerminal(args, { env = {}, cwd = undefined } = {}) {
  const running = spawnInTerminal(process.execPath, [CLINCH, ...args], {
    cwd,
    env: { CLINCH_HOME: tempFolder(), ...env },
  });
  onTestFinished(() => running.stop());
  return running;
}
