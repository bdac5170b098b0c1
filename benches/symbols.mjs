// What an image is made of, read with binutils.

import { execFileSync } from 'node:child_process';

/** What a driver should not bring into an image. Names are matched after demangling. */
const UNWANTED = {
  'a panic path': /panic|rust_begin_unwind|_fail(ed)?\b/,
  'core::fmt': /core::fmt/,
  'a float routine': /__aeabi_(c?[fd]|u?[il]2[fd])|^__\w+[sd]f([23]|[sd]i)?$|::float::|\bf(32|64)\b/,
};

/** @type {(command: string, args: string[], input?: string) => string} */
const output = (command, args, input) => execFileSync(command, args, { input, encoding: 'utf8', maxBuffer: Infinity });

/** @type {(elf: string) => {address: number, size: number, name: string}[]} */
function symbols(elf) {
  const rows = [...output('nm', ['--demangle', '--print-size', elf]).matchAll(/^(\w{8}) (\w{8}) \w (.*)$/gm)];
  if (rows.length === 0) throw new Error(`${elf} has no symbols`);
  // Bit 0 of a function's address only marks it as Thumb code.
  return rows.map(([, address, size, name]) => ({ address: parseInt(address, 16) & ~1, size: parseInt(size, 16), name }));
}

/**
 * A complaint for each unwanted symbol that `elf` has and `baseline` has not, but for the kinds in `mayLink`.
 * @type {(elf: string, baseline?: string, mayLink?: string[]) => string[]}
 */
export function unwantedSymbols(elf, baseline, mayLink = []) {
  const allowed = new Set(baseline && symbols(baseline).map(({ name }) => name));
  const names = symbols(elf).map(({ name }) => name).filter((name) => !allowed.has(name));
  return Object.entries(UNWANTED).filter(([what]) => !mayLink.includes(what)).flatMap(([what, pattern]) =>
    names.filter((name) => pattern.test(name)).map((name) => `links ${what}: ${name}`),
  );
}

/**
 * Cycles per update and bytes by symbol, then by the function and the line they were inlined from.
 * @type {(elf: string, flash: number, cyclesAt: Map<number, number>) => string}
 */
export function profile(elf, flash, cyclesAt) {
  const all = symbols(elf);
  const halfwords = all.flatMap(({ address, size, name }) =>
    Array.from({ length: Math.ceil(size / 2) }, (_, i) => ({ address: address + 2 * i, symbol: name })),
  );
  const addresses = halfwords.map(({ address }) => address.toString(16)).join('\n');
  const stacks = output('addr2line', ['-Cfia', '-e', elf], addresses).split(/^0x\w+\n/m).slice(1);
  const costs = halfwords.map(({ address, symbol }, i) => {
    // The innermost frame that is not the standard library's is the one that can be changed.
    const frames = [...stacks[i].matchAll(/^(.*)\n(.*)$/gm)];
    const [, name, line] = frames.find(([, , file]) => !/\/library\/|^\?\?|^:/.test(file)) ?? ['', symbol, symbol];
    return { symbol, name, line: line.replace(/^.*\/([^/]+\/src\/)/, '$1'), cycles: cyclesAt.get(address) ?? 0 };
  });

  /** @type {(title: string, key: 'symbol' | 'name' | 'line', rows?: number) => string} */
  const table = (title, key, rows) => {
    const totals = new Map();
    for (const cost of costs) {
      const [cycles, bytes] = totals.get(cost[key]) ?? [0, 0];
      totals.set(cost[key], [cycles + cost.cycles, bytes + 2]);
    }
    const lines = [...totals]
      .sort(([, a], [, b]) => b[0] - a[0] || b[1] - a[1])
      .slice(0, rows)
      .map(([name, [cycles, bytes]]) => `${cycles.toFixed(1).padStart(10)}${String(bytes).padStart(7)}  ${name}`);
    return [`    cycles  bytes  ${title}`, ...lines, ''].join('\n');
  };
  const unnamed = `${flash - 2 * costs.length} bytes have no symbol: constants and padding\n`;
  return [table('symbol', 'symbol') + unnamed, table('function', 'name'), table('line', 'line', 20)].join('\n');
}
