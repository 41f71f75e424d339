// Numbers that follow from a text. Handed-in files are judged by them, so they never change.

/** FNV-1a over UTF-8. */
export function hashOf(text: string): number {
  const mix = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);
  return new TextEncoder().encode(text).reduce(mix, 0x811c9dc5) >>> 0;
}

/** MurmurHash3's last stage, in which each bit affects all others. */
function scrambled(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

export function shuffled<T>(items: T[], seed: number): T[] {
  return items
    .map((item, index) => ({ item, key: scrambled(scrambled(seed) + index) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
