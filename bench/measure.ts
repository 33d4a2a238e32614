import { existsSync, readFileSync } from 'node:fs';

export interface Figure {
  name: string;
  measured: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

export function percentile(samples: number[], share: number): number {
  return samples.toSorted((one, other) => one - other)[
    Math.min(samples.length - 1, Math.floor(samples.length * share))
  ];
}

/** Milliseconds for one call: the quickest of many batches, since a shared machine only ever adds time. */
export function timeOf(work: () => unknown, batchMs = 40): number {
  const batch = () => {
    const start = performance.now();
    let calls = 0;
    do {
      work();
      calls++;
    } while (performance.now() - start < batchMs);
    return (performance.now() - start) / calls;
  };
  return Math.min(...Array.from({ length: 25 }, batch));
}

/** The most memory that a process has held, in MB. Only Linux reports it so; elsewhere it is NaN. */
export function peakMemory(pid: number): number {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? Number(/VmHWM:\s+(\d+)/.exec(readFileSync(status, 'utf8'))[1]) / 1024 : NaN;
}

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Milliseconds from each key to the first bytes of its frame, through a real pseudo-terminal. */
export async function keyTimes(running, keys: string[], gap = 15): Promise<number[]> {
  const times = [];
  for (const key of keys) {
    await pause(gap);
    const start = performance.now();
    await new Promise<void>((resolve) => {
      const listening = running.child.onData(() => {
        listening.dispose();
        resolve();
      });
      running.press(key);
    });
    times.push(performance.now() - start);
  }
  return times;
}
