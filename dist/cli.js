#!/usr/bin/env node
import { runCli } from './index.js';

await runCli({ version: '1.0.0', home: new URL('.', import.meta.url) });
