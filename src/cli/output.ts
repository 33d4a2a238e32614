import type { Command } from 'commander';
import type { ReactNode } from 'react';
import { InputError } from '../auction/input-error.js';
import { clamp } from '../auction/market.js';
import type { Line } from '../tui/draw/line.js';
import { type Look, paint } from '../tui/draw/paint.js';

export function lookOf(command: Command): Look {
  const { ascii, color, animation } = command.optsWithGlobals<{
    ascii?: boolean;
    color: boolean;
    animation: boolean;
  }>();
  const { NO_COLOR, TERM } = process.env;
  return {
    ascii: ascii === true,
    colour: color && !NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY === true,
    animate: animation,
  };
}

export function requireTerminal(instead = 'Run it in one, or use "clinch run FILE", which needs none.'): void {
  if (process.stdin.isTTY && process.stdout.isTTY) return;
  throw new InputError(`this needs an interactive terminal, and input or output is not one. ${instead}`);
}

/** Takes over the terminal. Ink is loaded only now, since most commands never draw. */
export async function showApp(command: Command, load: () => Promise<ReactNode>): Promise<void> {
  requireTerminal();
  const [{ runOnTerminal }, app] = await Promise.all([import('../tui/terminal/local.js'), load()]);
  await runOnTerminal(app, lookOf(command));
}

export function outputWidth(): number {
  return clamp((process.stdout.columns || 80) - 1, 60, 140);
}

export function printLines(lines: readonly Line[], look: Look): void {
  process.stdout.write(lines.map((line) => `${paint(line, look)}\n`).join(''));
}

export function printJson(data: unknown): void {
  process.stdout.write(`${JSON.stringify(data)}\n`);
}
