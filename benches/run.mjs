// Builds, measures and judges the workloads. Started by ./run, which describes the output.

import { cross } from '../scripts/emulator/cross.mjs';
import { measure } from './measure.mjs';
import { profile, unwantedSymbols } from './symbols.mjs';
import { LONG_CHAIN, LONG_TEXT, WORKLOADS } from './workloads.mjs';

const TARGET = 'thumbv6m-none-eabi';
const MODULES = 4;

/** @type {(name: string) => string[]} */
function programs(name) {
  const { scales, marquee, baseline } = WORKLOADS[name];
  const extras = [scales && `${name}_${LONG_CHAIN.modules}`, marquee && LONG_TEXT.programs, baseline];
  return [name, `${name}_peer`, ...extras.flat().filter(Boolean)];
}

/**
 * Prints the figures of one workload, and returns what is wrong with it.
 * @type {(name: string, built: string, profiling: boolean) => string[]}
 */
function judge(name, built, profiling) {
  /** @type {(program: string) => string} */
  const elf = (program) => `${built}/${program}`;
  const { peer, limits, wrongPicture, scales, marquee, baseline } = WORKLOADS[name];
  const [ours, theirs] = [measure(elf(name)), measure(elf(`${name}_peer`))];
  for (const [driver, { flash, ram, cycles, wire }] of [['ledchain', ours], [peer, theirs]]) {
    console.log([name, driver, flash, ram, cycles.toFixed(0), wire.toFixed(2)].join('\t'));
  }
  const [flash, cycles] = [ours.flash / theirs.flash, ours.cycles / theirs.cycles];
  console.error(`# ${flash.toFixed(2)}× the flash, ${cycles.toFixed(3)}× the cycles; peak stack ${ours.stack} B`);
  if (profiling) console.error(`\n${profile(elf(name), ours.flash, ours.profile)}`);

  const faults = [wrongPicture(ours.trace, MODULES, theirs.trace), ...unwantedSymbols(elf(name), baseline && elf(baseline))];
  const most = { ...limits, flash: limits.flash * theirs.flash, cycles: limits.cycles * theirs.cycles };
  for (const [figure, limit] of Object.entries(most)) {
    if (ours[figure] > limit) faults.push(`${figure} is ${+ours[figure].toFixed(3)}, over ${+limit.toFixed(3)}`);
  }

  if (scales) {
    const { modules } = LONG_CHAIN;
    const long = measure(elf(`${name}_${modules}`));
    const growth = long.cycles / ours.cycles;
    const cost = `${long.cycles.toFixed(0)} cycles, ${growth.toFixed(2)}× those of ${MODULES}`;
    console.error(`# on ${modules} modules: ${cost}; RAM ${long.ram} B; peak stack ${long.stack} B`);
    faults.push(wrongPicture(long.trace, modules, []));
    if (growth > LONG_CHAIN.cycles) faults.push(`${modules} modules take ${cost}, over ${LONG_CHAIN.cycles}×`);
  }
  if (marquee) {
    const [short, long] = LONG_TEXT.programs.map((program) => measure(elf(program)).cycles);
    const cost = `${short.toFixed(0)} and ${long.toFixed(0)} cycles`;
    console.error(`# a step in ${LONG_TEXT.programs.join(' and ')}: ${cost}`);
    if (long > LONG_TEXT.cycles * short) faults.push(`a step grows with the text: ${cost}`);
  }
  return faults.filter(Boolean).map((fault) => `${name}: ${fault}`);
}

const args = process.argv.slice(2);
const chosen = args.filter((arg) => arg !== '--profile');
if (!chosen.every((name) => Object.hasOwn(WORKLOADS, name))) {
  console.error(`usage: benches/run [--profile] [${Object.keys(WORKLOADS).join('|')}]...`);
  process.exit(2);
}
const names = chosen.length > 0 ? chosen : Object.keys(WORKLOADS);
const built = cross('.', TARGET, names.flatMap(programs));
const faults = names.flatMap((name) => judge(name, built, args.includes('--profile')));
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
