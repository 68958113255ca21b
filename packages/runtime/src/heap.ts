/** V8 sizes its heap by the machine's memory, and on a large one lets garbage grow to 450 MB. */
import { setFlagsFromString } from 'node:v8';

const YOUNG_SIZE = /--max[-_]semi[-_]space[-_]size/;

/** What Node takes only as it starts. The operator's own choice stands. */
export function heapArguments(): string[] {
  return YOUNG_SIZE.test([...process.execArgv, process.env.NODE_OPTIONS].join())
    ? []
    : ['--max-semi-space-size=16'];
}

/** Call it first of all: it may start this process over, under the same id. */
export function restrainHeap(): void {
  const missing = heapArguments();
  // A channel to a parent would not survive that, and Windows cannot do it.
  if (missing.length > 0 && !process.send && process.platform !== 'win32') {
    const { execPath, execArgv, argv, env } = process;
    process.execve?.(execPath, [execPath, ...execArgv, ...missing, ...argv.slice(1)], env);
  }
  // After one slow second, V8 would take a request's objects for long-lived ones for good, and
  // every request would then leave its buffers to the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--heap-growing-percent=40');
}
