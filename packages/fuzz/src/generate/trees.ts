import type { ClassTree, FunctionTree, Hook, Owner, RefHolder, Tree } from '../program.ts';
import type { Dice } from './dice.ts';

/** What lies above the place being filled. Children are chosen to give those things work. */
interface Surroundings {
  suspense?: boolean;
  provider?: boolean;
  form?: boolean;
  /** Whether `v` can change here. Under a constant it cannot, until a component adds state. */
  varies?: boolean;
}

export class TreeGenerator {
  /** Everything made so far that actions can aim at or reactions can be added to. */
  readonly owners: Owner[] = [];
  private readonly dice: Dice;
  private readonly hydrates: boolean;
  private lastId = 0;

  constructor(dice: Dice, hydrates: boolean) {
    this.dice = dice;
    this.hydrates = hydrates;
  }

  root(size: number): Tree[] {
    return this.dice.chance(70) ? [this.functionComponent(size, {})] : this.forest(size, {});
  }

  private own<const Made extends { kind: string }>(made: Made): Made & { id: number } {
    const owner = Object.assign(made, { id: ++this.lastId });
    this.owners.push(owner);
    return owner;
  }

  /** Siblings with about `size` nodes in all. */
  private forest(size: number, around: Surroundings, largest = size): Tree[] {
    const trees: Tree[] = [];
    for (let left = size; left > 0;) {
      const most = Math.min(left, largest);
      const share = this.dice.chance(35) ? most : this.dice.between(1, most);
      trees.push(share > 1 ? this.branch(share - 1, around) : this.leaf(around));
      left -= share;
    }
    return trees.length
      ? trees
      : [this.dice.chance(60) ? this.element(0, around) : { kind: 'text' }];
  }

  private leaf(around: Surroundings): Tree {
    const { dice } = this;
    const differsOnServer = this.hydrates ? dice.maybe(15, true) : undefined;
    return dice.weighted<Tree>([
      [2, () => ({ kind: 'text', differsOnServer })],
      [2, () => this.element(0, around)],
      [10, () => this.functionComponent(0, around)],
      [dice.has('classes') && 3, () => this.classComponent(0, around)],
      [dice.has('fields') && (around.form ? 6 : 2), () => this.field()],
      [!!around.suspense && 1, () => ({ kind: 'promise', promise: dice.promise() })],
    ]);
  }

  private branch(size: number, around: Surroundings): Tree {
    const { dice } = this;
    const choosing = around.varies ? 4 : 1;
    return dice.weighted<Tree>([
      [around.varies ? 6 : 16, () => this.functionComponent(size, around)],
      [3, () => this.element(size, around)],
      [
        1,
        () => ({
          kind: 'fragment',
          keyed: dice.maybe(50, true),
          children: this.forest(size, around),
        }),
      ],
      [
        choosing,
        () => ({
          kind: 'if',
          when: dice.condition(50),
          ...this.withFallback(size, around, around),
        }),
      ],
      [dice.has('classes') && 3, () => this.classComponent(size, around)],
      [dice.has('boundaries') && 5, () => this.boundary(size, around)],
      [dice.has('lists') && size > 1 && choosing, () => this.list(size, around)],
      [
        dice.has('memo') && 2,
        () => ({ kind: 'constant', children: this.forest(size, { ...around, varies: false }) }),
      ],
      [
        dice.has('context') && choosing,
        () => ({
          kind: 'provider',
          context: dice.maybe(20, 1),
          children: this.forest(size, { ...around, provider: true }),
        }),
      ],
      [
        dice.has('portals') && 2,
        () => ({ kind: 'portal', id: ++this.lastId, children: this.forest(size, around) }),
      ],
      [
        dice.has('suspense') && (around.suspense ? 5 : 12),
        () => ({
          kind: 'suspense',
          ...this.withFallback(size, { ...around, suspense: true }, around),
        }),
      ],
      [
        dice.has('activity') && choosing + 3,
        () => ({ kind: 'activity', when: dice.condition(35), children: this.forest(size, around) }),
      ],
      [dice.has('forms') && !around.form && 3, () => this.form(size, around)],
    ]);
  }

  private withFallback(
    size: number,
    inside: Surroundings,
    outside: Surroundings,
  ): { children: Tree[]; fallback?: Tree[] } {
    const fallbackSize = this.dice.between(0, Math.min(2, size >> 1));
    return {
      children: this.forest(size - fallbackSize, inside),
      fallback: this.dice.chance(85) ? this.forest(fallbackSize, outside) : undefined,
    };
  }

  private list(size: number, around: Surroundings): Tree {
    const children = this.forest(size, around, Math.ceil(size / 3));
    const orders = this.dice.several(2, 4, () => this.dice.order(children.length));
    return { kind: 'list', orders, children };
  }

  private ref(): Pick<RefHolder, 'ref' | 'stable'> {
    const ref = this.dice.maybe(40, this.dice.pick(['callback', 'cleanup', 'object']), 'refs');
    return { ref, stable: ref && this.dice.maybe(50, true) };
  }

  private element(size: number, around: Surroundings): Tree {
    const children: Tree[] = size ? this.forest(size, around) : [{ kind: 'text' }];
    return this.own({
      kind: 'element',
      ...this.ref(),
      clickable: this.dice.maybe(35, true, 'events'),
      children,
    });
  }

  private field(): Tree {
    return this.own({
      kind: 'field',
      control: this.dice.maybe(50, this.dice.pick(['checkbox', 'select', 'textarea'])),
      uncontrolled: this.dice.maybe(30, true),
    });
  }

  private form(size: number, around: Surroundings): Tree {
    const children = this.forest(size, { ...around, form: true });
    return this.own({ kind: 'form', awaits: this.dice.maybe(70, this.dice.promise()), children });
  }

  private componentOptions(around: Surroundings): Pick<FunctionTree, 'isolated' | 'cost' | 'lazy'> {
    const { dice } = this;
    return {
      isolated: dice.maybe(20, true),
      cost: dice.maybe(60, dice.pick([3, 6, 6]), 'slices'),
      lazy: dice.maybe(around.suspense ? 12 : 1, dice.promise(), 'lazy'),
    };
  }

  private functionComponent(size: number, around: Surroundings): FunctionTree {
    const { dice } = this;
    const hooks = dice.several(0, 4, () => this.own(this.hook(around)) as Hook);
    if (dice.chance(around.varies ? 45 : 90)) hooks.unshift(this.own({ kind: 'state' }));
    return this.own({
      kind: 'function',
      ...this.componentOptions(around),
      memo: dice.maybe(30, dice.pick(['shallow', 'shallow', 'custom']), 'memo'),
      hooks,
      children: this.forest(size, { ...around, varies: true }),
    });
  }

  private classComponent(size: number, around: Surroundings): ClassTree {
    const { dice } = this;
    const pure = dice.maybe(20, true, 'memo');
    return this.own({
      kind: 'class',
      ...this.componentOptions(around),
      ...this.ref(),
      pure,
      refuses: pure ? undefined : dice.maybe(25, dice.condition(30), 'memo'),
      context: dice.maybe(around.provider ? 40 : 0, 0),
      lifecycles: dice.maybe(45, dice.pick(['modern', 'modern', 'legacy']), 'classes'),
      children: this.forest(size, { ...around, varies: true }),
    });
  }

  private boundary(size: number, around: Surroundings): ClassTree {
    const { dice } = this;
    const tree = this.classComponent(size, around);
    tree.boundary = dice.maybe(15, 'didCatch', 'classes') ?? 'derive';
    tree.fallback = this.forest(dice.between(0, 1), around);
    return tree;
  }

  private hook(around: Surroundings): { kind: Hook['kind'] } {
    const { dice } = this;
    const canRead = dice.has('suspense') && (around.suspense ? 14 : 1);
    return dice.weighted<{ kind: Hook['kind']; [option: string]: unknown }>([
      [2, () => ({ kind: 'state' })],
      [
        dice.has('effects') && 14,
        () => ({
          kind: 'effect',
          phase: dice.pick([
            undefined,
            undefined,
            undefined,
            'layout',
            'layout',
            'layout',
            'insertion',
            dice.maybe(100, 'handle', 'refs'),
          ]),
          deps: dice.pick([undefined, 'once', 'value']),
          latest: dice.maybe(10, true),
        }),
      ],
      [dice.has('reducers') && 2, () => ({ kind: 'reducer' })],
      [dice.has('derived') && 1, () => ({ kind: 'derived' })],
      [dice.has('memo') && 1, () => ({ kind: 'memo' })],
      [!!around.provider && 8, () => ({ kind: 'context', context: dice.maybe(20, 1) })],
      [dice.has('stores') && 3, () => ({ kind: 'store', store: dice.maybe(20, 1) })],
      [dice.has('transitions') && 2, () => ({ kind: 'transition' })],
      [
        dice.has('deferred') && 3,
        () => ({ kind: 'deferred', initial: dice.maybe(30, dice.between(1, 3)) }),
      ],
      [dice.has('actions') && 2, () => ({ kind: 'optimistic' })],
      [
        dice.has('actions') && 2,
        () => ({ kind: 'actionState', awaits: dice.maybe(70, dice.promise()) }),
      ],
      [!!around.form && 5, () => ({ kind: 'formStatus' })],
      [dice.has('ids') && this.hydrates && 2, () => ({ kind: 'id' })],
      [(dice.has('renderFaults') || dice.has('flaky')) && 2, () => ({ kind: 'check' })],
      [
        canRead,
        () => ({ kind: 'read', promises: this.promises(), thrown: dice.maybe(35, true, 'thrown') }),
      ],
    ]);
  }

  /** Often nothing at first, so that there is content to hide when the component does suspend. */
  private promises(): (number | null)[] {
    const { dice } = this;
    const later = dice.several(1, 3, () => (dice.chance(80) ? dice.promise() : null));
    return [dice.chance(55) ? null : dice.promise(), ...later];
  }
}
