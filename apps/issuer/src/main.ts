#!/usr/bin/env node
import { launch } from '@assentry/runtime/launch';

await launch(async () => {
  const { runService } = await import('@assentry/runtime');
  const { issuer } = await import('./service.ts');
  await runService(issuer);
});
