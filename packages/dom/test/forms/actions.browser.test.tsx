import { act, Component, startTransition, useActionState, useOptimistic, useState } from 'react';
import { requestFormReset, useFormStatus } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createLog, deferred, mount, setActEnvironment } from '#testing/render';

const byId = (id) => document.getElementById(id);
const click = (id) => act(async () => byId(id).click());
const entries = (data) => String(new URLSearchParams(data));

function Status({ id = 'status' }) {
  const { pending, data, method, action } = useFormStatus();
  return <p id={id}>{pending ? `${method} ${action?.name ?? action} ${entries(data)}` : 'idle'}</p>;
}
const status = (id = 'status') => byId(id).textContent;

/** Whether the browser would have gone on to navigate. The test page is kept from doing so. */
async function wouldNavigate(id) {
  let result;
  const stop = (event) => {
    result = !event.defaultPrevented;
    event.preventDefault();
  };
  document.addEventListener('submit', stop, { once: true });
  await click(id);
  return result;
}

describe('which action runs', () => {
  test("the form's, with the fields and the button that was pressed", async () => {
    const log = createLog();
    await mount(
      <form action={(data) => log(entries(data))} onSubmit={() => log('onSubmit')}>
        <input name="text" defaultValue="hello" />
        <button id="save" name="intent" value="save" />
        <button name="intent" value="delete" />
      </form>,
    );
    expect(await wouldNavigate('save')).toBe(false);
    expect(log.take()).toEqual(['onSubmit', 'text=hello&intent=save']);
  });

  test("a button's own, which may also be a URL", async () => {
    const log = createLog();
    await mount(
      <form id="form" action={() => log('form')}>
        <button id="button" formAction={() => log('button')} />
        <input id="input" type="submit" formAction={() => log('input')} />
        <button id="url" formAction="/elsewhere" />
      </form>,
    );
    byId('form').insertAdjacentHTML(
      'beforeend',
      '<button id="foreign" formaction="/other"></button>',
    );
    const results = [];
    for (const id of ['button', 'input', 'url', 'foreign']) results.push(await wouldNavigate(id));
    expect([results, log.take()]).toEqual([
      [false, false, true, true],
      ['button', 'input'],
    ]);
  });

  test('the latest, and none once it is a URL', async () => {
    const log = createLog();
    const app = (action) => (
      <form action={action}>
        <button id="button" />
      </form>
    );
    const { render } = await mount(app('/first'));
    await render(app(() => log('function')));
    expect(await wouldNavigate('button')).toBe(false);
    await render(app('/last'));
    expect(await wouldNavigate('button')).toBe(true);
    expect([log.take(), byId('button').form.getAttribute('action')]).toEqual([
      ['function'],
      '/last',
    ]);
  });

  test('none if onSubmit prevents it, but stopping the event does not', async () => {
    const log = createLog();
    const app = (method) => (
      <form action={() => log(method)} onSubmit={(event) => event[method]()}>
        <button id="button" />
      </form>
    );
    const { render } = await mount(app('preventDefault'));
    await click('button');
    await render(app('stopPropagation'));
    await click('button');
    expect(log.take()).toEqual(['stopPropagation']);
  });
});

describe('useFormStatus', () => {
  test('is pending inside the submitted form, until its last action ends', async () => {
    const requests = [deferred(), deferred()];
    let count = 0;
    const save = () => requests[count++].promise;
    await mount(
      <>
        <form action={save}>
          <input name="text" defaultValue="hello" />
          <button id="button" />
          <Status />
        </form>
        <form action={save}>
          <Status id="other" />
        </form>
        <Status id="outside" />
      </>,
    );
    await click('button');
    await click('button');
    expect([status(), status('other'), status('outside')]).toEqual([
      `get ${save.name} text=hello`,
      'idle',
      'idle',
    ]);
    await act(async () => requests[1].resolve());
    expect(status()).not.toBe('idle');
    await act(async () => requests[0].resolve());
    expect(status()).toBe('idle');
  });

  test('follows a transition that onSubmit starts, and that form is not reset', async () => {
    const request = deferred();
    function onSubmit(event) {
      event.preventDefault();
      startTransition(() => request.promise);
    }
    await mount(
      <form action="/path" method="post" onSubmit={onSubmit}>
        <input id="field" name="text" />
        <button id="button" />
        <Status />
      </form>,
    );
    byId('field').value = 'typed';
    await click('button');
    expect(status()).toBe('post /path text=typed');
    await act(async () => request.resolve());
    expect([status(), byId('field').value]).toEqual(['idle', 'typed']);
  });
});

describe('resetting', () => {
  test('comes when the action ends, after new defaults, and spares controlled fields', async () => {
    const log = createLog();
    const request = deferred();
    function App() {
      const [saved, save] = useActionState(() => request.promise, 'old');
      return (
        <form action={save} onReset={() => log('reset')}>
          <input id="free" defaultValue={saved} />
          <textarea id="notes" />
          <input id="controlled" value="fixed" readOnly />
          <button id="button" />
        </form>
      );
    }
    await mount(<App />);
    const values = () => ['free', 'notes', 'controlled'].map((id) => byId(id).value);
    byId('free').value = byId('notes').value = 'typed';
    await click('button');
    expect(values()).toEqual(['typed', 'typed', 'fixed']);
    await act(async () => request.resolve('new'));
    expect([values(), log.take()]).toEqual([['new', '', 'fixed'], ['reset']]);
  });

  test('can be requested for any form, and waits for the transition', async () => {
    const request = deferred();
    await mount(
      <form>
        <input id="field" defaultValue="default" />
      </form>,
    );
    byId('field').value = 'typed';
    await act(async () =>
      startTransition(async () => {
        requestFormReset(byId('field').form);
        await request.promise;
      }),
    );
    expect(byId('field').value).toBe('typed');
    await act(async () => request.resolve());
    expect(byId('field').value).toBe('default');
  });
});

test.each([
  [
    'throws',
    () => {
      throw new Error('refused');
    },
  ],
  ['rejects', () => Promise.reject(new Error('refused'))],
])('an action that %s reaches the error boundary', async (_, action) => {
  class Boundary extends Component {
    state = { error: null };
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error?.message ?? this.props.children;
    }
  }
  const { container } = await mount(
    <Boundary>
      <form action={action}>
        <button id="button" />
      </form>
    </Boundary>,
    { onCaughtError() {} },
  );
  await click('button');
  expect(container.textContent).toBe('refused');
});

test('pressing Enter shows an optimistic message, which the saved one replaces', async () => {
  const request = deferred();
  function Chat() {
    const [messages, setMessages] = useState([]);
    const [shown, showEarly] = useOptimistic(messages, (list, text) => [...list, `${text}?`]);
    async function send(data) {
      showEarly(data.get('text'));
      await request.promise;
      startTransition(() => setMessages([data.get('text')]));
    }
    return (
      <form action={send}>
        <input id="field" name="text" autoFocus />
        <p id="messages">{shown.join()}</p>
      </form>
    );
  }
  await mount(<Chat />);
  setActEnvironment(false);
  const state = () => [byId('messages').textContent, byId('field').value];
  await userEvent.keyboard('hi{Enter}');
  expect(state()).toEqual(['hi?', 'hi']);
  request.resolve();
  await expect.poll(state).toEqual(['hi', '']);
});
