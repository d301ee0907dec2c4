// React's registered symbols. Libraries such as react-is recognise elements and types by them, and
// because JSON cannot hold a symbol, data from outside can never pass for an element.

export const ELEMENT = /* @__PURE__ */ Symbol.for('react.transitional.element');
export const PORTAL = /* @__PURE__ */ Symbol.for('react.portal');
export const FRAGMENT = /* @__PURE__ */ Symbol.for('react.fragment');
export const STRICT_MODE = /* @__PURE__ */ Symbol.for('react.strict_mode');
export const PROFILER = /* @__PURE__ */ Symbol.for('react.profiler');
export const CONSUMER = /* @__PURE__ */ Symbol.for('react.consumer');
export const CONTEXT = /* @__PURE__ */ Symbol.for('react.context');
export const FORWARD_REF = /* @__PURE__ */ Symbol.for('react.forward_ref');
export const SUSPENSE = /* @__PURE__ */ Symbol.for('react.suspense');
export const MEMO = /* @__PURE__ */ Symbol.for('react.memo');
export const LAZY = /* @__PURE__ */ Symbol.for('react.lazy');
export const ACTIVITY = /* @__PURE__ */ Symbol.for('react.activity');
export const VIEW_TRANSITION = /* @__PURE__ */ Symbol.for('react.view_transition');
/** Tags the value of `browser()`. */
export const RECOVERABLE = /* @__PURE__ */ Symbol.for('react.recoverable');
/** Fills the empty slots of the React Compiler's cache. */
export const MEMO_CACHE_SENTINEL = /* @__PURE__ */ Symbol.for('react.memo_cache_sentinel');
