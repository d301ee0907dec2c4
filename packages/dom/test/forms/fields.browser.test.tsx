import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { cdp, server, userEvent } from 'vitest/browser';
import { createLog, mount, setActEnvironment } from '#testing/render';

const byId = (id) => document.getElementById(id);
const ignore = () => {};

async function mountLive(node) {
  const testRoot = await mount(node);
  setActEnvironment(false);
  return testRoot;
}

function Controlled({ as: Tag = 'input', initial = '', accept = (text) => text, ...props }) {
  const [value, setValue] = useState(initial);
  const onChange = (event) => setValue(accept(event.target.value, value));
  return <Tag id="field" value={value} onChange={onChange} {...props} />;
}

async function mountFocused(node) {
  await mountLive(node);
  byId('field').focus();
  return byId('field');
}

describe.each(['input', 'textarea'])('typing in a controlled <%s>', (as) => {
  test('keeps the caret where it is', async () => {
    const field = await mountFocused(<Controlled as={as} initial="ad" />);
    field.setSelectionRange(1, 1);
    await userEvent.keyboard('bc');
    expect([field.value, field.defaultValue, field.selectionStart]).toEqual(['abcd', 'abcd', 3]);
  });

  test('is undone where the app refuses it, after ancestors have seen it', async () => {
    const log = createLog();
    const field = await mountFocused(
      <div onChange={(event) => log(event.target.value)}>
        <Controlled as={as} accept={(text, before) => (/\d/.test(text) ? before : text)} />
      </div>,
    );
    await userEvent.keyboard('a1b');
    expect([log.take(), field.value]).toEqual([['a', 'a1', 'ab'], 'ab']);
  });

  test('shows what the app made of it', async () => {
    const field = await mountFocused(<Controlled as={as} accept={(text) => text.toUpperCase()} />);
    await userEvent.keyboard('ab{Backspace}c');
    expect(field.value).toBe('AC');
  });

  // Only Chromium's protocol can drive an input method.
  test.skipIf(server.browser !== 'chromium')('does not interrupt a composition', async () => {
    const log = createLog();
    const report = (event) => log(`${event.type} ${event.data}`);
    const field = await mountFocused(
      <div onChange={(event) => log(`change ${event.target.value}`)}>
        <Controlled
          as={as}
          onCompositionStart={report}
          onCompositionUpdate={report}
          onCompositionEnd={report}
          onBeforeInput={report}
        />
      </div>,
    );
    for (const text of ['に', 'にほ']) {
      const caret = text.length;
      await cdp().send('Input.imeSetComposition', {
        text,
        selectionStart: caret,
        selectionEnd: caret,
      });
    }
    await cdp().send('Input.insertText', { text: '日本' });
    expect(field.value).toBe('日本');
    expect(log.take()).toEqual([
      'compositionstart ',
      'compositionupdate に',
      'change に',
      'compositionupdate にほ',
      'change にほ',
      'compositionupdate 日本',
      'beforeinput 日本',
      'change 日本',
      'compositionend 日本',
    ]);
  });
});

describe('partial text', () => {
  test('stays in a number field whose state is a number', async () => {
    const field = await mountFocused(
      <Controlled type="number" accept={(text) => (text === '' ? '' : Number(text))} />,
    );
    await userEvent.keyboard('1.0');
    expect(field.value).toBe('1.0');
    await userEvent.keyboard('5');
    expect([field.value, field.getAttribute('value')]).toEqual(['1.05', '1.05']);
  });

  test('stays in a number field while it is no number yet', async () => {
    const field = await mountFocused(<Controlled type="number" />);
    await userEvent.keyboard('-3e2');
    expect(field.value).toBe('-3e2');
  });

  test('stays in an email field', async () => {
    const field = await mountFocused(<Controlled type="email" />);
    await userEvent.keyboard('a@b.c{ArrowLeft}{ArrowLeft}xy');
    expect(field.value).toBe('a@bxy.c');
  });
});

describe('events of a text field', () => {
  test('come in order for each key, and leaving adds no change', async () => {
    const log = createLog();
    const names = 'KeyDown KeyPress BeforeInput Input Change KeyUp Blur'.split(' ');
    const handlers = Object.fromEntries(
      names.map((name) => [`on${name}`, ({ type }) => log(type)]),
    );
    const field = await mountFocused(<input id="field" {...handlers} />);
    const press = async (keys) => (await userEvent.keyboard(keys), log.take().join(' '));
    expect(await press('a')).toBe('keydown keypress beforeinput input change keyup');
    expect(await press(' ')).toBe('keydown keypress beforeinput input change keyup');
    expect(await press('{Backspace}')).toBe('keydown input change keyup');
    field.blur();
    expect(log.take()).toEqual(['blur']);
  });

  test('onBeforeInput can refuse text', async () => {
    const refuse = (event) => /[\d ]/.test(event.data) && event.preventDefault();
    const field = await mountFocused(<input id="field" onBeforeInput={refuse} />);
    await userEvent.keyboard('a1 b');
    expect(field.value).toBe('ab');
  });

  test('onSelect follows the caret, once for each move', async () => {
    const log = createLog();
    const report = ({ target }) => log(`${target.selectionStart}-${target.selectionEnd}`);
    const field = await mountFocused(<input id="field" defaultValue="abc" onSelect={report} />);
    field.setSelectionRange(0, 0);
    await userEvent.keyboard('{Shift}');
    log.take();
    await userEvent.keyboard('{ArrowRight}{Shift>}{ArrowRight}{/Shift}{Control}');
    expect(log.take()).toEqual(['1-1', '1-2']);
  });
});

describe('clicking', () => {
  test('a controlled checkbox changes it only if the app agrees', async () => {
    const log = createLog();
    function App() {
      const [isOn, setOn] = useState(false);
      return (
        <div onChange={({ target }) => log(`${target.id} ${target.checked}`)}>
          <input id="free" type="checkbox" checked={isOn} onChange={() => setOn(!isOn)} />
          <label id="label">
            <input id="fixed" type="checkbox" checked={false} onChange={ignore} /> fixed
          </label>
        </div>
      );
    }
    await mountLive(<App />);
    for (const id of ['free', 'fixed', 'label']) await userEvent.click(byId(id));
    expect(log.take()).toEqual(['free true', 'fixed true', 'fixed true']);
    expect([byId('free').checked, byId('fixed').checked]).toEqual([true, false]);
  });

  test('a radio that the app refuses sets its whole group back', async () => {
    const log = createLog();
    function App() {
      const [choice, setChoice] = useState('a');
      const choose = (id) => (log(id), id !== 'c' && setChoice(id));
      return ['a', 'b', 'c'].map((id) => (
        <input
          key={id}
          id={id}
          type="radio"
          name='a "name"'
          checked={choice === id}
          onChange={() => choose(id)}
        />
      ));
    }
    const { container } = await mountLive(<App />);
    const states = [];
    for (const id of ['c', 'c', 'b', 'b', 'a']) {
      await userEvent.click(byId(id));
      states.push(container.querySelector(':checked').id);
    }
    expect([log.take().join(''), states.join('')]).toEqual(['ccba', 'aabba']);
  });

  test('uncontrolled radios report each new choice', async () => {
    const log = createLog();
    await mountLive(
      <form onChange={({ target }) => log(target.id)}>
        <input id="a" type="radio" name="group" defaultChecked />
        <input id="b" type="radio" name="group" />
      </form>,
    );
    for (const id of ['a', 'b', 'a', 'b']) await userEvent.click(byId(id));
    expect(log.take().join('')).toBe('bab');
  });

  test('an option that the app refuses sets the select back', async () => {
    await mountLive(
      <Controlled
        as="select"
        initial="a"
        accept={(value, before) => (value === 'c' ? before : value)}
      >
        <option>a</option>
        <option>b</option>
        <option>c</option>
      </Controlled>,
    );
    for (const value of ['b', 'c']) await userEvent.selectOptions(byId('field'), value);
    expect(byId('field').value).toBe('b');
  });

  test('choosing a file is one change', async () => {
    const log = createLog();
    await mountLive(
      <input id="field" type="file" onChange={({ target }) => log(target.files[0].name)} />,
    );
    await userEvent.upload(byId('field'), new File(['text'], 'notes.txt'));
    expect(log.take()).toEqual(['notes.txt']);
  });
});

describe('scripts', () => {
  test('cause no change by assigning a value, unless they use the native setter', async () => {
    const log = createLog();
    await mount(<input id="field" onChange={({ target }) => log(target.value)} />);
    const field = byId('field');
    const announce = () => field.dispatchEvent(new Event('input', { bubbles: true }));
    field.value = 'assigned';
    announce();
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, 'native');
    announce();
    announce();
    field.value = 'tracked';
    field._valueTracker.setValue('');
    announce();
    expect(log.take()).toEqual(['native', 'tracked']);
  });
});

describe('props of an input', () => {
  const state = (field) => [field.value, field.getAttribute('value')];

  test('a new default changes the attribute but not the text, until a reset', async () => {
    const app = (text) => (
      <form>
        <input id="field" defaultValue={text} />
      </form>
    );
    const { render } = await mount(app('first'));
    await render(app('second'));
    expect(state(byId('field'))).toEqual(['first', 'second']);
    byId('field').form.reset();
    expect(state(byId('field'))).toEqual(['second', 'second']);
    await render(app(undefined));
    expect(state(byId('field'))).toEqual(['', null]);
  });

  test.each([
    [0, '0'],
    [true, 'true'],
    [10n, '10'],
    [{ toString: () => 'text' }, 'text'],
  ])('the value %s shows as "%s"', async (value, text) => {
    const { render } = await mount(<input id="field" value={value} readOnly />);
    expect(state(byId('field'))).toEqual([text, text]);
    await render(<input id="field" value="other" readOnly />);
    await render(<input id="field" value={value} readOnly />);
    expect(state(byId('field'))).toEqual([text, text]);
  });

  test('a range gets its value after its limits, in whatever order they are written', async () => {
    const { render } = await mount(
      <input id="field" value={150.5} type="range" max={200} step={0.5} readOnly />,
    );
    expect(byId('field').value).toBe('150.5');
    await render(<input id="field" value={250} type="range" max={300} step={0.5} readOnly />);
    expect(byId('field').value).toBe('250');
  });

  test('the type changes before the value', async () => {
    const { render } = await mount(<input id="field" value={1} type="number" readOnly />);
    await render(<input id="field" value="text" type="text" readOnly />);
    expect(byId('field').value).toBe('text');
  });

  test('fields without a value get no attribute for it', async () => {
    const { container } = await mount(
      ['submit', 'checkbox', 'text'].map((type) => <input key={type} type={type} />),
    );
    expect(container.innerHTML).toBe(
      '<input type="submit"><input type="checkbox"><input type="text">',
    );
  });

  test('the checked attribute keeps the first state of a controlled box, and follows a default', async () => {
    const app = (isOn) => (
      <>
        <input id="controlled" type="checkbox" checked={isOn} readOnly />
        <input id="free" type="checkbox" defaultChecked={isOn} />
      </>
    );
    const { render } = await mount(app(true));
    await render(app(false));
    expect([byId('controlled').checked, byId('controlled').defaultChecked]).toEqual([false, true]);
    expect([byId('free').checked, byId('free').defaultChecked]).toEqual([true, false]);
  });

  test('a radio that changes group and state at once unchecks nobody', async () => {
    const app = (isMoved) => (
      <>
        <input id="stays" type="radio" name="one" checked readOnly />
        <input id="moves" type="radio" checked={isMoved} name={isMoved ? 'two' : 'one'} readOnly />
      </>
    );
    const { render } = await mount(app(false));
    await render(app(true));
    expect([byId('stays').checked, byId('moves').checked]).toEqual([true, true]);
  });
});

describe('props of a textarea', () => {
  test('a new default changes its content but not its text', async () => {
    const { render } = await mount(<textarea id="field" defaultValue="<b>first</b>" />);
    await render(<textarea id="field" defaultValue="second" />);
    expect([byId('field').value, byId('field').textContent]).toEqual(['<b>first</b>', 'second']);
  });

  test('an empty one follows its default', async () => {
    const { render } = await mount(<textarea id="field" />);
    await render(<textarea id="field" defaultValue="late" />);
    expect(byId('field').value).toBe('late');
  });
});

describe('props of a select', () => {
  const select = (props, values = ['a', 'b', 'c']) => (
    <select id="field" onChange={ignore} {...props}>
      <option disabled>none</option>
      <optgroup>
        {values.map((value) => (
          <option key={value}>{value}</option>
        ))}
      </optgroup>
    </select>
  );
  const chosen = () => [...byId('field').selectedOptions].map((option) => option.value).join('');

  test('a value without an option shows the first enabled one, until its option arrives', async () => {
    const { render } = await mount(select({ value: 'd' }));
    expect(chosen()).toBe('a');
    await render(select({ value: 'd' }, ['a', 'd']));
    expect(chosen()).toBe('d');
  });

  test('a default applies once, and marks its option', async () => {
    const { render } = await mount(select({ defaultValue: 'b' }));
    await render(select({ defaultValue: 'c' }));
    expect([chosen(), byId('field').querySelector('[selected]').value]).toEqual(['b', 'b']);
  });

  test('multiple takes a list, and numbers match their text', async () => {
    const { render } = await mount(select({ multiple: true, value: [1, 3] }, [1, 2, 3]));
    expect(chosen()).toBe('13');
    await render(select({ multiple: true, value: [] }, [1, 2, 3]));
    expect(chosen()).toBe('');
  });

  test.each([{ multiple: true }, { size: 3 }])(
    'with %o nothing is chosen at first',
    async (props) => {
      await mount(select(props));
      expect(chosen()).toBe('');
    },
  );

  test('switching multiple starts over', async () => {
    const { render } = await mount(select({ defaultValue: 'b' }));
    await render(select({ multiple: true, defaultValue: ['a', 'c'] }));
    expect(chosen()).toBe('ac');
    await render(select({}));
    expect(chosen()).toBe('a');
  });
});
