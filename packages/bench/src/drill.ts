/** Breaks things under load, and checks what was promised. Usage: [NAME...] */
import { parseArgs } from 'node:util';
import { DRILLS, runDrill } from './faults/drills.ts';
import { chosen } from './rig/chosen.ts';
import { print } from './rig/rig.ts';

let failures = 0;
for (const drill of chosen(DRILLS, parseArgs({ allowPositionals: true }).positionals))
  failures += (await runDrill(drill, print)).length;
print(failures === 0 ? '\nEvery check holds.' : `\nFailed: ${failures}.`);
process.exitCode = failures === 0 ? 0 : 1;
