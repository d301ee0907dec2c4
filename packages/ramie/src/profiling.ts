// React's profiling entry joins `react-dom` and `react-dom/client`, so that one alias replaces both.

export * from './client.ts';
export * from './index.ts';
