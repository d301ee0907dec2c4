import { inNode } from '#server/node-streams';
import * as web from '#server/web-streams';

export { version } from '#core/version';
export { renderToPipeableStream, resumeToPipeableStream } from '#server/node-streams';
export { renderToStaticMarkup, renderToString } from '#server/string';
export const renderToReadableStream = /* @__PURE__ */ inNode(web.renderToReadableStream);
export const resume = /* @__PURE__ */ inNode(web.resume);
