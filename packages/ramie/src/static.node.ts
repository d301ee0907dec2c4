import { inNode } from '#server/node-streams';
import * as web from '#server/web-streams';

export { version } from '#core/version';
export { prerenderToNodeStream, resumeAndPrerenderToNodeStream } from '#server/node-streams';
export const prerender = /* @__PURE__ */ inNode(web.prerender);
export const resumeAndPrerender = /* @__PURE__ */ inNode(web.resumeAndPrerender);
