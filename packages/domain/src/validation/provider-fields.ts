import { type Check, isObject, matching, type Rule, text } from './rules.ts';

/** Parameters that carry the protocol, which an operator's additions must not replace. */
const RESERVED_PARAMETERS = new Set([
  'client_assertion',
  'client_assertion_type',
  'client_id',
  'client_secret',
  'code_challenge',
  'code_challenge_method',
  'grant_type',
  'nonce',
  'redirect_uri',
  'request',
  'request_uri',
  'response_mode',
  'response_type',
  'scope',
  'state',
]);
const MAX_PARAMETERS = 20;
const parameterName = text(100, matching(/^[A-Za-z][\w.:-]*$/, 'must be a parameter name'));
const parameterValue = text(500);

export const requestParameters: Rule = {
  shape: { type: 'object' },
  check(value) {
    if (!isObject(value)) return 'must be an object of strings';
    const entries = Object.entries(value);
    if (entries.length > MAX_PARAMETERS) return `must have at most ${MAX_PARAMETERS} members`;
    return entries.map(([name, given]) => parameterProblem(name, given)).find(Boolean);
  },
};

function parameterProblem(name: string, value: unknown): string | undefined {
  const nameProblem = parameterName.check(name, undefined);
  if (nameProblem) return `has a member whose name ${nameProblem}`;
  if (RESERVED_PARAMETERS.has(name)) return `must not set ${name}, which the issuer sets itself`;
  const valueProblem = parameterValue.check(value, undefined);
  return valueProblem && `member ${name} ${valueProblem}`;
}

export const serverMetadata: Check<string, { issuerUri: string }> = (value, { issuerUri }) => {
  const metadata = parseJson(value);
  if (!isObject(metadata)) return 'must be the text of a JSON object';
  const { issuer = issuerUri } = metadata;
  return issuer === issuerUri ? undefined : 'names another issuer than issuerUri';
};

function parseJson(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}
