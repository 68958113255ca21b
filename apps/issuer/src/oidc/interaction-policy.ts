import { type Grant, interactionPolicy, type KoaContextWithOIDC } from 'oidc-provider';

const { base, Check, Prompt } = interactionPolicy;

type IsFirstParty = (ctx: KoaContextWithOIDC) => boolean;

/** When a person is sent to the federated provider, and when they are asked to consent. */
export function createPolicy(isFirstParty: IsFirstParty): interactionPolicy.Prompt[] {
  const policy = base();
  policy
    .get('login')
    ?.checks.add(
      new Check('federated_sign_in', 'the federated provider must be asked', needsSignIn),
    );

  for (const consentCheck of policy.get('consent')?.checks ?? []) {
    const { check } = consentCheck;
    consentCheck.check = (ctx) => !isFirstParty(ctx) && check(ctx);
  }

  // Accepted so that it can go upstream, where accounts are chosen.
  const selectAccount = new Prompt({ name: 'select_account', requestable: true });
  selectAccount.checks.clear();
  policy.add(selectAccount);
  return policy;
}

/**
 * Only the federated provider knows who is signed in, so every authorization request goes there.
 * A session of our own would outlive a sign-out at the provider.
 */
function needsSignIn({ oidc, query }: KoaContextWithOIDC): boolean {
  if (oidc.result?.login) {
    // oidc-provider would report the present as `auth_time` where the provider gave none.
    if (oidc.session) oidc.session.loginTs = oidc.result.login.ts;
    return false;
  }
  // oidc-provider has turned `max_age=0` into `prompt=login`, which nobody can verify.
  if (oidc.params && typeof query.max_age === 'string' && query.max_age !== '')
    oidc.params.max_age = query.max_age;
  // `prompt=none` goes upstream too, and that trip shows no page. oidc-provider would refuse it
  // here; it still does on the way back, should the person have to consent.
  const promptPending = oidc.promptPending.bind(oidc);
  oidc.promptPending = (name) => name !== 'none' && promptPending(name);
  return true;
}

/** The consent that this browser gave the client before, or that a first party has without asking. */
export async function loadGrant(
  ctx: KoaContextWithOIDC,
  isFirstParty: IsFirstParty,
): Promise<Grant | undefined> {
  const { provider, client, session, result, requestParamOIDCScopes } = ctx.oidc;
  // Until the provider has answered, the session may be that of the device's last user.
  if (!client || !session || !result?.login) return undefined;
  const grantId = result.consent?.grantId ?? session.grantIdFor(client.clientId);
  const existing = grantId ? await provider.Grant.find(grantId) : undefined;
  if (!isFirstParty(ctx)) return existing;

  const grant =
    existing ?? new provider.Grant({ accountId: session.accountId, clientId: client.clientId });
  grant.addOIDCScope([...requestParamOIDCScopes].join(' '));
  await grant.save();
  return grant;
}
