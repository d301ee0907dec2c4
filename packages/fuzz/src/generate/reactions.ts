// Gives user code something to do: update state, throw, or call back into the runtime.

import type { ClassTree, Hook, Owner, Reaction, Tree } from '../program.ts';
import type { ActionGenerator } from './actions.ts';
import type { Dice } from './dice.ts';

/** The places where the runtime calls an owner's code, by what that code is allowed to do. */
interface Places {
  /** May be called any number of times, so it may only throw. */
  render?: string[];
  /** Called during a commit, but may not update state. */
  restricted?: string[];
  commit?: string[];
  handler?: string;
}

const REF_PLACES = ['attach', 'detach'];

function classPlaces(tree: ClassTree): Places {
  const render = ['constructor', 'render'];
  const commit = ['didMount', 'didUpdate', 'willUnmount', 'callback'];
  if (tree.lifecycles === 'modern') render.push('deriveState');
  if (tree.lifecycles === 'legacy') render.push('willMount', 'willReceiveProps', 'willUpdate');
  if (tree.refuses) render.push('shouldUpdate');
  if (tree.boundary === 'derive') render.push('deriveError');
  if (tree.boundary) commit.push('didCatch');
  if (tree.ref) commit.push(...REF_PLACES);
  return { render, commit, restricted: tree.lifecycles === 'modern' ? ['snapshot'] : undefined };
}

function placesOf(owner: Tree | Hook): Places {
  switch (owner.kind) {
    case 'class':
      return classPlaces(owner);
    case 'function':
      return owner.memo === 'custom' ? { render: ['compare'] } : {};
    case 'element':
      return { commit: owner.ref && REF_PLACES, handler: owner.clickable && 'click' };
    case 'field':
      return { handler: 'change' };
    case 'form':
    case 'actionState':
      return { handler: 'action' };
    case 'effect':
      return { [owner.phase === 'insertion' ? 'restricted' : 'commit']: ['setup', 'cleanup'] };
    case 'store':
      return { render: ['getSnapshot'], commit: ['subscribe', 'unsubscribe'] };
    case 'state':
      return { render: ['initialize', 'reduce'] };
    case 'reducer':
    case 'optimistic':
      return { render: ['reduce'] };
    case 'memo':
      return { render: ['compute'] };
    case 'check':
      return { render: ['check'] };
    default:
      return {};
  }
}

export function addReactions(owner: Owner, dice: Dice, generator: ActionGenerator): void {
  const { render, restricted = [], commit = [], handler } = placesOf(owner as Tree | Hook);
  const reactions: Reaction[] = [];

  if (render && dice.chance(owner.kind === 'check' ? 100 : 6)) {
    // A fault that happens only once is gone when the runtime tries again.
    const times = dice.maybe(dice.has('renderFaults') ? 30 : 100, 1, 'flaky');
    if (times || dice.has('renderFaults')) {
      reactions.push({
        at: dice.pick(render),
        when: dice.condition(12),
        times,
        actions: [{ kind: 'throw' }],
      });
    }
  }
  if (commit.length) {
    if (dice.maybe(20, true, 'cascades')) {
      reactions.push({
        at: dice.pick(commit),
        when: dice.maybe(60, dice.condition(40)),
        times: dice.between(1, 2),
        actions: [generator.cascade()],
      });
    }
    if (dice.maybe(12, true, 'reentry')) {
      reactions.push({
        at: dice.pick(commit),
        when: dice.condition(20),
        times: 1,
        actions: [generator.reentry()],
      });
    }
  }
  if (handler) {
    const action = handler === 'action' ? generator.withinAction() : generator.prioritized();
    const actions = dice.maybe(20, true, 'reentry') ? [action, generator.reentry()] : [action];
    if (dice.chance(80)) reactions.push({ at: handler, times: 4, actions });
  }
  const throwing = [...restricted, ...commit, ...(handler ? [handler] : [])];
  if (throwing.length && dice.maybe(12, true, 'commitFaults')) {
    reactions.push({
      at: dice.pick(throwing),
      when: dice.condition(25),
      times: dice.between(1, 3),
      actions: [{ kind: 'throw' }],
    });
  }
  if (reactions.length) owner.reactions = reactions;
}
