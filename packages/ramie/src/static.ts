export * from './static.node.ts';
