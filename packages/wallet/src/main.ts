#!/usr/bin/env node
import { launch } from '@assentry/runtime/launch';

await launch(async () => {
  const { run } = await import('./server/program.ts');
  await run();
});
