// The property names that the build shortens. It renames every `.name` and `{ name }` in the runtime,
// whatever the object, so a name belongs here only if no object from outside has it: no DOM node,
// event, props object, option or part of React's API. Nor may the source reach it through a string.
//
// packages/ramie/test/internal-names.e2e.test.ts checks the list, and the `built` test projects run
// on the result.

const namesByRecord = {
  Fiber: 'traits node child sibling subscriptions lanes childLanes markedChildren',
  Work: 'fiber checkpoint previousProps previousState',
  Scope: 'hostScope boundary freshBoundary',
  Render: `work changes outcome provisions providers awaited thenables thenablesOwner thenableIndex
    isPrerender didSkipSiblings didListen skippedLanes updatedLanes deferredLane retryLanes isRetry
    recoveredErrors instances hydration`,
  Root: `inbox hiddenUpdates pendingLanes suspendedLanes pingedLanes warmLanes expiredLanes
    failedLanes entangledLanes entanglements deadlines task taskLane listened suspensionsInARow
    cancelWait cancelPause isDehydrated createHydration`,
  Runtime: `isRendering commitStep isCommitting deleting nestedCommits lastRoot lastFallbackTime
    failedBoundaries eventTransitionLane lastTransitionLane lastDeferredLane lastRetryLane actionLane
    actionsDone scheduledRoots changedRoots isMicrotaskQueued isQueuedInAct mayHaveSyncWork isFlushingSyncWork
    nextId`,
  Host: `containerScope childScope classify ownsContent initializeElement createText appendInitial
    waitBeforeCommit beforeMutations afterMutations clearContainer removeAll clearContent
    updateElement updateText setHidden didMount resetForm eventLane wantsEagerTransition`,
  Behaviour: 'beforeMutation mutate passiveCleanUp reconnect refValue',
  Hydration: 'recover unwind didListChildren claimId claimActionState',
  Features: `createErrorUpdate showInstances isTorn hasPortals beginFragmentRef hostNodeChanged
    animateCommit skipAnimation waitForAnimation resolveProps matchType`,
  Update: 'lane revertLane isHidden',
  Queue: 'transitionLanes setter lastValue baseValue backlog callbacks',
  ChildChanges: 'lastUnchanged moved',
  Subscription: 'readers outerValue outer',
  Suspension: 'suspension remainingLanes',
  Hooks: `ownUpdates mustRepeat doublesCalls deps snapshot shown setUp isDue isTransition lastResult
    calls shownStatus resetToken`,
  ClassState: 'measurement',
  Commit: 'mutations passives needsUpdate beginTimed latestType running eager',
  Claimer: `elementDepth beforeHead claimer knownLevel startDepth listLengths idCounts lastBegun
    mustGiveWay restarts serverChildren didSettle createClaimer statusOf serverErrorOf whenStreamed
    removeServerHtml setServerHtmlHidden claimBoundary claimActionMarker enterSingleton startHydrating
    beginBuiltIn beginRoot claimText findElement placeOf countId takeId enterWork noteList giveWay`,
  Head: 'ownTags preloadProps resourcesByRoot hasStylesheets hasHints findServerTag',
  AnimationPlan: `touched announcements residents paired nameOldElements nameNewElements wasInView
    arriving leaving staying mutated oldName boxes`,
  Scheduler: 'deadline isAwake sliceEnd',
  EventState: 'roots listening isMuted editedFields replayedEvent deliveries',
};

/** Names that the platform uses too, but on objects that the runtime never handles. */
export const namesAlsoUsedElsewhere = ['kind', 'parent', 'flags', 'scope', 'queue', 'root'];

export const internalNames = [
  ...Object.values(namesByRecord).flatMap((names) => names.split(/\s+/)),
  ...namesAlsoUsedElsewhere,
];
