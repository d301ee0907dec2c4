// Prop names and values for generated tests.

import { camelCaseProps } from '#markup/dev/names';

const LOWER_CASE = `accept action alt as async capture checked cite cols content controls coords
credentialless d data default defer dir disabled download draggable fill focusable form height hidden
high href id inert is kind label lang list loop low max media method min multiple muted name nonce
open pattern placeholder popover poster preload rel required reversed role rows scope scoped seamless
selected size slot span src start step target title translate type value width wrap`;

const ODD = [
  'aria-hidden',
  'aria-label',
  'data-x',
  'DATA-y',
  'unknown',
  'camelCase',
  'on',
  'onclick',
  'onFoo',
  'a b',
  '"><i',
  'x:y',
  '1st',
  'é',
];

export const PROP_NAMES = [...camelCaseProps(), ...LOWER_CASE.split(/\s+/), ...ODD].filter(
  (name) => name !== 'dangerouslySetInnerHTML',
);

export const VALUES = [
  'text',
  '',
  '<&"\'>',
  'false',
  ' java\nscript:alert(1)',
  true,
  false,
  0,
  1,
  -1.5,
  NaN,
  null,
  undefined,
  { toString: () => 'object' },
  ['a', 'b'],
  () => {},
  Symbol('s'),
];

export const STYLE_NAMES =
  `width opacity zIndex lineHeight flex flexGrow gridRow order zoom scale aspectRatio
fontWeight marginTop WebkitLineClamp WebkitTransform msFlex MozBoxFlex strokeWidth columns tabSize
--custom --camelCase float color`.split(/\s+/);
