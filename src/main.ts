import { runCli } from './kit/cli/main.js';
import { product } from './product.js';

void runCli(product);
