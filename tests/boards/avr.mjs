// Judges the programs of tests/avr. Its src/lib.rs has the format of their lines.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { staticRam } from '../../emulator/avr/build.mjs';
import { runOnChip, runOnHost } from '../../emulator/avr/console.mjs';
import { cross } from '../../emulator/cross.mjs';
import { difference, replay } from '../../emulator/models.mjs';
import { badPatterns } from './avr-builds.mjs';
import { PROGRAMS } from './programs.mjs';

/** Fonts are not in RAM, so three quarters of an ATmega328P's are left to the stack and the application. */
const RAM_LIMIT = 512;

/** The names of the presets are in RAM, since `Preset::name` returns a `&str`. */
const RAM_LIMITS = { presets: 1024 };

/** The lines that stand for one event of a trace. */
const EVENTS = { R: 'rs 1', r: 'rs 0', '?': 'look', '!': 'scramble' };

/**
 * The name of each file in src/bin.
 * @type {() => string[]}
 */
export function avrPrograms() {
  const names = readdirSync('../avr/src/bin').map((file) => basename(file, '.rs'));
  for (const name of Object.keys(PROGRAMS.avr)) assert(names.includes(name), `${name} has pictures, but no program`);
  return names;
}

/**
 * The stack address and the lines of each run. Throws unless the program came to its end.
 * @type {(output: import('../../emulator/avr/console.mjs').Output) => {stack: number, lines: string[]}[]}
 */
function runsOf({ lines, fault }) {
  const runs = [];
  for (const line of lines) {
    if (line === '$') return runs;
    if (line.startsWith('@')) runs.push({ stack: parseInt(line.slice(1), 16), lines: [] });
    else runs.at(-1)?.lines.push(line);
  }
  assert.fail(`in run ${runs.length}, it ${fault ?? `stopped with "${lines.at(-1)}"`}`);
}

/**
 * The lines of one run of each program, built for the host. That build checks for overflow.
 * @type {(names: string[]) => Promise<Map<string, string[]>>}
 */
export async function hostLines(names) {
  const host = execFileSync('rustc', ['--print', 'host-tuple'], { encoding: 'utf8' }).trim();
  const built = await cross('../avr', host, names, { profile: 'dev' });
  const lines = new Map();
  for (const name of names) {
    const output = await runOnHost(`${built}/${name}`);
    assert(output.lines.at(-1) === '$', `on the host, ${name} failed: ${output.fault ?? output.lines.at(-1)}`);
    assert(output.lines.some((line) => line.startsWith('>')), `on the host, ${name} sent nothing`);
    lines.set(name, runsOf(output)[0].lines);
  }
  return lines;
}

/** @type {(lines: string[]) => string[]} */
function traceOf(lines) {
  const trace = ['cs 1'];
  for (const line of lines) {
    if (line in EVENTS) trace.push(EVENTS[line]);
    if (line.startsWith('>')) trace.push('cs 0', ...[...Buffer.from(line.slice(1), 'hex')].map((byte) => `byte ${byte}`), 'cs 1');
  }
  return trace;
}

/**
 * What a chain of digit boards shows, the farthest first, with `|` between them. The last word of a
 * frame stays in the nearest chip, so those behind it see the frame without that word.
 * @type {(boards: number, trace: string[]) => string[]}
 */
function replayBoards(boards, trace) {
  const nearest = replay('board', trace);
  if (boards === 1) return nearest;
  const passedOn = trace.filter((event, i) => !event.startsWith('byte') || !trace.slice(i, i + 3).includes('cs 1'));
  return replayBoards(boards - 1, passedOn).map((text, i) => `${text}|${nearest[i]}`);
}

/**
 * Throws unless the lines show exactly the program's pictures.
 * @type {(lines: string[], program: import('./programs.mjs').Program) => void}
 */
function checkPictures(lines, { display, boards, pictures }) {
  const trace = traceOf(lines);
  // Each picture is looked at again after noise and a refresh.
  const wanted = pictures.flatMap((picture) => [picture, picture]);
  const fault = difference(boards ? replayBoards(boards, trace) : replay(display, trace), wanted);
  assert(!fault, `counting each picture twice, ${fault}`);
}

/**
 * Throws unless the program prints the `wanted` lines at every stack offset.
 * @type {(chip: string, elf: string, wanted: string[]) => Promise<void>}
 */
async function checkRuns(chip, elf, wanted) {
  const runs = runsOf(await runOnChip(chip, elf));
  assert.deepEqual(runs.map(({ stack }) => stack % 4).sort(), [0, 1, 2, 3], 'the runs miss a stack offset');
  for (const [run, { lines }] of runs.entries()) {
    for (let i = 0; i < Math.max(lines.length, wanted.length); i++) {
      assert(lines[i] === wanted[i], `in run ${run + 1}, line ${i + 1} is ${lines[i]}, but on the host ${wanted[i]}`);
    }
  }
}

/**
 * Throws with all the faults of one build of a program, or returns a summary.
 * @param {string} name
 * @param {string} chip
 * @param {import('../../emulator/avr/build.mjs').Files} files
 * @param {string[]} wanted its lines on the host
 * @param {import('./programs.mjs').Program} [program] its pictures, if they are listed
 * @returns {Promise<string>}
 */
export async function testAvr(name, chip, files, wanted, program) {
  const faults = badPatterns(files);
  for (const [linked, elf] of Object.entries({ with: files.elf, without: files.plainElf })) {
    await checkRuns(chip, elf, wanted).catch((error) => faults.push(`${linked} the link flags, ${error.message}`));
  }
  const ram = Math.max(staticRam(files.elf), staticRam(files.plainElf));
  const limit = RAM_LIMITS[name] ?? RAM_LIMIT;
  if (ram >= limit) faults.push(`it takes ${ram} B of static RAM, and must stay under ${limit} B`);
  assert(faults.length === 0, faults.join('\n        '));

  // Every run has printed these same lines.
  if (program) checkPictures(wanted, program);
  const pictures = program ? `, ${program.pictures.length} pictures` : '';
  return `${wanted.length} lines as on the host${pictures}, ${ram} B of static RAM`;
}
