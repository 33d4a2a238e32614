import { spawnSync } from 'node:child_process';
import { CLINCH, spawnInTerminal } from '../test/support/pty.js';
import { type Figure, keyTimes, peakMemory, percentile } from './measure.js';

async function timeUntil(args: string[], shown: string): Promise<number> {
  const start = performance.now();
  const running = spawnInTerminal(process.execPath, args);
  await new Promise((resolve) => {
    running.child.onData(() => running.output.includes(shown) && resolve(undefined));
  });
  const taken = performance.now() - start;
  await running.stop();
  return taken;
}

export async function screen(): Promise<Figure[]> {
  const [bare, play, menu] = [[], [], []];
  for (let run = 0; run < 15; run++) {
    const start = performance.now();
    spawnSync(process.execPath, ['-e', '0']);
    bare.push(performance.now() - start);
    play.push(await timeUntil([CLINCH, 'play', '--seed', 'bench'], 'Your private card'));
    menu.push(await timeUntil([CLINCH], 'Quick play'));
  }
  const game = spawnInTerminal(process.execPath, [CLINCH, 'play', '--seed', 'bench', '--no-animation']);
  await game.until('Your private card');
  const times = await keyTimes(game, [
    ...Array(100).fill('right'),
    'enter',
    ...Array(10).fill('left'),
    'enter',
    'enter',
    'enter',
    'w',
    ...Array(150).fill('left'),
  ]);
  const memory = peakMemory(game.child.pid);
  await game.stop();
  const overBare = (samples) => percentile(samples, 0.5) / percentile(bare, 0.5);
  return [
    { name: 'first frame of clinch play, over node -e 0', measured: overBare(play), unit: 'x', atMost: 6 },
    { name: 'first frame of the menu, over node -e 0', measured: overBare(menu), unit: 'x', atMost: 6 },
    { name: 'key to frame, p95', measured: percentile(times, 0.95), unit: 'ms', atMost: 16 },
    { name: 'peak memory of a game', measured: memory, unit: 'MB', atMost: 150 },
  ];
}
