// Prints a program as something close to the JSX that it stands for.

import { elementId, nameOf } from './names.ts';
import type {
  Action,
  ClassTree,
  Condition,
  FunctionTree,
  Hook,
  Owner,
  Program,
  Step,
  Tree,
} from './program.ts';

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function condition(when: Condition | undefined): string {
  return when ? `v % 4 in [${when.join(', ')}]` : 'true';
}

/** Prints the named fields that are present as attributes. */
function options<Holder extends object>(
  holder: Holder,
  ...keys: (keyof Holder & string)[]
): string {
  return keys
    .filter((key) => holder[key] !== undefined)
    .map((key) => (holder[key] === true ? ` ${key}` : ` ${key}=${JSON.stringify(holder[key])}`))
    .join('');
}

class Listing {
  private readonly definitions: string[] = [];
  private readonly names = new Map<number | undefined, string>();

  constructor(program: Program) {
    JSON.stringify(program, (_key, value: Partial<Owner> | null) => {
      if (value?.id) this.names.set(value.id, nameOf(value as Owner));
      return value;
    });
  }

  print(program: Program): string {
    const roots = [program.tree, program.secondTree].flatMap((trees, index) =>
      trees ? [`root${index} = (v) =>`, ...indent(this.trees(trees))] : [],
    );
    const settings = options(program, 'development', 'hydrate', 'fulfilled', 'bystander');
    const steps = (program.steps ?? []).map(
      (step, index) => `step ${index + 1}: ${this.step(step)}`,
    );
    return [...(settings ? [`//${settings}`] : []), ...this.definitions, ...roots, ...steps].join(
      '\n',
    );
  }

  private step({ actions, wait, tasks }: Step): string {
    const then = tasks === 0 ? 'microtasks only' : `${tasks ?? 'all'} task(s)`;
    return `${this.actions(actions)}  // then ${wait ? `${wait} ms, ` : ''}${then}`;
  }

  private actions(actions: Action[] = []): string {
    return actions.map((action) => `${this.action(action)};`).join(' ');
  }

  private action(action: Action): string {
    switch (action.kind) {
      case 'set': {
        const amount = action.amount ?? 1;
        const name = this.names.get(action.target) ?? 'nothing';
        if (action.how === 'force' && name.startsWith('C')) return `${name}.forceUpdate()`;
        if (action.how === 'same') return `${name}.set(s => s)`;
        return `${name}.set(${action.how === 'updater' ? `s => 2 * s + ${amount}` : amount})`;
      }
      case 'store':
        return `stores[${action.store ?? 0}] += ${action.amount ?? 1}`;
      case 'settle':
        return `p${action.promise}.${action.rejects ? 'reject' : 'resolve'}()`;
      case 'flushSync':
        return `flushSync(() => { ${this.actions(action.actions)} })`;
      case 'during':
        return `during${action.continuous ? 'MouseMove' : 'Click'}(() => { ${this.actions(action.actions)} })`;
      case 'transition': {
        const hook = this.names.get(action.target);
        const start = hook ? `${hook}.start` : 'startTransition';
        if (action.awaits === undefined)
          return `${start}(() => { ${this.actions(action.actions)} })`;
        return `${start}(async () => { ${this.actions(action.actions)} await p${action.awaits}; ${this.actions(action.after)} })`;
      }
      case 'interact':
        return `interact(${elementId(action.target)}, ${action.amount ?? 1})`;
      case 'render':
        return `root${action.root ?? 0}.render(${action.amount ?? 0})`;
      case 'unmount':
        return `root${action.root ?? 0}.unmount()`;
      case 'bystander':
        return 'bystander.bump()';
      case 'throw':
        return 'throw fault';
    }
  }

  private reactions({ reactions = [] }: Owner): string[] {
    return reactions.map(({ at, when, times, actions }) => {
      const limit = times === undefined ? '' : `, at most ${times}x`;
      return `/* on ${at}${when ? ` if ${condition(when)}` : ''}${limit}: ${this.actions(actions)} */`;
    });
  }

  private trees(trees: Tree[] = []): string[] {
    return trees.flatMap((tree) => this.tree(tree));
  }

  private tag(
    name: string,
    attributes: string,
    children: Tree[] | undefined,
    first: string[] = [],
  ): string[] {
    const inside = [...first, ...this.trees(children)];
    if (!inside.length) return [`<${name}${attributes} />`];
    if (inside.length === 1) return [`<${name}${attributes}>${inside[0]}</${name}>`];
    return [`<${name}${attributes}>`, ...indent(inside), `</${name}>`];
  }

  private tree(tree: Tree): string[] {
    switch (tree.kind) {
      case 'text':
        return [tree.differsOnServer ? '{isServer ? "server" : v}' : '{v}'];
      case 'element':
        return this.tag(
          'div',
          ` ${nameOf(tree)}${options(tree, 'ref', 'stable', 'clickable')}`,
          tree.children,
          this.reactions(tree),
        );
      case 'field':
        return this.tag(
          tree.control ?? 'input',
          ` ${nameOf(tree)} ${tree.uncontrolled ? 'defaultValue' : 'value'}={v}`,
          [],
          this.reactions(tree),
        );
      case 'form':
        return this.tag(
          'form',
          ` ${nameOf(tree)} action${options(tree, 'awaits')}`,
          tree.children,
          this.reactions(tree),
        );
      case 'function':
      case 'class': {
        this.define(tree);
        const ref = tree.kind === 'class' ? options(tree, 'ref', 'stable') : '';
        return [`<${nameOf(tree)} v={${tree.isolated ? 0 : 'v'}}${ref} />`];
      }
      case 'fragment':
        return this.tag('Fragment', tree.keyed ? ' key={v % 2}' : '', tree.children);
      case 'constant':
        return this.tag('CreatedOnce', ' v={0}', tree.children);
      case 'if':
        return [
          `{${condition(tree.when)} ?`,
          ...indent(this.trees(tree.children)),
          ':',
          ...indent(this.trees(tree.fallback)),
          '}',
        ];
      case 'list':
        return this.tag(
          'Keyed',
          tree.orders ? ` order={${JSON.stringify(tree.orders)}[v]}` : '',
          tree.children,
        );
      case 'provider':
        return this.tag(`Context${tree.context ?? 0}`, ' value={v}', tree.children);
      case 'portal':
        return this.tag('Portal', ` into=portal${tree.id}`, tree.children);
      case 'suspense':
        return this.tag(
          'Suspense',
          tree.fallback
            ? ` fallback={${this.trees(tree.fallback)
                .map((line) => line.trim())
                .join(' ')}}`
            : '',
          tree.children,
        );
      case 'activity':
        return this.tag('Activity', ` hidden={${condition(tree.when)}}`, tree.children);
      case 'promise':
        return [`{p${tree.promise}}`];
    }
  }

  private define(tree: FunctionTree | ClassTree): void {
    const body = this.reactions(tree);
    let heading: string;
    if (tree.kind === 'function') {
      heading = `function ${nameOf(tree)}({ v })${options(tree, 'memo', 'lazy', 'cost')}`;
      for (const hook of tree.hooks ?? [])
        body.push(`${hookCall(hook)}  // ${nameOf(hook)}`, ...indent(this.reactions(hook)));
    } else {
      heading = `class ${nameOf(tree)}${options(tree, 'boundary', 'pure', 'refuses', 'context', 'lifecycles', 'lazy', 'cost')}`;
      if (tree.fallback) body.push('if (hasFailed) return', ...indent(this.trees(tree.fallback)));
    }
    if (tree.children) body.push('return', ...indent(this.trees(tree.children)));
    this.definitions.push(`${heading} {`, ...indent(body), '}');
  }
}

const EFFECT_HOOKS = {
  passive: 'useEffect',
  layout: 'useLayoutEffect',
  insertion: 'useInsertionEffect',
  handle: 'useImperativeHandle',
};

function hookCall(hook: Hook): string {
  switch (hook.kind) {
    case 'effect': {
      const deps = hook.deps ? `, [${hook.deps === 'value' ? 'v' : ''}]` : '';
      return `${EFFECT_HOOKS[hook.phase ?? 'passive']}(${hook.latest ? 'useEffectEvent(log)' : 'log'}${deps})`;
    }
    case 'state':
      return 'v += useState(0)';
    case 'reducer':
      return 'v += useReducer((s, n) => n ? 2 * s + n + v % 2 : s, 0)';
    case 'derived':
      return 'v += changesOf(v), counted by setting state while rendering';
    case 'memo':
      return 'useMemo(log, [v])';
    case 'context':
      return `v += useContext(Context${hook.context ?? 0})`;
    case 'store':
      return `v += useSyncExternalStore(stores[${hook.store ?? 0}])`;
    case 'deferred':
      return `v = useDeferredValue(v${hook.initial === undefined ? '' : `, ${hook.initial}`})`;
    case 'transition':
      return 'v += useTransition().isPending';
    case 'optimistic':
      return 'v = useOptimistic(v, (s, n) => 2 * s + n)';
    case 'actionState':
      return `v += 2 * state + isPending of useActionState((s, n) => 2 * s + n)${options(hook, 'awaits')}`;
    case 'formStatus':
      return 'v += useFormStatus().pending';
    case 'id':
      return 'useId()';
    case 'check':
      return 'check(v)';
    case 'read': {
      const promises = (hook.promises ?? []).map((index) =>
        index === null ? 'none' : `p${index}`,
      );
      return `${hook.thrown ? 'throwIfPending' : 'use'}([${promises.join(', ')}][v])`;
    }
  }
}

export function listProgram(program: Program): string {
  return new Listing(program).print(program);
}
