import { launch } from '@assentry/runtime/launch';

await launch(async () => {
  const { runQuickStart } = await import('./quick-start/quick-start.ts');
  await runQuickStart();
});
