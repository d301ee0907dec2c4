export * from './server.node.ts';
