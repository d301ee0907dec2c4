// Remembers the value that scripts last gave a field. Whatever differs from it came from the user.
//
// Scripts are noticed through a setter on the field itself. Testing libraries and browser extensions
// know this: they pass for the user by calling the prototype's setter, or through `_valueTracker`.

type TrackedProperty = 'value' | 'checked';

class ValueTracker {
  lastValue = '';
  getValue(): string {
    return this.lastValue;
  }
  setValue(value: unknown): void {
    this.lastValue = String(value);
  }
}

type Field = HTMLInputElement & { _valueTracker?: ValueTracker };

export function isCheckable(element: Element): boolean {
  const { localName, type } = element as Field;
  return localName === 'input' && (type === 'checkbox' || type === 'radio');
}

/** Whether the user edits its `value`, by typing or with a picker or slider. */
export function isTextField(element: Element): boolean {
  const { localName, type } = element as Field;
  return (
    localName === 'textarea' ||
    (localName === 'input' &&
      !/^(button|checkbox|file|hidden|image|radio|reset|submit)$/.test(type))
  );
}

function trackedPropertyOf(field: Field): TrackedProperty {
  return isCheckable(field) ? 'checked' : 'value';
}

/** All fields share these accessors. Closures would give each field a hidden class of its own. */
const accessors: Partial<Record<TrackedProperty, PropertyDescriptor>> = {};

export function trackValue(field: Field): void {
  const property = trackedPropertyOf(field);
  // Whoever got there first would lose their own accessor to ours.
  if (Object.hasOwn(field, property)) return;
  (field._valueTracker = new ValueTracker()).setValue(field[property]);
  accessors[property] ??= {
    configurable: true,
    enumerable: true,
    get(this: Field): unknown {
      return Reflect.get(Object.getPrototypeOf(this), property, this);
    },
    set(this: Field, value: unknown): void {
      this._valueTracker?.setValue(value);
      Reflect.set(Object.getPrototypeOf(this), property, value, this);
    },
  };
  Object.defineProperty(field, property, accessors[property]);
}

/** Whether the value has changed behind the back of scripts since this was last asked. */
export function takeValueChange(field: Field): boolean {
  const tracker = field._valueTracker;
  const value = String(field[trackedPropertyOf(field)]);
  if (tracker?.getValue() === value) return false;
  tracker?.setValue(value);
  return true;
}
