#!/usr/bin/env node
import { createRequire } from 'node:module';

const bundle = createRequire(import.meta.url)('./main/index.js');
void bundle.startCli();
