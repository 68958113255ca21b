import { ConfigurationError } from './configuration-error.ts';
import { readTextFile } from './read-file.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The value of `NAME`, or the content of the file that `NAME_FILE` points to. */
export function readVariable(name: string, environment: Environment): string | undefined {
  const file = environment[`${name}_FILE`];
  if (file === undefined) return Object.hasOwn(environment, name) ? environment[name] : undefined;
  if (environment[name] !== undefined) {
    throw new ConfigurationError(`both ${name} and ${name}_FILE are set; unset one`);
  }
  return readTextFile(file, `the file in ${name}_FILE`, 1).replace(/(\r?\n)+$/, '');
}

/** Replaces each `${NAME}` and `${NAME:default}` in the value of `key`. `$${` stands for `${`. */
export function expandVariables(value: string, key: string, environment: Environment): string {
  return value.replaceAll(
    /\$\$\{|\$\{([A-Za-z_]\w*)(?::([^}]*))?\}/g,
    (_match, name: string | undefined, fallback: string | undefined) => {
      const found = name === undefined ? '${' : (readVariable(name, environment) ?? fallback);
      if (found === undefined) {
        throw new ConfigurationError(
          `${key} needs the variable ${name}, or ${name}_FILE, to be set`,
        );
      }
      return found;
    },
  );
}

/** Spells text so that {@link expandVariables} gives it back as it is. */
export function escapeVariables(text: string): string {
  return text.replaceAll('${', () => '$${');
}
