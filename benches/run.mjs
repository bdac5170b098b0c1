// Builds, measures and judges the workloads. Started by ./run, which describes the output.

import { profile } from '../emulator/costs/profile.mjs';
import { unwantedSymbols } from '../emulator/costs/symbols.mjs';
import { build, elfOf } from './builds.mjs';
import { CHIPS, pictures } from './comparisons.mjs';
import { CORTEX_M } from './platforms.mjs';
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
  const { platform, program, feature, peer, reference, baseline, comparisons } = workloadOf(name);
  const others = [peer?.program, reference, baseline].filter(Boolean).map((program) => ({ program }));
  return [{ feature }, ...others, ...comparisons].map((variant) => ({ platform, program, ...variant }));
}

/** The heading of the rows printed last. */
let heading;

/** @type {(name: string, driver: string, measurement: import('../emulator/costs/probe.mjs').Measurement) => void} */
function printRow(name, driver, measurement) {
  const { columns } = workloadOf(name).platform;
  if (heading !== columns) console.error(['# name', 'driver', ...columns].join('\t'));
  heading = columns;
  // A run that overflowed its stack may have no means.
  const cells = columns.map((figure) => (Number.isNaN(measurement[figure]) ? '-' : measurement[figure].toFixed(figure === 'wire' ? 2 : 0)));
  console.log([name, driver, ...cells].join('\t'));
}

/**
 * Prints the figures of one workload, and returns its complaints.
 * @type {(name: string) => (string | false | undefined)[]}
 */
function judge(name) {
  const workload = workloadOf(name);
  const { platform, program, feature, limits, leaves, check, peer, reference, baseline, mayLink, comparisons } = workload;
  const { measure } = platform;
  /** @type {(program: string, feature?: string) => string} */
  const elf = (program, feature) => elfOf({ platform, program, feature });

  const ours = measure(elf(program, feature));
  printRow(name, 'ledchain', ours);
  if (peer) printRow(name, peer.crate, measure(elf(peer.program)));
  if (profiling) console.error(`\n${profile(elf(program, feature), ours)}`);
  if (ours.free < 0) return ['its stack runs into its statics'];

  const shown = pictures(workload, CHIPS, ours.trace);
  return [
    check(shown, { chips: CHIPS, reference: reference && pictures(workload, CHIPS, measure(elf(reference)).trace) }),
    ...unwantedSymbols(elf(program, feature), baseline && elf(baseline), mayLink),
    ...Object.entries(limits).map(([figure, most]) => ours[figure] > most && `${figure} ${+ours[figure].toFixed(2)} is over ${most}`),
    ours.free < leaves && `free RAM ${ours.free} is under ${leaves}`,
    ...comparisons.flatMap((variant) => variant.judge(elf(variant.program ?? program, variant.feature), { workload, ours, profiling })),
  ];
}

const names = words.length > 0 ? words.flatMap(named) : Object.keys(WORKLOADS);
await build(names.flatMap(buildsOf));
const faults = names.flatMap((name) => judge(name).filter(Boolean).map((fault) => `${name}: ${fault}`));
for (const fault of faults) console.error(`FAILED ${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
