/** Everything: defines every tag. */
export * from './core.js';
