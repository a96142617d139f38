#!/usr/bin/env node
import module from 'node:module';

// From Node 22, compiled code is kept between runs.
module.enableCompileCache?.();
await import('../dist/cli.js');
