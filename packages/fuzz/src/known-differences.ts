// Where ramie differs from React on purpose: see docs/differences.md. Each is recognised by watching
// the call inside React at which it begins. A program is compared up to that moment, and from there
// on only ramie's invariants are checked.

export interface KnownDifference {
  name: string;
  /** A function of React's, and an expression that is evaluated whenever it is entered. */
  call: string;
  condition: string;
}

const ROOT_TAG = 3;
const ELEMENT_TAG = 5;
const PROVIDER_TAG = 10;
const OFFSCREEN_LANE = 1 << 29;
/** The flags of a fiber that has caught one thing and must now catch another. */
const CATCHES_AGAIN = (1 << 7) | (1 << 16);

/** Whether a hook from this one on is a `useActionState` with calls in its queue. */
const HAS_CALLS = `function hasCalls(hook) {
  return !!hook && (!!(hook.queue?.action && hook.queue.pending) || hasCalls(hook.next));
}`;

/** Whether a provider or a form, from this fiber up, has a new value. */
const HAS_NEW_CONTEXT = `function hasNewContext(fiber) {
  if (!fiber?.alternate) return false;
  const valueOf = (each) => each.tag === ${PROVIDER_TAG} ? each.memoizedProps.value : each.tag === ${ELEMENT_TAG} && each.memoizedState?.memoizedState;
  return valueOf(fiber) !== valueOf(fiber.alternate) || hasNewContext(fiber.return);
}`;

export const KNOWN_DIFFERENCES: KnownDifference[] = [
  {
    name: 'a commit that was held back throws an internal error',
    call: 'formatProdErrorMessage',
    condition: 'arguments[0] === 177',
  },
  {
    name: 'server HTML misses a change of context',
    call: 'attemptEarlyBailoutIfNoScheduledUpdate',
    condition: `arguments[1].memoizedState?.dehydrated && (${HAS_NEW_CONTEXT})(arguments[1].return)`,
  },
  {
    name: 'a root that is showing one error stops committing at the next',
    call: 'unwindWork',
    condition: `arguments[1].tag === ${ROOT_TAG} && (arguments[1].flags & ${CATCHES_AGAIN}) === ${CATCHES_AGAIN}`,
  },
  {
    name: 'a component that sets its own state and then throws loses its queued actions',
    call: 'resetHooksOnUnwind',
    condition: `didScheduleRenderPhaseUpdate && (${HAS_CALLS})(arguments[0].memoizedState)`,
  },
  {
    name: 'the errors of an abandoned hydration are left for a later render',
    call: 'prepareFreshStack',
    condition: 'hydrationErrors !== null',
  },
  {
    name: 'a boundary that has given up its server HTML retries in a hydration lane',
    call: 'resolveRetryWakeable',
    condition: `arguments[0].memoizedState?.dehydrated && arguments[0].memoizedState.retryLane < ${OFFSCREEN_LANE} &&
      arguments[0].alternate && !arguments[0].alternate.memoizedState?.dehydrated`,
  },
];
