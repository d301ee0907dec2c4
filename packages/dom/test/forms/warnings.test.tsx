import { act } from 'react';
import { requestFormReset } from 'react-dom';
import { expect, test } from 'vitest';
import { expectWarnings, takeConsole } from '#testing/console';
import { createTestRoot, mount } from '#testing/render';

const ignore = () => {};

test.each([
  ['`value` prop to a form field without an `onChange`', <input value="a" />],
  ['`value` prop to a form field without an `onChange`', <textarea value="a" />],
  ['`value` prop to a form field without an `onChange`', <select value="a" />],
  ['`checked` prop to a form field without an `onChange`', <input type="radio" checked />],
  ['Use the `defaultValue` or `value` props', <textarea>text</textarea>],
  ['`value` prop supplied to <select> must be an array', <select multiple value="a" disabled />],
  ['`defaultValue` prop supplied to <select> must be a scalar', <select defaultValue={['a']} />],
  ['You can only pass the action prop to <form>', <button action="/path" />],
  ['You can only pass the formAction prop to <input> or <button>', <form formAction="/path" />],
])('every time: %s', async (opening, element) => {
  await mount(element);
  await mount(element);
  expectWarnings(opening, opening);
});

test.each([
  ['`value` prop on `input` should not be null', <input value={null} />],
  ['both value and defaultValue props', <input value="a" defaultValue="b" readOnly />],
  ['both value and defaultValue props', <textarea value="a" defaultValue="b" readOnly />],
  ['both checked and defaultChecked props', <input checked defaultChecked readOnly />],
  ['must be either controlled or uncontrolled', <select value="a" defaultValue="b" disabled />],
  ['Use the `defaultValue` or `value` props on <select>', <option selected />],
  ['Pass a `value` prop if you set', <option dangerouslySetInnerHTML={{ __html: 'a' }} />],
  ['Cannot infer the option value of complex children', <option>{[<Label key="a" />]}</option>],
  ['Cannot specify a encType or method', <form action={ignore} method="get" />],
  ['Cannot specify a target', <form action={ignore} target="_blank" />],
  ['Cannot specify a "name" prop', <button formAction={ignore} name="a" />],
  ['A button can only specify a formAction', <button type="button" formAction={ignore} />],
])('once: %s', async (opening, element) => {
  await mount(element);
  await mount(element);
  expectWarnings(opening);
});

function Label() {
  return 'label';
}

test('well-formed fields are left in peace', async () => {
  const { container } = await mount(
    <form action={ignore}>
      <input value="a" onInput={ignore} />
      <input value="a" disabled />
      <input type="hidden" value="a" />
      <input type="checkbox" value="a" />
      <input type="image" formAction={ignore} />
      <button formAction="/path" name="a" />
      <select multiple value={['1']} onChange={ignore}>
        <option>{['number ', 1, null, false]}</option>
        <option value="2">
          <Label />
        </option>
      </select>
    </form>,
  );
  expect(container.querySelectorAll('input')).toHaveLength(5);
  expectWarnings();
});

test('an input that changes sides is reported, once in each direction', async () => {
  const { render } = createTestRoot();
  for (const value of [undefined, 'a', undefined, 'b', undefined]) {
    await render(<input value={value} onChange={ignore} />);
  }
  expectWarnings(
    'A component is changing an uncontrolled input to be controlled',
    'A component is changing a controlled input to be uncontrolled',
  );
});

test.each([
  ['If you supply `defaultValue` on a <textarea>', <textarea defaultValue="a">b</textarea>],
  ['<textarea> can only have at most one child', <textarea>{['a', 'b']}</textarea>],
])('an error that leaves the root usable: %s', async (opening, element) => {
  const { container, render } = createTestRoot();
  await expect(render(element)).rejects.toThrow(opening);
  takeConsole();
  await render('fine');
  expect(container.textContent).toBe('fine');
});

test('requestFormReset wants a form of ours, and a transition', async () => {
  const { container } = await mount(
    <form>
      <input defaultValue="default" />
    </form>,
  );
  const field = container.querySelector('input');
  for (const wrong of [document.createElement('form'), field]) {
    expect(() => requestFormReset(wrong)).toThrow('Invalid form element');
  }
  field.value = 'edited';
  await act(async () => requestFormReset(field.form));
  expect(field.value).toBe('default');
  expectWarnings('requestFormReset was called outside a transition or action');
});
