import { PROMISE_COUNT } from '../program.ts';
import { Fault } from './trace.ts';

interface Deferred {
  promise: Promise<string>;
  resolve: (value: string) => void;
  reject: (error: Fault) => void;
  isSettled: boolean;
  error?: Fault;
}

/** A program's numbered promises. Each is fulfilled with its own name. */
export class Promises {
  private readonly all: Deferred[] = [];

  constructor(fulfilled: number[] = []) {
    for (let index = 0; index < PROMISE_COUNT; index++) {
      const deferred = { isSettled: false } as Deferred;
      deferred.promise = new Promise((resolve, reject) => {
        deferred.resolve = resolve;
        deferred.reject = reject;
      });
      // A rejection that nothing happens to read is no error.
      deferred.promise.catch(() => {});
      this.all.push(deferred);
    }
    for (const index of fulfilled) {
      this.settle(index, false);
      void Object.assign(this.get(index), { status: 'fulfilled', value: `p${index}` });
    }
  }

  get(index: number): Promise<string> {
    return this.all[index].promise;
  }

  isSettled(index: number): boolean {
    return this.all[index].isSettled;
  }

  settle(index: number, rejects: boolean): void {
    const deferred = this.all[index];
    if (deferred.isSettled) return;
    deferred.isSettled = true;
    if (rejects) deferred.reject((deferred.error = new Fault(`p${index}`)));
    else deferred.resolve(`p${index}`);
  }

  /** Reads as libraries did before `use`: by throwing the promise. */
  readOrThrow(index: number): void {
    const { isSettled, promise, error } = this.all[index];
    if (!isSettled) throw promise as unknown;
    if (error) throw error;
  }

  /** A promise of `result`. It calls back at once if already fulfilled, which the server needs. */
  thenable<Result>(index: number, result: Result, isServer: boolean): Promise<Result> {
    if (!isServer || !this.isSettled(index)) return this.get(index).then(() => result);
    // oxlint-disable-next-line unicorn/no-thenable -- being a thenable is its purpose
    return { then: (fulfil: (value: Result) => void) => fulfil(result) } as Promise<Result>;
  }
}
