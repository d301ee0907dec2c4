export * from './server.browser.ts';
