import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { errorCode } from './file-errors.js';

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // On Linux a killed process lingers until its parent collects it.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isHeld(path: string, pid: number): boolean {
  const madeAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  // After a restart, the number may belong to some other process.
  return madeAt !== undefined && madeAt > Date.now() - uptime() * 1000 - 60_000 && isRunning(pid);
}

export type Lock = { readonly release: () => void } | { readonly heldBy: string };

/**
 * Each contender leaves a file of its own and then looks for others, so at most one finds none. A file names its
 * process, and so a lock dies with it: libraries that wait for a lock to go stale would delay a restart after a crash.
 */
export function tryLock(folder: string, name: string): Lock {
  const mine = `${name}.${process.pid}.${randomBytes(4).toString('hex')}.lock`;
  const release = (): void => rmSync(join(folder, mine), { force: true });
  writeFileSync(join(folder, mine), '');
  for (const file of readdirSync(folder)) {
    const [prefix, pid, , suffix] = file.split('.');
    if (file === mine || prefix !== name || suffix !== 'lock') continue;
    const path = join(folder, file);
    if (isHeld(path, Number(pid))) {
      release();
      return { heldBy: path };
    }
    rmSync(path, { force: true });
  }
  return { release };
}
