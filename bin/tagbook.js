#!/usr/bin/env node
import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

// A command is over in seconds, which is too soon for this part of the optimiser to repay its work.
setFlagsFromString('--no-turbo-inlining');
// With its small heap, esbuild would spend a third of its time collecting garbage.
process.env.GOGC ??= '400';
// Saves compiling TypeScript itself at every start, on versions of Node that can.
module.enableCompileCache?.();
await import('../lib/node/cli.js');
