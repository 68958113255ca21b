import { createLogger } from './logger.ts';

test('an error is logged with its causes, but without what libraries hang on it', () => {
  const lines = [];
  const logger = createLogger('test', 'info', { write: (line) => lines.push(line) });
  const quoting = new SyntaxError('Unexpected token in "secret-1"');
  const inner = Object.assign(new Error('inner', { cause: quoting }), {
    parameters: ['secret-2'],
    code: 'E_INNER',
  });

  logger.error({ err: new Error('outer', { cause: inner }) }, 'failed');
  logger.error({ err: new Error('response', { cause: { access_token: 'secret-3' } }) }, 'failed');

  expect(JSON.parse(lines[0]).err).toMatchObject({
    message: 'outer',
    cause: { message: 'inner', code: 'E_INNER', cause: { type: 'SyntaxError' } },
  });
  expect(lines.join()).not.toContain('secret-');
});
