// Builds, measures and judges the workloads. Started by ./run, which describes the output.

import { CORTEX_M, build, elfOf } from './builds.mjs';
import { CHIPS, pictures } from './comparisons.mjs';
import { measure } from './measure.mjs';
import { profile, unwantedSymbols } from './symbols.mjs';
import { WORKLOADS } from './workloads.mjs';

const OPTIONS = ['--quick', '--profile'];

/**
 * The workload called `word`, or those whose names begin with `word/`.
 * @type {(word: string) => string[]}
 */
const named = (word) => Object.keys(WORKLOADS).filter((name) => name === word || name.startsWith(`${word}/`));

const args = process.argv.slice(2);
const [quick, profiling] = OPTIONS.map((option) => args.includes(option));
const words = args.filter((arg) => !OPTIONS.includes(arg));
if (words.some((word) => named(word).length === 0)) {
  console.error(`usage: benches/run [--quick] [--profile] [${Object.keys(WORKLOADS).join('|')}]...`);
  process.exit(2);
}

/**
 * A workload with its defaults filled in, and without what `--quick` leaves out.
 * @type {(name: string) => import('./workloads.mjs').Workload}
 */
const workloadOf = (name) => ({
  program: name,
  platform: CORTEX_M,
  comparisons: [],
  ...WORKLOADS[name],
  ...(quick && { peer: undefined, comparisons: [] }),
});

/** @type {(name: string) => import('./builds.mjs').Build[]} */
function buildsOf(name) {
  const { platform, program, peer, reference, baseline, comparisons } = workloadOf(name);
  const plain = [program, peer && `${program}_peer`, reference, baseline].filter(Boolean);
  return [...plain.map((program) => ({ platform, program })), ...comparisons.map((variant) => ({ platform, program, ...variant }))];
}

/** @type {(name: string, driver: string, measurement: import('./measure.mjs').Measurement) => void} */
const printRow = (name, driver, { flash, ram, stack, cycles, wire }) =>
  console.log([name, driver, flash, ram, stack, cycles.toFixed(0), wire.toFixed(2)].join('\t'));

/**
 * Prints the figures of one workload, and returns what is wrong with it.
 * @type {(name: string) => string[]}
 */
function judge(name) {
  const workload = workloadOf(name);
  const { platform, program, limits, check, peer, reference, baseline, mayLink, comparisons } = workload;
  /** @type {(program: string, feature?: string) => string} */
  const elf = (program, feature) => elfOf({ platform, program, feature });

  const ours = measure(elf(program));
  printRow(name, 'ledchain', ours);
  if (peer) printRow(name, peer, measure(elf(`${program}_peer`)));
  if (profiling) console.error(`\n${profile(elf(program), ours.flash, ours.profile)}`);

  const shown = pictures(workload, CHIPS, ours.trace);
  const faults = [
    check(shown, { chips: CHIPS, reference: reference && pictures(workload, CHIPS, measure(elf(reference)).trace) }),
    ...unwantedSymbols(elf(program), baseline && elf(baseline), mayLink),
    ...Object.entries(limits).map(([figure, most]) => ours[figure] > most && `${figure} ${+ours[figure].toFixed(2)} is over ${most}`),
    ...comparisons.flatMap((variant) => variant.judge(elf(variant.program ?? program, variant.feature), { workload, ours, profiling })),
  ];
  return faults.filter(Boolean).map((fault) => `${name}: ${fault}`);
}

const names = words.length > 0 ? words.flatMap(named) : Object.keys(WORKLOADS);
build(names.flatMap(buildsOf));
console.error(['# name', 'driver', 'flash', 'RAM', 'stack', 'cycles', 'wire'].join('\t'));
const faults = names.flatMap(judge);
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
