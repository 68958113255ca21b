/** A mistake in the configuration. The message names the key and never quotes its value. */
export class ConfigurationError extends Error {
  override readonly name = 'ConfigurationError';
}
