// Adds up CPU time or allocated bytes by function, over any number of runs of V8's profilers.

import type { HeapProfiler, Profiler, Runtime } from 'node:inspector';

export type ProfileKind = 'cpu' | 'alloc';
/** Sends a command of the inspector protocol, which Chromium and Node both speak. */
export type Send = (method: string, parameters?: object) => Promise<unknown>;

export interface ProfileEntry {
  name: string;
  /** Milliseconds or kilobytes, without those of the functions that it calls. */
  self: number;
  share: number;
}

/** Time in which no script ran: the page was waiting for the profiler to start or stop. */
const NOT_WORK = new Set(['(idle)', '(program)', '(root)']);

export class Profile {
  readonly kind: ProfileKind;
  private totals = new Map<string, number>();
  private fileOfLine: string[] = [];

  constructor(kind: ProfileKind) {
    this.kind = kind;
  }

  /** In a bundle that is not minified, esbuild puts a comment with its path before each file. */
  addSource(code: string): void {
    let file = '';
    this.fileOfLine = code.split('\n').map((line) => {
      file = /^\s*\/\/ (?:packages|node_modules)\/(\S+)$/.exec(line)?.[1] ?? file;
      return file;
    });
  }

  async start(send: Send): Promise<void> {
    if (this.kind === 'cpu') {
      await send('Profiler.enable');
      await send('Profiler.setSamplingInterval', { interval: 100 });
      await send('Profiler.start');
    } else {
      await send('HeapProfiler.startSampling', {
        samplingInterval: 1024,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
    }
  }

  async stop(send: Send): Promise<void> {
    if (this.kind === 'cpu') {
      const { profile } = (await send('Profiler.stop')) as Profiler.StopReturnType;
      const { nodes, samples = [], timeDeltas = [] } = profile;
      const frames = new Map(nodes.map((node) => [node.id, node.callFrame]));
      // A sample lasts until the next one.
      samples.forEach((id, index) =>
        this.add(frames.get(id)!, (timeDeltas[index + 1] ?? 0) / 1000),
      );
    } else {
      const result = (await send(
        'HeapProfiler.stopSampling',
      )) as HeapProfiler.StopSamplingReturnType;
      const nodes = [result.profile.head];
      for (const node of nodes) {
        this.add(node.callFrame, node.selfSize / 1000);
        nodes.push(...node.children);
      }
    }
  }

  private add({ functionName, url, lineNumber }: Runtime.CallFrame, amount: number): void {
    const isOurs = url.endsWith('scenes.js');
    // Other scripts are the tools that drive the page. Built-in functions have no line.
    if (NOT_WORK.has(functionName) || (!isOurs && lineNumber >= 0)) return;
    const name = `${functionName || '(anonymous)'}  ${isOurs ? this.fileOfLine[lineNumber] : ''}`;
    this.totals.set(name, (this.totals.get(name) ?? 0) + amount);
  }

  /** Largest first. */
  entries(): ProfileEntry[] {
    const total = [...this.totals.values()].reduce((sum, amount) => sum + amount, 0);
    return [...this.totals]
      .filter(([, self]) => self > 0)
      .map(([name, self]) => ({ name: name.trim(), self, share: self / total }))
      .sort((a, b) => b.self - a.self);
  }
}
