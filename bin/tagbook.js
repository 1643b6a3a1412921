#!/usr/bin/env node
import module from 'node:module';

// Saves compiling TypeScript itself at every start, on versions of Node that can.
module.enableCompileCache?.();
await import('../lib/node/cli.js');
