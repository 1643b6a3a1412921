export { defineConfig, type Config } from './project/config/config.js';
export type { Generator } from './project/config/generator.js';
