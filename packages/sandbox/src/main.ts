#!/usr/bin/env node
import { launch } from '@assentry/runtime/launch';

await launch(async () => {
  const { run } = await import('./program.ts');
  await run();
});
