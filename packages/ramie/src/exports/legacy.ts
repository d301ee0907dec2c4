// What React 19 removed from `react-dom`.

export { findDOMNode } from '#dom/legacy/find-dom-node';
export { render, unmountComponentAtNode } from '#dom/legacy/render';
export { hydrate } from '#dom/legacy/hydrate';
