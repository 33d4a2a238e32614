/** An exact chance or amount. It need not be in lowest terms. */
export interface Ratio {
  readonly top: bigint;
  readonly bottom: bigint;
}

export function ratio(top: number, bottom: number): Ratio {
  return { top: BigInt(top), bottom: BigInt(bottom) };
}

export function isBelow(one: Ratio, other: Ratio): boolean {
  return one.top * other.bottom < other.top * one.bottom;
}

/** Its parts may each be far too large for a float. */
export function toNumber({ top, bottom }: Ratio): number {
  return Number((top << 400n) / bottom) / 2 ** 400;
}

const READABLE = 10n ** 6n;

/** Such as "4/15", where that is short enough to read. */
export function formatRatio(exact: Ratio): string {
  let [divisor, rest] = [exact.top, exact.bottom];
  // A short ratio needs few steps, so the search can stop early.
  for (let steps = 0; rest !== 0n && steps < 40; steps++) [divisor, rest] = [rest, divisor % rest];
  const bottom = rest === 0n ? exact.bottom / divisor : READABLE;
  if (bottom >= READABLE) return `about ${toNumber(exact).toPrecision(4)}`;
  return `${exact.top / divisor}${bottom === 1n ? '' : `/${bottom}`}`;
}
