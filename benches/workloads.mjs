// What each workload must show, and what it may cost.

import { changes, difference, replay, scrolled, typesetHcms } from '../scripts/emulator/models.mjs';

// As in src/lib.rs.
const UPDATES = 1000;
const MESSAGE = 'The quick brown fox jumps over the lazy dog';

/** Programs named `*_40` run on this many modules, and may take this many times the cycles of four. */
export const LONG_CHAIN = { modules: 40, cycles: 11 };

/** A step of the marquee in the second program may take this many times the cycles of the first. */
export const LONG_TEXT = { programs: ['bounce_100', 'bounce_10000'], cycles: 1.05 };

/**
 * @typedef {object} Workload
 * @property {string} peer the crate that it is compared with
 * @property {{flash: number, ram: number, cycles: number, wire: number}} limits flash and cycles
 *   as multiples of the peer's, the others in bytes
 * @property {(trace: string[], modules: number, peerTrace: string[]) => string | undefined} wrongPicture
 * @property {boolean} [scales] whether it also runs on the long chain
 * @property {boolean} [marquee] whether the long text is measured with it
 * @property {string} [baseline] a program without a driver, whose symbols ours may share
 */

/** @type {(picture: (i: number) => string) => string[]} */
const everyUpdate = (picture) => Array.from({ length: UPDATES }, (_, i) => picture(i));

const counts = everyUpdate((i) => String(i).padStart(8));

/** @type {(i: number) => string} */
function onePixel(i) {
  const columns = Buffer.alloc(32);
  columns[i % 32] = 1 << (Math.floor(i / 32) % 8);
  return columns.toString('hex');
}

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  counter: {
    peer: 'max7219',
    limits: { flash: 1, ram: 48, cycles: 0.6, wire: 2.3 },
    wrongPicture: (trace) => difference(replay('board', trace), counts),
  },
  pixel: {
    peer: 'max7219-display',
    limits: { flash: 1, ram: 136, cycles: 0.2, wire: 8.1 },
    wrongPicture: (trace, modules) => difference(replay(modules, trace), everyUpdate(onePixel)),
  },
  fill: {
    peer: 'max7219-display',
    limits: { flash: 1, ram: 136, cycles: 0.3, wire: 64 },
    wrongPicture: (trace, modules) =>
      difference(
        replay(modules, trace),
        everyUpdate((i) => (i % 2 ? '00' : 'ff').repeat(8 * modules)),
      ),
    scales: true,
  },
  clock: {
    peer: 'max7219-display',
    limits: { flash: 1, ram: 136, cycles: 0.85, wire: 6.4 },
    wrongPicture: (trace, modules, peerTrace) => difference(replay(modules, trace), replay(modules, peerTrace)),
    baseline: 'clock_bare',
  },
  scroll: {
    peer: 'max7219-display',
    limits: { flash: 0.8, ram: 136, cycles: 0.04, wire: 64 },
    wrongPicture: (trace, modules) => {
      const [shown, wanted] = [replay(modules, trace), scrolled(MESSAGE.repeat(modules / 4), modules)];
      // A blank step at either end is fair; more idle ones would flatter the means.
      if (shown.length > wanted.length + 2) return `${shown.length} steps for ${wanted.length} columns`;
      return difference(changes(shown), changes(wanted));
    },
    scales: true,
    marquee: true,
  },
  hcms: {
    peer: 'hcms-29xx',
    limits: { flash: 1, ram: 104, cycles: 0.5, wire: 40 },
    wrongPicture: (trace) => difference(replay('hcms', trace), typesetHcms(counts)),
  },
};
