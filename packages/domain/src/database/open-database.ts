import { connectAndMigrate } from './connect.ts';
import type { Database } from './database.ts';
import { schema } from './schema.ts';

/** Connects to the services' database and brings its schema up to date. */
export async function openDatabase(url: string): Promise<Database> {
  return (await connectAndMigrate(url, schema)).database;
}

/** Only brings the schema up to date, and says how many migrations that took. */
export async function migrateDatabase(url: string): Promise<number> {
  const { database, applied } = await connectAndMigrate(url, schema);
  await database[Symbol.asyncDispose]();
  return applied;
}
