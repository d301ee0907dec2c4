// Runs a program on two runtimes and finds where they first part.

import { bundleRuntime, type Evaluate, type PlantedBug, type RuntimeName } from './bundle.ts';
import type { Program } from './program.ts';
import { renderOnServer, runProgram } from './run/run.ts';
import type { Channel, Entry, Outcome } from './run/trace.ts';

export interface Matchup {
  reference: RuntimeName;
  candidate: RuntimeName;
  /** Planted in the candidate. */
  bug?: PlantedBug;
  ignored?: readonly Channel[];
}

export interface Difference {
  /** The kind of difference, without names or values. Failures are grouped by it. */
  signature: string;
  expected: Entry[];
  actual: Entry[];
  /** The first position at which the traces differ, or their length if an invariant broke instead. */
  position: number;
  violations: string[];
}

export interface Verdict {
  reference: Outcome;
  difference?: Difference;
}

function kindOf(entry: Entry | undefined): string {
  if (!entry || entry.channel === 'step') return 'nothing';
  if (entry.channel === 'dom' || entry.channel === 'task') return entry.channel;
  return entry.text
    .replace(/\d+|\(.*/g, '')
    .split(' ', entry.channel === 'error' ? 3 : 2)
    .join(' ')
    .trim();
}

function findDifference(
  reference: Outcome,
  candidate: Outcome,
  ignored: readonly string[],
): Difference | undefined {
  const expected = reference.trace.filter((entry) => !ignored.includes(entry.channel));
  const actual = candidate.trace.filter((entry) => !ignored.includes(entry.channel));
  // Where the reference breaks an invariant itself, doing the same is no fault.
  const violations = candidate.violations.filter((text) => !reference.violations.includes(text));
  if (candidate.isEndless) violations.unshift('the run never came to rest');

  let position = 0;
  const length = Math.max(expected.length, actual.length);
  while (position < length && expected[position]?.text === actual[position]?.text) position++;
  if (position === length && !violations.length) return undefined;
  const signature =
    position < length
      ? `${kindOf(actual[position])} instead of ${kindOf(expected[position])}`
      : violations[0].replace(/\d+/g, '');
  return { signature, expected, actual, position, violations };
}

export class Judge {
  readonly matchup: Matchup;
  private readonly bundles = new Map<string, Promise<Evaluate>>();

  constructor(matchup: Matchup) {
    this.matchup = matchup;
  }

  async compare(program: Program): Promise<Verdict> {
    const { reference: referenceName, candidate: candidateName, bug, ignored = [] } = this.matchup;
    const development = !!program.development;
    const evaluateReference = await this.bundle(referenceName, development);
    const evaluateCandidate = await this.bundle(candidateName, development, bug);
    const html =
      program.hydrate && renderOnServer(program, await this.bundle('react-server', false));
    const reference = await runProgram(program, evaluateReference, html);
    if (reference.isEndless) return { reference };
    const candidate = await runProgram(program, evaluateCandidate, html);
    return { reference, difference: findDifference(reference, candidate, ignored) };
  }

  private bundle(name: RuntimeName, development: boolean, bug?: PlantedBug): Promise<Evaluate> {
    const key = [name, development, !!bug].join();
    if (!this.bundles.has(key)) this.bundles.set(key, bundleRuntime(name, development, bug));
    return this.bundles.get(key)!;
  }
}
