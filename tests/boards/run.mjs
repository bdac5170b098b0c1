// Builds, runs and judges the board examples and the AVR programs. Started by ./run.

import assert from 'node:assert/strict';
import { buildAvr, nameOf } from '../../emulator/avr/build.mjs';
import { cross } from '../../emulator/cross.mjs';
import { difference, replay } from '../../emulator/models.mjs';
import { recordArduino } from '../../emulator/pins/arduino.mjs';
import { recordEsp32c3 } from '../../emulator/pins/esp32c3.mjs';
import { recordNucleo } from '../../emulator/pins/nucleo.mjs';
import { recordPico } from '../../emulator/pins/pico.mjs';
import { BUILDS, badPatterns, forEachBuild } from './avr-builds.mjs';
import { avrPrograms, hostLines, testAvr } from './avr.mjs';
import { choose } from './choice.mjs';
import { PROGRAMS } from './programs.mjs';
import { checkTimes, limits } from './timing.mjs';

/** @typedef {import('./programs.mjs').Program} Program */
/** @typedef {import('../../emulator/pins/recording.mjs').Recording} Recording */

/**
 * Builds and tests the programs of each board.
 * @type {Record<string, (board: string) => Promise<void>>}
 */
const BOARDS = {
  pico: (board) => testExample(board, 'thumbv6m-none-eabi', (elf, program) => check(program, recordPico(elf, program))),
  'pico-embassy': (board) => testExample(board, 'thumbv6m-none-eabi', testEmbassy),
  'nucleo-f401re': (board) => testExample(board, 'thumbv7em-none-eabihf', testNucleo),
  'esp32-c3': (board) => testExample(board, 'riscv32imc-unknown-none-elf', (elf, program) => check(program, recordEsp32c3(elf, program))),
  uno: (board) => testArduino(board, 'atmega328p'),
  mega: (board) => testArduino(board, 'atmega2560', 'mega'),
  avr: testAvrPrograms,
};

const chosen = choose(process.argv.slice(2), {
  board: Object.keys(BOARDS),
  program: [...Object.values(PROGRAMS).flatMap(Object.keys), ...avrPrograms()],
  build: BUILDS.map(nameOf),
});
const chosenBuilds = BUILDS.filter((build) => chosen.build(nameOf(build)));

let passed = 0;
let failed = 0;

/**
 * Runs a test, which throws or gives a summary, and prints its result.
 * @type {(title: string, test: () => string | Promise<string>) => Promise<void>}
 */
async function report(title, test) {
  try {
    console.log(`ok      ${title}: ${await test()}`);
    passed++;
  } catch (error) {
    console.log(`FAILED  ${title}: ${error.message}`);
    failed++;
  }
}

/** @type {(board: string, target: string, test: (elf: string, program: Program) => string | Promise<string>) => Promise<void>} */
async function testExample(board, target, test) {
  const names = Object.keys(PROGRAMS[board]).filter(chosen.program);
  if (names.length === 0) return;
  const built = await cross(`../../examples/${board}`, target, names);
  for (const name of names) await report(`${board} ${name}`, () => test(`${built}/${name}`, PROGRAMS[board][name]));
}

/** @type {(elf: string, program: Program) => string} */
function testEmbassy(elf, program) {
  const recording = recordPico(elf, program);
  assert(recording.blinks >= program.seconds, 'the other task did not blink the LED each second');
  assert(recording.asleep > 0.8, `the core slept for only ${(100 * recording.asleep).toFixed(0)}% of the time`);
  assert(recording.logged > 0, 'defmt logged nothing');
  return check(program, recording);
}

/** @type {(elf: string, program: Program) => Promise<string>} */
async function testNucleo(elf, program) {
  const { display, pictures } = program;
  /** @type {(trace: string[]) => boolean} */
  const enough = (trace) => find(pictures, replay(display, trace)).length === pictures.length;
  return check(program, await recordNucleo(elf, display === 'hcms', enough));
}

/** @type {(board: string, chip: string, features?: string) => Promise<void>} */
async function testArduino(board, chip, features) {
  const names = Object.keys(PROGRAMS[board]).filter(chosen.program);
  if (names.length === 0) return;
  const builds = chosenBuilds.filter((build) => build.chip === chip && ['s', 'z'].includes(build.level));
  await forEachBuild(builds, async (build) => {
    for (const [name, files] of await buildAvr('../../examples/uno', names, build, features)) {
      await report(`${board} ${name} ${nameOf(build)}`, () => testArduinoProgram(chip, files, PROGRAMS[board][name]));
    }
  });
}

/** @type {(chip: string, files: import('../../emulator/avr/build.mjs').Files, program: Program) => string} */
function testArduinoProgram(chip, files, program) {
  const { flash, freeRam, ...recording } = recordArduino(chip, files.elf, program);
  const summary = check(program, recording);
  const faults = badPatterns(files);
  assert(faults.length === 0, faults.join('\n        '));
  return `${summary}\n        ${flash} B of flash, ${freeRam} B of RAM free`;
}

/** @type {() => Promise<void>} */
async function testAvrPrograms() {
  const names = avrPrograms().filter(chosen.program);
  if (names.length === 0) return;
  const wanted = await hostLines(names);
  await forEachBuild(chosenBuilds, async (build) => {
    for (const [name, files] of await buildAvr('../avr', names, build)) {
      await report(`avr ${name} ${nameOf(build)}`, () => testAvr(name, build.chip, files, wanted.get(name), PROGRAMS.avr[name]));
    }
  });
}

/**
 * Where each wanted picture is shown, in order, as far as they are. Others may lie between them,
 * because a flush changes the picture frame by frame.
 * @type {(wanted: string[], shown: string[]) => number[]}
 */
function find(wanted, shown) {
  const places = [];
  for (const picture of wanted) {
    const place = shown.indexOf(picture, places.at(-1));
    if (place < 0) break;
    places.push(place);
  }
  return places;
}

/** How long a slow power-on reset holds an HCMS's RESET low. The examples must wait longer. */
const RESET_SECONDS = 0.9;

/**
 * The trace, with RESET low from its start until RESET_SECONDS.
 * @type {(recording: Recording) => string[]}
 */
function withPowerOnReset({ trace, times }) {
  const looks = trace.flatMap((event, index) => (event === 'look' ? [index] : []));
  const lastInReset = looks.findLast((_, look) => times[look] < RESET_SECONDS) ?? -1;
  return ['reset 0', ...trace.slice(0, lastInReset + 1), 'reset 1', ...trace.slice(lastInReset + 1)];
}

/**
 * Throws unless the recording is right. Returns a summary.
 * @type {(program: Program, recording: Recording) => string}
 */
function check({ display, pictures, seconds }, recording) {
  const { modes, hz, waveform } = recording;
  const trace = display === 'hcms' ? withPowerOnReset(recording) : recording.trace;
  const { hz: limitHz, rules } = limits(display);
  const times = waveform ? `\n        ${checkTimes(waveform, rules)}` : '';
  assert.deepEqual([...modes], [0], `the SPI mode is [${[...modes]}], not 0`);
  assert(hz > 0 && hz <= limitHz, `the clock is ${hz} Hz; the limit is ${limitHz} Hz`);

  const shown = replay(display, trace);
  const places = find(pictures, shown);
  const found = places.map((place) => shown[place]);
  const next = shown[(places.at(-1) ?? shown.length - 2) + 1];
  assert(found.length === pictures.length, difference([...found, next], pictures));
  const last = pictures.at(-1);
  if (seconds) assert(shown.at(-1) === last, `after ${seconds} s, ${difference([shown.at(-1)], [last])}`);

  // The same run, but every register is corrupted once the first picture is up.
  let looks = 0;
  const noisy = trace.flatMap((event) => (event === 'look' && looks++ === places[0] ? [event, 'scramble'] : event));
  assert(replay(display, noisy).includes(last, places.at(-1)), 'no refresh healed the corrupted registers');
  return `${pictures.length} pictures, mode 0, ${(hz / 1e6).toFixed(2)} MHz, heals after noise${times}`;
}

for (const board of Object.keys(BOARDS).filter(chosen.board)) await BOARDS[board](board);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
