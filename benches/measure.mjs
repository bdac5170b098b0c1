// Runs one program on an emulated Cortex-M0+ and counts what it costs.

import { boot, flashImage } from '../scripts/emulator/pico.mjs';

// As in src/probe.rs.
const PORTS = 0x40070000;
const NAMES = ['byte', 'latch', 'start', 'updated', 'finish', 'din', 'clk', 'cs', 'rs'];

/** Far beyond the longest run: a program still running then has panicked or hung. */
const CYCLE_LIMIT = 2e9;

/**
 * @typedef {object} Measurement
 * @property {number} flash bytes in the whole image
 * @property {number} ram bytes in the driver and its view
 * @property {number} cycles mean for an update
 * @property {number} median cycles of the median update
 * @property {number} wire mean bytes sent for an update
 * @property {number} stack peak bytes, the driver included
 * @property {string[]} trace what the pins did, with a `look` after each update
 * @property {Map<number, number>} profile mean cycles for an update, by address
 */

/**
 * @param {string} elf
 * @param {{setting?: number, limit?: number}} [run] what `probe::setting` reads, and after how many
 *   updates to stop a program that has not finished
 * @returns {Measurement}
 */
export function measure(elf, { setting = 0, limit = Infinity } = {}) {
  const image = flashImage(elf);
  const mcu = boot(image, 0);
  const { core } = mcu;
  const trace = [];
  let [ram, bits, updates, clk, selected, finished] = [0, 0, 0, 0, false, false];
  /** The cycle count at the start, and after each update. */
  const marks = [];
  const cyclesAt = new Float64Array(image.length);

  /** @type {(offset: number, value: number) => void} */
  const writeUint32Atomic = (offset, value) => {
    const name = NAMES[offset / 4];
    if (name === 'start') {
      [ram, bits] = [value, 0];
      cyclesAt.fill(0);
      marks.push(core.cycles);
    } else if (name === 'updated') {
      finished = ++updates === limit;
      marks.push(core.cycles);
      trace.push('look');
    } else if (name === 'finish') {
      finished = true;
    } else if (name === 'byte') {
      if (!selected) trace.push('cs 0');
      selected = true;
      bits += 8;
      trace.push(`byte ${value}`);
    } else if (name === 'latch') {
      selected = false;
      trace.push('cs 1');
    } else {
      if (name === 'clk') [bits, clk] = [bits + (value > clk), value];
      trace.push(`${name} ${value}`);
    }
  };
  mcu.peripherals[PORTS >>> 12] = { writeUint32Atomic, readUint32: () => setting };

  const [base, top] = [core.VTOR, core.SP];
  let lowest = top;
  while (!finished) {
    const at = core.PC - base;
    const cycles = core.executeInstruction();
    cyclesAt[at] += cycles;
    lowest = Math.min(lowest, core.SP);
    if (core.cycles > CYCLE_LIMIT) throw new Error(`${elf} does not finish`);
  }
  if (updates === 0) throw new Error(`${elf} made no update`);

  const profile = new Map();
  cyclesAt.forEach((cycles, at) => cycles && profile.set(base + at, cycles / updates));
  const cycles = cyclesAt.reduce((sum, cycles) => sum + cycles) / updates;
  const median = marks.slice(1).map((mark, i) => mark - marks[i]).sort((a, b) => a - b)[updates >> 1];
  return { flash: image.length, ram, cycles, median, wire: bits / 8 / updates, stack: top - lowest, trace, profile };
}
