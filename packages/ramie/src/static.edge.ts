export * from './static.browser.ts';
