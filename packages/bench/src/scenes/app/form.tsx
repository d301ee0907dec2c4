// Typing in a form of 200 controlled fields whose values live in one state object.

import { useId, useState } from 'react';
import { expectEqual, expectTexts, find, type Scene } from '../../page/scene.ts';
import { range } from '../data.ts';
import { show } from './show.ts';

const NAMES = range(200).map((index) => `field-${index}`);
const TYPED_IN = 100;

interface FieldProps {
  name: string;
  value: string;
  onChange: (value: string) => void;
}

function Field({ name, value, onChange }: FieldProps) {
  const id = useId();
  return (
    <p className={value ? 'filled' : 'empty'}>
      <label htmlFor={id}>{name}</label>
      <input id={id} name={name} value={value} onChange={(event) => onChange(event.target.value)} />
      <small>{value.length}</small>
    </p>
  );
}

function Form() {
  const [values, setValues] = useState<Record<string, string>>({});
  return (
    <form>
      {NAMES.map((name) => (
        <Field
          key={name}
          name={name}
          value={values[name] ?? ''}
          onChange={(value) => setValues({ ...values, [name]: value })}
        />
      ))}
    </form>
  );
}

export const typing: Scene = {
  steps: 40,
  async start(container) {
    const stop = await show(container, <Form />);
    const input = find(container, `[name=${NAMES[TYPED_IN]}]`) as HTMLInputElement;
    return {
      run(step) {
        // As with a real key, the text changes without a write to `value`, which runtimes watch.
        input.setRangeText('a', step, step);
        input.dispatchEvent(new InputEvent('input', { bubbles: true, data: 'a' }));
      },
      check(step) {
        expectEqual('value of the field', input.value, 'a'.repeat(step + 1));
        expectTexts(container, 'small', 200, (index) => (index === TYPED_IN ? step + 1 : 0));
      },
      stop,
    };
  },
};
