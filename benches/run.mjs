// Builds, measures and judges the workloads. Started by ./run, which describes the output.

import { copyFileSync } from 'node:fs';
import { cross } from '../scripts/emulator/cross.mjs';
import { CHIPS, ROOM, pictures } from './comparisons.mjs';
import { measure } from './measure.mjs';
import { profile, unwantedSymbols } from './symbols.mjs';
import { WORKLOADS } from './workloads.mjs';

const TARGET = 'thumbv6m-none-eabi';
const OPTIONS = ['--quick', '--profile'];

const args = process.argv.slice(2);
const [quick, profiling] = OPTIONS.map((option) => args.includes(option));
const chosen = args.filter((arg) => !OPTIONS.includes(arg));
if (!chosen.every((name) => Object.hasOwn(WORKLOADS, name))) {
  console.error(`usage: benches/run [--quick] [--profile] [${Object.keys(WORKLOADS).join('|')}]...`);
  process.exit(2);
}

/** @type {(name: string) => import('./workloads.mjs').Workload} */
const workloadOf = (name) => (quick ? { ...WORKLOADS[name], peer: undefined, comparisons: [] } : WORKLOADS[name]);

/** @type {(program: string, feature?: string) => string} */
const elf = (program, feature) => `target/${TARGET}/release/${program}${feature ? `.${feature}` : ''}`;

/**
 * Builds every program that these workloads run.
 * @type {(names: string[]) => void}
 */
function build(names) {
  const wanted = names.flatMap((name) => {
    const { peer, reference, baseline, comparisons = [] } = workloadOf(name);
    const plain = [name, peer && `${name}_peer`, reference, baseline].filter(Boolean);
    return [...plain.map((program) => ({ program })), ...comparisons.map(({ program = name, feature }) => ({ program, feature }))];
  });
  // Cargo gives a program one name whatever its features, so the plain ones come last.
  for (const feature of [...new Set(wanted.map(({ feature }) => feature).filter(Boolean)), undefined]) {
    const programs = wanted.filter((build) => build.feature === feature).map(({ program }) => program);
    cross('.', TARGET, programs, feature);
    if (feature) programs.forEach((program) => copyFileSync(elf(program), elf(program, feature)));
  }
}

/** @type {(name: string, driver: string, measurement: import('./measure.mjs').Measurement) => void} */
const printRow = (name, driver, { flash, ram, cycles, wire }) =>
  console.log([name, driver, flash, ram, cycles.toFixed(0), wire.toFixed(2)].join('\t'));

/**
 * Prints the figures of one workload, and returns what is wrong with it.
 * @type {(name: string) => string[]}
 */
function judge(name) {
  const workload = workloadOf(name);
  const { targets, held, check, peer, reference, baseline, comparisons = [] } = workload;
  const ours = measure(elf(name));
  printRow(name, 'ledchain', ours);
  if (peer) printRow(name, peer, measure(elf(`${name}_peer`)));

  const missed = Object.keys(targets).filter((figure) => ours[figure] > targets[figure]);
  /** @type {(figure: string) => string} */
  const excess = (figure) =>
    `${figure} ${+ours[figure].toFixed(2)} is ${(100 * (ours[figure] / targets[figure] - 1)).toFixed(1)}% over ${targets[figure]}`;
  const verdict = missed.length > 0 ? `targets missed: ${missed.map(excess).join(', ')}` : 'targets met';
  console.error(`#   ${verdict}; peak stack ${ours.stack} B`);
  if (profiling) console.error(`\n${profile(elf(name), ours.flash, ours.profile)}`);

  /** @type {(figure: string) => number} */
  const limit = (figure) => (['flash', 'cycles'].includes(figure) ? ROOM : 1) * (held?.[figure] ?? targets[figure]);
  const shown = pictures(workload, CHIPS, ours.trace);
  const faults = [
    check(shown, { chips: CHIPS, reference: reference && pictures(workload, CHIPS, measure(elf(reference)).trace) }),
    ...unwantedSymbols(elf(name), baseline && elf(baseline)),
    ...missed.filter((figure) => ours[figure] > limit(figure)).map(excess),
    ...comparisons.flatMap(({ program = name, feature, judge }) => judge(elf(program, feature), { workload, ours, profiling })),
  ];
  return faults.filter(Boolean).map((fault) => `${name}: ${fault}`);
}

const names = chosen.length > 0 ? chosen : Object.keys(WORKLOADS);
build(names);
const faults = names.flatMap(judge);
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
