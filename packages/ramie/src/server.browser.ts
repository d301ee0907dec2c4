export { version } from '#core/version';
export { renderToStaticMarkup, renderToString } from '#server/string';
export { renderToReadableStream, resume } from '#server/web-streams';
