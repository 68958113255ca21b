#!/usr/bin/env node
import { launch } from '@assentry/runtime/launch';

await launch(async () => {
  const { runService } = await import('@assentry/runtime');
  const { admin } = await import('./service.ts');
  await runService(admin);
});
