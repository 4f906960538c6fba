#!/usr/bin/env node
import { runCli } from './kit/cli/main.js';
import { product } from './product.js';

await runCli(product);
