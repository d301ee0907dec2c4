export * from './index.cjs';
export * from './client.cjs';
