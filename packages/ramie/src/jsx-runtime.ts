export { jsx, jsxs } from '#core/jsx';
export { FRAGMENT as Fragment } from '#core/symbols';
