// Turns the command line into the suites to run.

import { parseArgs } from 'node:util';
import { RUNTIME_NAMES } from './bundle.ts';
import type { ProfileKind } from './profile.ts';
import { SUITES, type Suite } from './suites.ts';

export const HELP = `npm run bench -- [options]

  --suite a,b          only these suites
  --scene a,b          only these scenes
  --runtime a,b        only these of: ${Object.keys(RUNTIME_NAMES).join(', ')}
  --rounds n           samples of each scene, instead of the suite's own number
  --source             bundle ramie from its source, to try a change without a build
  --profile cpu|alloc  self time or allocations by function, for one scene, unminified
  --top n              lines of a profile (30)
  --write              put the figures of a full run in docs/performance.md

Suites and their scenes:
${SUITES.map(({ name, scenes }) => `  ${name}: ${scenes.map((scene) => scene.name).join(' ')}`).join('\n')}`;

export interface Options {
  /** Narrowed to the chosen scenes, runtimes and rounds. */
  suites: Suite[];
  fromSource: boolean;
  profile?: ProfileKind;
  top: number;
  write: boolean;
  help: boolean;
}

function choose(flag: string, list: string | undefined, known: string[]): string[] {
  const chosen = list?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown === undefined) return chosen;
  throw new Error(`Unknown ${flag} "${unknown}". Choose from: ${[...new Set(known)].join(', ')}.`);
}

function count(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} needs a whole number above 0.`);
  return Number(text);
}

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      suite: { type: 'string' },
      scene: { type: 'string' },
      runtime: { type: 'string' },
      rounds: { type: 'string' },
      profile: { type: 'string' },
      top: { type: 'string' },
      source: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const names = (list: { name: string }[]) => list.map(({ name }) => name);
  const suiteNames = choose('suite', values.suite, names(SUITES));
  const chosenSuites = SUITES.filter(({ name }) => suiteNames.includes(name));
  const scenes = choose(
    'scene',
    values.scene,
    names(chosenSuites.flatMap((suite) => suite.scenes)),
  );
  const runtimeList = values.runtime ?? (values.profile ? 'ramie' : undefined);
  const runtimes = choose('runtime', runtimeList, Object.keys(RUNTIME_NAMES));
  const rounds = count('rounds', values.rounds);

  const suites = chosenSuites
    .map((suite) => ({
      ...suite,
      scenes: suite.scenes.filter(({ name }) => scenes.includes(name)),
      runtimes: suite.runtimes.filter((runtime) => runtimes.includes(runtime)),
      rounds: rounds ?? suite.rounds,
    }))
    .filter((suite) => suite.scenes.length > 0 && suite.runtimes.length > 0);
  if (suites.length === 0) throw new Error('None of these runtimes runs any of these scenes.');

  if (values.profile) {
    choose('profile', values.profile, ['cpu', 'alloc']);
    if (suites.length > 1 || suites[0].scenes.length > 1 || suites[0].runtimes.length > 1) {
      throw new Error('--profile needs one scene on one runtime: --suite table --scene swap.');
    }
  }
  const isPartial = values.suite ?? values.scene ?? runtimeList;
  if (values.write && (isPartial || values.source)) {
    throw new Error('--write needs a full run of the built package.');
  }
  return {
    suites,
    fromSource: values.source,
    profile: values.profile as ProfileKind | undefined,
    top: count('top', values.top) ?? 30,
    write: values.write,
    help: values.help,
  };
}
