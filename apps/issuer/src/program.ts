import { adminSettings, issuerSettings, runProgram, serviceCommands } from '@assentry/runtime';
import { checkCommand } from './check/check-command.ts';
import { issuer } from './service.ts';

export function run(): Promise<void> {
  return runProgram({
    name: 'assentry-issuer',
    schemas: [adminSettings, issuerSettings],
    commands: { ...serviceCommands(issuer), check: checkCommand },
  });
}
