import { adminSettings, issuerSettings, runProgram, serviceCommands } from '@assentry/runtime';
import { applyCommand } from './as-code/apply-command.ts';
import { exportCommand } from './as-code/export-command.ts';
import { resealCommand } from './reseal-command.ts';
import { admin } from './service.ts';

export function run(): Promise<void> {
  return runProgram({
    name: 'assentry-admin',
    schemas: [adminSettings, issuerSettings],
    commands: {
      ...serviceCommands(admin),
      export: exportCommand,
      apply: applyCommand,
      reseal: resealCommand,
    },
  });
}
