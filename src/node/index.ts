export { defineConfig, type Config } from './config/config.js';
export type { Generator } from './generate/generator.js';
