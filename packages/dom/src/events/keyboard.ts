// Evens out keyboard events, including the partial ones that tests dispatch.

const KEY_OF_CODE: Record<number, string> = {
  8: 'Backspace',
  9: 'Tab',
  12: 'Clear',
  13: 'Enter',
  16: 'Shift',
  17: 'Control',
  18: 'Alt',
  19: 'Pause',
  20: 'CapsLock',
  27: 'Escape',
  32: ' ',
  33: 'PageUp',
  34: 'PageDown',
  35: 'End',
  36: 'Home',
  37: 'ArrowLeft',
  38: 'ArrowUp',
  39: 'ArrowRight',
  40: 'ArrowDown',
  45: 'Insert',
  46: 'Delete',
  144: 'NumLock',
  145: 'ScrollLock',
  224: 'Meta',
};

const KEY_OF_OLD_NAME: Record<string, string> = {
  Esc: 'Escape',
  Spacebar: ' ',
  Left: 'ArrowLeft',
  Up: 'ArrowUp',
  Right: 'ArrowRight',
  Down: 'ArrowDown',
  Del: 'Delete',
  Win: 'OS',
  Menu: 'ContextMenu',
  Apps: 'ContextMenu',
  Scroll: 'ScrollLock',
};

/** The character of a `keypress`: 13 for Enter however it is reported, 0 for other control keys. */
export function charCodeOf({ keyCode, charCode = keyCode }: KeyboardEvent): number {
  if (charCode === 10 || charCode === 13 || (charCode === 0 && keyCode === 13)) return 13;
  return charCode >= 32 ? charCode : 0;
}

function keyOf({ key, keyCode }: KeyboardEvent, charCode: number): string {
  if (key && key !== 'Unidentified') return KEY_OF_OLD_NAME[key] ?? key;
  if (charCode) return charCode === 13 ? 'Enter' : String.fromCharCode(charCode);
  if (keyCode >= 112 && keyCode <= 123) return 'F' + (keyCode - 111);
  return KEY_OF_CODE[keyCode] ?? 'Unidentified';
}

/** A `keypress` has only a character, and `keydown` and `keyup` have only a key code. */
export function keyFields(native: KeyboardEvent): object {
  const isPress = native.type === 'keypress';
  const charCode = isPress ? charCodeOf(native) : 0;
  const keyCode = isPress ? 0 : native.keyCode;
  return { key: keyOf(native, charCode), charCode, keyCode, which: charCode || keyCode };
}
