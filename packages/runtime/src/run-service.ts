import type { RequestListener } from 'node:http';
import { parseArgs } from 'node:util';
import type { z } from 'zod';
import { readConfiguration } from './configuration/read-configuration.ts';
import { type Address, listen } from './listen.ts';
import { createLogger, type Logger } from './logger.ts';

export interface ServiceContext<Settings> {
  readonly settings: Settings;
  readonly logger: Logger;
  /** What the service puts here is closed, last first, when it stops or fails to start. */
  readonly resources: AsyncDisposableStack;
}

export interface Service<Settings> {
  /** The installed command's name. */
  readonly name: string;
  readonly schema: z.ZodType<Settings>;
  /** The settings of other services that may share the configuration file. */
  readonly siblings: readonly z.ZodType[];
  address(settings: Settings): Address;
  open(context: ServiceContext<Settings>): Promise<RequestListener>;
  /** Brings the database schema up to date, and says how many migrations that took. */
  migrate(settings: Settings): Promise<number>;
}

/** Runs a service as a command. Whatever keeps it from starting ends in one line and status 1. */
export async function runService<Settings extends { logging: { level: string } }>(
  service: Service<Settings>,
): Promise<void> {
  try {
    const { command, file } = parseCommandLine(service.name);
    if (command === 'help') {
      process.stdout.write(usage(service.name));
      return;
    }
    const { settings, warnings } = readConfiguration(service.schema, {
      file,
      environment: process.env,
      siblings: service.siblings,
    });
    const logger = createLogger(service.name, settings.logging.level);
    for (const warning of warnings) logger.warn(warning);

    if (command === 'serve') await serve(service, settings, logger);
    else logger.info({ applied: await service.migrate(settings) }, 'the schema is up to date');
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    process.stderr.write(`${service.name}: ${message.replaceAll(/\s+/g, ' ')}\n`);
    process.exitCode = 1;
  }
}

async function serve<Settings>(
  service: Service<Settings>,
  settings: Settings,
  logger: Logger,
): Promise<void> {
  await using resources = new AsyncDisposableStack();
  const address = service.address(settings);
  resources.use(await listen(await service.open({ settings, logger, resources }), address));
  const stopping = stopRequest();
  logger.info({ host: address.host, port: address.port }, 'listening');
  if (process.connected) process.send?.('ready');
  logger.info({ reason: await stopping }, 'stopping');
}

/** Resolves on a signal, or when a parent that started this process with a channel is gone. */
function stopRequest(): Promise<string> {
  return new Promise((resolve) => {
    for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) {
      process.on(event, () => {
        resolve(event);
      });
    }
    if (process.send && !process.connected) resolve('disconnect');
    process.channel?.unref();
  });
}

function parseCommandLine(name: string): { command: 'serve' | 'migrate' | 'help'; file?: string } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { config: { type: 'string', short: 'c' }, help: { type: 'boolean', short: 'h' } },
  });
  const command = values.help ? 'help' : positionals.join(' ') || 'serve';
  if (command !== 'serve' && command !== 'migrate' && command !== 'help') {
    throw new Error(`unknown command "${command}"; see ${name} --help`);
  }
  return { command, file: values.config };
}

function usage(name: string): string {
  return `Usage: ${name} [command] [--config FILE]

Commands:
  serve     Migrate the database and serve until stopped (the default)
  migrate   Migrate the database and exit

Options:
  -c, --config FILE   The YAML configuration. Environment variables override it
  -h, --help          Show this text
`;
}
