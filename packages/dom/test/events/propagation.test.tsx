import { act, startTransition, Suspense, use, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { takeConsole } from '#testing/console';
import { createLog, createTestRoot, deferred, mount, setActEnvironment } from '#testing/render';

const byId = (id) => document.getElementById(id);
const fire = (node, type, init) =>
  node.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }));

function appendToBody() {
  const node = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => node.remove());
  return node;
}

function collectErrors() {
  const messages = [];
  const listener = (event) => {
    messages.push(event.error.message);
    event.preventDefault();
  };
  window.addEventListener('error', listener);
  onTestFinished(() => window.removeEventListener('error', listener));
  return messages;
}

function clickLogger(log) {
  return (id) => ({
    id,
    onClick: () => log(id),
    onClickCapture: () => log(`${id} capture`),
  });
}

describe('the path of an event', () => {
  test('goes down and up, around the native listeners inside the container', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    await mount(
      <div {...logged('outer')}>
        <p {...logged('inner')} />
      </div>,
    );
    byId('inner').addEventListener('click', () => log('native'));
    document.addEventListener('click', () => log('document'), { once: true });
    byId('inner').click();
    expect(log.take()).toEqual([
      'outer capture',
      'inner capture',
      'native',
      'inner',
      'outer',
      'document',
    ]);
  });

  test.each([
    ['onClickCapture', ['outer capture']],
    ['onClick', ['outer capture', 'native']],
  ])('ends where %s stops it', async (prop, expected) => {
    const log = createLog();
    await mount(
      <div {...clickLogger(log)('outer')}>
        <p id="inner" {...{ [prop]: (event) => event.stopPropagation() }} />
      </div>,
    );
    const afterContainer = () => log('body');
    document.body.addEventListener('click', afterContainer);
    byId('inner').addEventListener('click', () => log('native'));
    byId('inner').click();
    document.body.removeEventListener('click', afterContainer);
    expect(log.take()).toEqual(expected);
  });

  test('is fixed before the first handler runs', async () => {
    const log = createLog();
    function App() {
      const [isGone, setGone] = useState(false);
      return (
        <div onClick={() => log(`outer, gone: ${isGone}`)}>
          {!isGone && <p id="inner" onClick={() => flushSync(() => setGone(true))} />}
        </div>
      );
    }
    await mount(<App />);
    act(() => byId('inner').click());
    expect(log.take()).toEqual(['outer, gone: false']);
  });

  test('starts from the nearest element of ours when the target is foreign or text', async () => {
    const log = createLog();
    await mount(
      <p id="host" onClick={(event) => log(event.target.nodeName)}>
        text
      </p>,
    );
    fire(byId('host').firstChild, 'click');
    byId('host').appendChild(document.createElement('b')).click();
    expect(log.take()).toEqual(['P', 'B']);
  });

  test('reaches no handler from a node that was removed', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    const { container, render } = await mount(<p {...logged('gone')} />);
    const node = byId('gone');
    await render(null);
    container.append(node);
    node.click();
    expect(log.take()).toEqual([]);
  });

  test('uses committed handlers while a transition waits', async () => {
    const log = createLog();
    const data = deferred();
    const Wait = () => use(data.promise);
    const app = (version) => (
      <Suspense>
        <p id="p" onClick={() => log(version)} />
        {version === 2 && <Wait />}
      </Suspense>
    );
    const { root } = await mount(app(1));
    await act(async () => startTransition(() => root.render(app(2))));
    byId('p').click();
    await act(async () => data.resolve(null));
    byId('p').click();
    expect(log.take()).toEqual([1, 2]);
  });

  test('goes on after a handler throws, and reports each error', async () => {
    const errors = collectErrors();
    const fail = (message) => () => {
      throw new Error(message);
    };
    await mount(
      <div onClick={fail('outer')}>
        <p id="inner" onClick={fail('inner')} />
      </div>,
    );
    byId('inner').click();
    expect(errors).toEqual(['inner', 'outer']);
  });

  test('skips mouse handlers of disabled controls, but not those of their ancestors', async () => {
    const log = createLog();
    const names = ['onMouseDown', 'onMouseUp', 'onMouseMove', 'onDoubleClick', 'onMouseOver'];
    const handlers = (id) => Object.fromEntries(names.map((name) => [name, () => log(id + name)]));
    await mount(
      <div onMouseDown={() => log('ancestor')} disabled>
        <button disabled {...handlers('button ')}>
          <b id="label" />
        </button>
      </div>,
    );
    for (const type of ['mousedown', 'mouseup', 'mousemove', 'dblclick', 'mouseover']) {
      fire(byId('label'), type);
    }
    expect(log.take()).toEqual(['ancestor', 'button onMouseOver']);
  });

  test('leaves out a click of the right button', async () => {
    const log = createLog();
    await mount(<p id="p" onClick={(event) => log(event.button)} />);
    for (const button of [0, 1, 2]) fire(byId('p'), 'click', { button });
    expect(log.take()).toEqual([0, 1]);
  });

  test('names a handler that is no function, and the root stays usable', async () => {
    const log = createLog();
    const errors = collectErrors();
    const { render } = await mount(<p id="p" onClick="steal()" />);
    try {
      byId('p').click();
    } catch (error) {
      errors.push(error.message);
    }
    expect(errors).toEqual([
      expect.stringContaining('Expected `onClick` listener to be a function'),
    ]);
    takeConsole();
    await render(<p id="p" onClick={() => log('works')} />);
    byId('p').click();
    expect(log.take()).toEqual(['works']);
  });
});

describe('events that do not bubble natively', () => {
  test.each([
    ['img', 'load', 'onLoad'],
    ['img', 'error', 'onError'],
    ['iframe', 'load', 'onLoad'],
    ['object', 'load', 'onLoad'],
    ['embed', 'error', 'onError'],
    ['source', 'error', 'onError'],
    ['video', 'play', 'onPlay'],
    ['video', 'resize', 'onResize'],
    ['audio', 'timeupdate', 'onTimeUpdate'],
    ['details', 'toggle', 'onToggle'],
    ['dialog', 'cancel', 'onCancel'],
    ['dialog', 'close', 'onClose'],
    ['dialog', 'beforetoggle', 'onBeforeToggle'],
    ['input', 'invalid', 'onInvalid'],
    ['select', 'invalid', 'onInvalid'],
    ['textarea', 'invalid', 'onInvalid'],
  ])('<%s> passes %s to ancestors', async (Tag, type, prop) => {
    const log = createLog();
    await mount(
      <div {...{ [prop]: () => log('bubble'), [prop + 'Capture']: () => log('capture') }}>
        <Tag id="target" />
      </div>,
    );
    log.take();
    byId('target').dispatchEvent(new Event(type));
    expect(log.take()).toEqual(['capture', 'bubble']);
  });

  test('a popover reports toggling, and a plain element does not', async () => {
    const log = createLog();
    await mount(
      <div onToggle={(event) => log(event.target.id)}>
        <p id="plain" />
        <p id="popover" popover="auto" />
      </div>,
    );
    for (const id of ['plain', 'popover']) byId(id).dispatchEvent(new Event('toggle'));
    expect(log.take()).toEqual(['popover']);
  });

  test.each(['Scroll', 'ScrollEnd'])(
    'on%s stays at its target, also when added later',
    async (name) => {
      const log = createLog();
      const app = (handler) => (
        <div {...{ [`on${name}`]: () => log('outer'), [`on${name}Capture`]: () => log('capture') }}>
          <p id="inner" {...{ [`on${name}`]: handler }} />
        </div>
      );
      const { render } = await mount(app(undefined));
      await render(app(() => log('inner')));
      byId('inner').dispatchEvent(new Event(name.toLowerCase()));
      expect(log.take()).toEqual(['capture', 'inner']);
    },
  );
});

describe('portals and nested roots', () => {
  test('an event follows the component tree out of a portal', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    const target = appendToBody();
    await mount(<div {...logged('outer')}>{createPortal(<p {...logged('inner')} />, target)}</div>);
    byId('inner').click();
    expect(log.take()).toEqual(['outer capture', 'inner capture', 'inner', 'outer']);
  });

  test('a portal into a node of the same tree dispatches once, to its own ancestors', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    function App() {
      const [slot, setSlot] = useState(null);
      return (
        <main {...logged('main')}>
          <aside {...logged('slot')} ref={setSlot} />
          <div {...logged('owner')}>{slot && createPortal(<p {...logged('inner')} />, slot)}</div>
        </main>
      );
    }
    await mount(<App />);
    byId('inner').click();
    expect(log.take()).toEqual([
      'main capture',
      'owner capture',
      'inner capture',
      'inner',
      'owner',
      'main',
    ]);
  });

  test('a portal into the body, around the root, adds no second dispatch', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    await mount(
      <div {...logged('outer')}>{createPortal(<p {...logged('inner')} />, document.body)}</div>,
    );
    byId('outer').click();
    byId('inner').click();
    expect(log.take()).toEqual([
      'outer capture',
      'outer',
      'outer capture',
      'inner capture',
      'inner',
      'outer',
    ]);
  });

  test('each of two nested roots dispatches once', async () => {
    const log = createLog();
    const logged = clickLogger(log);
    await mount(
      <div {...logged('outer')}>
        <div {...logged('holder')} />
      </div>,
    );
    const inner = createRoot(byId('holder'));
    await act(async () => inner.render(<p {...logged('inner')} />));
    byId('inner').click();
    expect(log.take()).toEqual([
      'outer capture',
      'holder capture',
      'inner capture',
      'inner',
      'holder',
      'outer',
    ]);
    await act(async () => inner.unmount());
  });

  test('a portal into another root reaches both trees', async () => {
    const log = createLog();
    await mount(<div id="slot" onClick={() => log('other tree')} />);
    await mount(
      <div onClick={() => log('own tree')}>{createPortal(<p id="inner" />, byId('slot'))}</div>,
    );
    byId('inner').click();
    expect(log.take()).toEqual(['own tree', 'other tree']);
  });
});

describe('enter and leave', () => {
  async function mountHoverable(device) {
    const log = createLog();
    const name = (node) => node.id ?? 'window';
    const report = (event) =>
      log(
        `${event.type} ${event.currentTarget.id}: ${name(event.target)}, ${name(event.relatedTarget)}`,
      );
    const hover = (id) => ({ id, [`on${device}Enter`]: report, [`on${device}Leave`]: report });
    const target = appendToBody();
    await mount(
      <main {...hover('main')}>
        <div {...hover('left')}>
          <p {...hover('leaf')} />
          {createPortal(<p {...hover('popup')} />, target)}
        </div>
        <div {...hover('right')} />
      </main>,
    );
    const type = device.toLowerCase();
    return (from, to) => {
      if (from) fire(from, type + 'out', { relatedTarget: to });
      if (to) fire(to, type + 'over', { relatedTarget: from });
      return log.take().map((entry) => entry.replace(type, ''));
    };
  }

  test.each(['Mouse', 'Pointer'])(
    '%s events cover the elements between both ends',
    async (device) => {
      const move = await mountHoverable(device);
      expect(move(null, byId('left'))).toEqual([
        'enter main: left, window',
        'enter left: left, window',
      ]);
      expect(move(byId('left'), byId('leaf'))).toEqual(['enter leaf: leaf, left']);
      expect(move(byId('leaf'), byId('popup'))).toEqual([
        'leave leaf: leaf, popup',
        'enter popup: popup, leaf',
      ]);
      expect(move(byId('popup'), byId('right'))).toEqual([
        'leave popup: popup, right',
        'leave left: popup, right',
        'enter right: right, popup',
      ]);
      expect(move(byId('right'), document.body)).toEqual([
        'leave right: right, window',
        'leave main: right, window',
      ]);
    },
  );

  test('the container counts as outside', async () => {
    const move = await mountHoverable('Mouse');
    const container = byId('main').parentNode;
    // Both the `out` and the `over` event report it.
    expect(move(container, byId('main'))).toEqual(Array(2).fill('enter main: main, window'));
    expect(move(byId('main'), container)).toEqual(['leave main: main, window']);
  });
});

describe('priorities', () => {
  async function mountCounter(props) {
    const { container, root } = createTestRoot();
    setActEnvironment(false);
    const log = createLog();
    let increment;
    function Counter() {
      const [count, setCount] = useState(0);
      increment = () => setCount((previous) => previous + 1);
      useEffect(() => log(`effect ${count}`), [count]);
      return <p {...Object.fromEntries(props.map((prop) => [prop, increment]))}>{count}</p>;
    }
    flushSync(() => root.render(<Counter />));
    log.take();
    return { node: container.firstChild, log, increment: () => increment() };
  }

  test.each([
    ['click', 'onClick', true],
    ['keydown', 'onKeyDown', true],
    ['pointerup', 'onPointerUp', true],
    ['focusin', 'onFocus', true],
    ['paste', 'onPaste', true],
    ['touchend', 'onTouchEnd', true],
    ['mousemove', 'onMouseMove', false],
    ['wheel', 'onWheel', false],
    ['dragover', 'onDragOver', false],
    ['animationend', 'onAnimationEnd', false],
  ])('%s (%s) renders, with its effects, in a microtask: %s', async (type, prop, isDiscrete) => {
    const { node, log } = await mountCounter([prop]);
    fire(node, type);
    fire(node, type);
    expect(node.textContent).toBe('0');
    await Promise.resolve();
    expect([node.textContent, log.take()]).toEqual(isDiscrete ? ['2', ['effect 2']] : ['0', []]);
    await expect.poll(() => node.textContent).toBe('2');
  });
});
