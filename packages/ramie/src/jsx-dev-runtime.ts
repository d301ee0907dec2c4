export { jsxDEV } from '#core/jsx';
export { FRAGMENT as Fragment } from '#core/symbols';
