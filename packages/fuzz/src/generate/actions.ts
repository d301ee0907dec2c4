import type { Action, Owner, Step } from '../program.ts';
import type { Dice } from './dice.ts';

/** Makes scripts, and what user code does, for trees that already exist. */
export class ActionGenerator {
  private readonly dice: Dice;
  private readonly rootCount: number;
  private readonly stateful: number[];
  private readonly actionHooks: number[];
  private readonly transitionHooks: number[];
  private readonly interactive: number[];
  private readonly hasStores: boolean;
  private readonly hasPromises: boolean;

  constructor(dice: Dice, owners: Owner[], rootCount: number) {
    this.dice = dice;
    this.rootCount = rootCount;
    this.stateful = idsOf(owners, ['state', 'reducer', 'class']);
    this.actionHooks = idsOf(owners, ['optimistic', 'actionState']);
    this.transitionHooks = idsOf(owners, ['transition']);
    this.interactive = idsOf(owners, ['field', 'form']).concat(
      owners.filter((owner) => 'clickable' in owner && owner.clickable).map((owner) => owner.id),
    );
    this.hasStores = idsOf(owners, ['store']).length > 0;
    this.hasPromises =
      dice.has('suspense') || dice.has('lazy') || dice.has('actions') || dice.has('forms');
  }

  script(hasBystander: boolean): Step[] {
    const { dice } = this;
    const steps: Step[] = [];
    for (let root = 0; root < this.rootCount; root++) {
      const render: Action = { kind: 'render', root: root || undefined };
      const inTransition = dice.maybe(15, true, 'transitions');
      steps.push({
        actions: [inTransition ? { kind: 'transition', actions: [render] } : render],
        tasks: dice.maybe(25, dice.between(1, 2), 'slices'),
      });
    }
    for (let left = dice.between(2, 9); left > 0; left--) {
      const actions = dice.several(1, dice.chance(70) ? 1 : 3, () => this.scripted());
      if (hasBystander && dice.chance(40)) actions.push({ kind: 'bystander' });
      const startsSlicing = actions.some((action) => action.kind === 'transition');
      steps.push({
        actions,
        wait: dice.maybe(20, dice.pick([10, 150, 350, 350, 6000]), 'time'),
        tasks:
          dice.maybe(startsSlicing ? 80 : 45, dice.pick([1, 1, 1, 2, 3]), 'slices') ??
          dice.maybe(20, 0),
      });
    }
    return steps;
  }

  private scripted(): Action {
    const { dice } = this;
    return dice.weighted<Action>([
      [10, () => this.prioritized()],
      [this.hasPromises && 4, () => this.settle()],
      [this.interactive.length > 0 && 3, () => this.interaction()],
    ]);
  }

  /** An update at any priority. */
  prioritized(): Action {
    const { dice } = this;
    return dice.weighted<Action>([
      [5, () => this.update()],
      [
        dice.has('events') && 3,
        () => ({ kind: 'during', continuous: dice.maybe(25, true), actions: this.updates() }),
      ],
      [dice.has('flushSync') && 2, () => ({ kind: 'flushSync', actions: this.updates() })],
      [dice.has('transitions') && 7, () => this.transition()],
      [dice.has('actions') && 3, () => this.asyncAction()],
    ]);
  }

  /** What an effect may do without calling back into the runtime's work loop. */
  cascade(): Action {
    return this.dice.maybe(20, true, 'transitions') ? this.transition() : this.update();
  }

  reentry(): Action {
    const { dice } = this;
    return dice.weighted<Action>([
      [5, () => ({ kind: 'flushSync', actions: this.updates() })],
      [2, () => this.render()],
      [2, () => ({ kind: 'unmount', root: this.root() })],
      [this.interactive.length > 0 && 2, () => this.interaction()],
    ]);
  }

  /** What belongs inside an action: optimistic updates and dispatches as well as plain ones. */
  withinAction(): Action {
    if (!this.actionHooks.length || this.dice.chance(35)) return this.update();
    return { kind: 'set', target: this.dice.pick(this.actionHooks), amount: this.amount() };
  }

  private update(): Action {
    const { dice } = this;
    return dice.weighted<Action>([
      [
        this.stateful.length > 0 && 10,
        () => ({
          kind: 'set',
          target: dice.pick(this.stateful),
          amount: this.amount(),
          how: dice.pick([
            undefined,
            undefined,
            undefined,
            'updater',
            'updater',
            'updater',
            'same',
            'force',
          ]),
        }),
      ],
      [
        this.hasStores && 3,
        () => ({ kind: 'store', store: dice.maybe(20, 1), amount: this.amount() }),
      ],
      [3, () => this.render()],
    ]);
  }

  private updates(): Action[] {
    return this.dice.several(1, 2, () => this.update());
  }

  private transition(): Action & { kind: 'transition' } {
    const { dice, transitionHooks } = this;
    const target = transitionHooks.length ? dice.maybe(60, dice.pick(transitionHooks)) : undefined;
    const actions = this.updates();
    if (dice.maybe(3, true, 'commitFaults')) actions.push({ kind: 'throw' });
    return { kind: 'transition', target, actions };
  }

  private asyncAction(): Action {
    const { dice } = this;
    return {
      ...this.transition(),
      actions: dice.several(1, 2, () => this.withinAction()),
      awaits: dice.maybe(85, dice.promise()),
      after: dice.several(0, 1, () => (dice.chance(60) ? this.transition() : this.update())),
    };
  }

  private settle(): Action {
    const { dice } = this;
    return { kind: 'settle', promise: dice.promise(), rejects: dice.maybe(15, true, 'rejections') };
  }

  private interaction(): Action {
    return { kind: 'interact', target: this.dice.pick(this.interactive), amount: this.amount() };
  }

  private render(): Action {
    return { kind: 'render', root: this.root(), amount: this.dice.between(0, 3) };
  }

  private root(): number | undefined {
    return this.dice.between(0, this.rootCount - 1) || undefined;
  }

  private amount(): number | undefined {
    return this.dice.pick([undefined, undefined, 0, 2, 2, 3]);
  }
}

function idsOf(owners: Owner[], kinds: string[]): number[] {
  return owners.filter((owner) => kinds.includes(owner.kind)).map((owner) => owner.id);
}
