// How a workload's cost may change with the chain, the layout or the text.

import { crossing, replay } from '../scripts/emulator/models.mjs';
import { proportional } from './font.mjs';
import { measure } from './measure.mjs';
import { MESSAGE, pass } from './pictures.mjs';
import { profile } from './symbols.mjs';

// As in src/lib.rs.
export const CHIPS = 4;
const LONG_CHAIN = 40;

/** How many times the cycles each comparison allows. */
const MOST = { longChain: 11, longText: 1.05 };

/**
 * @typedef {object} Subject a workload that has been measured
 * @property {import('./workloads.mjs').Workload} workload
 * @property {import('./measure.mjs').Measurement} ours
 * @property {boolean} profiling
 *
 * @typedef {object} Comparison
 * @property {string} [program] what it runs, if that is not the workload's own program
 * @property {string} [feature] what that is built with
 * @property {(elf: string, subject: Subject) => (string | false | undefined)[]} judge prints its
 *   figures, and returns its complaints
 */

/**
 * The pictures of a trace on the workload's display.
 * @type {(workload: import('./workloads.mjs').Workload, chips: number, trace: string[]) => string[]}
 */
export const pictures = ({ display }, chips, trace) => replay(display === 'boards' ? [display, chips] : (display ?? chips), trace);

/** @type {(figures: string, ratio: number, most?: number) => string | false} */
function report(figures, ratio, most = Infinity) {
  const line = `${figures}: ${ratio.toFixed(2)}×`;
  console.error(`#   ${line}`);
  return ratio > most && `${line}, over ${most}×`;
}

/**
 * Ten times the chips, for the first `limit` updates or else all.
 * @type {(limit?: number) => Comparison}
 */
export const longChain = (limit) => ({
  feature: 'long-chain',
  judge(elf, { workload, ours }) {
    const { cycles, ram, stack, trace } = measure(elf, { limit });
    const figures = `${cycles.toFixed(0)} cycles on ${LONG_CHAIN} chips (RAM ${ram} B, peak stack ${stack} B) against ${CHIPS}`;
    const wrong = workload.check(pictures(workload, LONG_CHAIN, trace), { chips: LONG_CHAIN, limit });
    return [report(figures, cycles / ours.cycles, MOST.longChain), wrong && `on ${LONG_CHAIN} chips, ${wrong}`];
  },
});

/**
 * Every wiring in every rotation against FC-16, all in one program and for the first `limit` updates.
 * The ratio has no limit.
 * @type {(limit: number) => Comparison}
 */
export const layouts = (limit) => ({
  feature: 'any-layout',
  judge(elf, { workload, profiling }) {
    const runs = Array.from({ length: 32 }, (_, setting) => {
      const [wiring, turns] = [setting % 8, setting >> 3];
      const name = `Wiring::ALL[${wiring}] at ${90 * turns}°`;
      const { trace, ...cost } = measure(elf, { setting, limit });
      const wrong = workload.check(replay([CHIPS, wiring, turns], trace), { chips: CHIPS, limit });
      return { ...cost, name, wrong: wrong && `with ${name}, ${wrong}` };
    });
    const [fc16, slowest] = [runs[2], runs.reduce((a, b) => (b.cycles > a.cycles ? b : a))];
    const [slow, usual] = [slowest, fc16].map(({ cycles, wire }) => `${cycles.toFixed(0)} cycles (wire ${wire.toFixed(1)})`);
    report(`${slow} with ${slowest.name}, the slowest layout, against ${usual} with FC-16`, slowest.cycles / fc16.cycles);
    if (profiling) console.error(`\n${profile(elf, slowest.flash, slowest.profile)}`);
    return [runs.find(({ wrong }) => wrong)?.wrong];
  },
});

/**
 * Scrolling in columns 3 to 28 and rows 1 to 7. It has no limit.
 * @type {Comparison}
 */
export const area = {
  program: 'area',
  judge(elf, { ours }) {
    const { cycles, trace } = measure(elf);
    report(`${cycles.toFixed(0)} cycles in an unaligned area against the whole panel`, cycles / ours.cycles);
    const lowered = Buffer.from(proportional(MESSAGE), 'hex').map((column) => column << 1).toString('hex');
    const check = pass(() => crossing(lowered, 26).map((picture) => `000000${picture}000000`));
    const wrong = check(replay(CHIPS, trace), { chips: CHIPS });
    return [wrong && `in an area, ${wrong}`];
  },
};

const LENGTHS = [100, 10_000];

/**
 * The mean step of a marquee on a long text against a short one.
 * @type {Comparison}
 */
export const longText = {
  program: 'bounce',
  judge(elf) {
    const [short, long] = LENGTHS.map((setting) => measure(elf, { setting }).cycles);
    const figures = `a step of ${long.toFixed(0)} cycles in ${LENGTHS[1]} characters against ${short.toFixed(0)} in ${LENGTHS[0]}`;
    return [report(figures, long / short, MOST.longText)];
  },
};
