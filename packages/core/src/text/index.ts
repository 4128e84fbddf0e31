export * from './encoding.js';
export * from './full-width.js';
