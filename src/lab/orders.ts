export function factorial(count: number): number {
  return count < 2 ? 1 : count * factorial(count - 1);
}

/** Rearranges `items` in place into every order in turn (Heap's method), and yields how many have been seen. */
export function* everyOrder(items: unknown[]): Generator<number, void, void> {
  const swaps = items.map(() => 0);
  let seen = 1;
  yield seen;
  for (let place = 1; place < items.length;) {
    if (swaps[place]! >= place) {
      swaps[place++] = 0;
      continue;
    }
    const other = place % 2 === 0 ? 0 : swaps[place]!;
    [items[place], items[other]] = [items[other], items[place]];
    swaps[place]!++;
    place = 1;
    yield ++seen;
  }
}
