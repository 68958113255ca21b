import { adminSettings, issuerSettings, runProgram, serviceCommands } from '@assentry/runtime';
import { admin } from './service.ts';

export function run(): Promise<void> {
  return runProgram({
    name: 'assentry-admin',
    schemas: [adminSettings, issuerSettings],
    commands: serviceCommands(admin),
  });
}
