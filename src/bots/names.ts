const NAMES =
  'Ada Ben Cy Dee Eli Fay Gus Hana Ivo Jo Kit Lev Mia Ned Oli Pia Quin Raj Sol Tia Uma Vic Wen Xan Yui Zed'.split(' ');

/** Two names that differ only in case would be mistaken for each other on screen. */
export function nameKey(name: string): string {
  return name.toLowerCase();
}

/** `count` different names for bots, none of them already `taken`. */
export function botNames(count: number, taken: readonly string[]): string[] {
  const used = new Set(taken.map(nameKey));
  const names: string[] = [];
  for (let index = 0; names.length < count; index++) {
    const lap = Math.floor(index / NAMES.length);
    const name = `${NAMES[index % NAMES.length]}${lap === 0 ? '' : lap + 1}`;
    if (!used.has(nameKey(name))) names.push(name);
  }
  return names;
}
