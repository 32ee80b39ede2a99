/** Registry, converters, validators and messages, without a DOM. */
export * from './registry.js';
