import { runAction } from './index.js';

await runAction({ version: '1.0.0', home: new URL('.', import.meta.url) });
