import express, { type ErrorRequestHandler, type Request, type Response, Router } from 'express';
import { errors, type Interaction } from 'oidc-provider';
import { SignIn, type SignInParts } from '../federation/sign-in.ts';
import { toHttpError } from '../http-error.ts';
import { expiredSignIn } from '../pages/problems.ts';
import { Consent, type ConsentParts } from './consent.ts';

const readForm = express.urlencoded({ limit: '2kb', parameterLimit: 10 });

/**
 * A client may POST an authorization or logout request (OpenID Connect Core §3.1.2.1). That is
 * turned into a GET, which brings the SameSite cookies that a POST from another site does not.
 */
const readPostedRequest = express.text({
  type: 'application/x-www-form-urlencoded',
  limit: '8kb',
});

/** The steps of an authorization request that a person's browser takes. Errors here are pages. */
export function interactionRouter(parts: SignInParts & ConsentParts): Router {
  const { endpoints, provider, pages, logger } = parts;
  const { paths } = endpoints;
  const signIn = new SignIn(parts);
  const consent = new Consent(parts);

  async function interactionOf(request: Request, response: Response): Promise<Interaction> {
    const interaction = await provider.current().interactionDetails(request, response);
    if (interaction.uid !== request.params.uid) throw expiredSignIn();
    return interaction;
  }

  const showProblem: ErrorRequestHandler = (error: unknown, _request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const { status, code, message } = toHttpError(translate(error), logger);
    response
      .status(status)
      .type('html')
      .send(pages.problem({ status, code, description: message }));
  };

  return Router()
    .get(`${paths.interaction}/:uid`, async (request, response) => {
      const interaction = await interactionOf(request, response);
      if (interaction.prompt.name === 'login') await signIn.begin(interaction, request, response);
      else await consent.ask(interaction, response);
    })
    .get(paths.callback, (request, response) => signIn.callback(request, response))
    .post(`${paths.interaction}/:uid`, readForm, async (request, response) => {
      await consent.answer(await interactionOf(request, response), request, response);
    })
    .post([paths.authorization, paths.endSession], readPostedRequest, (request, response) => {
      const query = new URLSearchParams(typeof request.body === 'string' ? request.body : '');
      response.redirect(303, `${endpoints.issuer}${request.path}?${query.toString()}`);
    })
    .use(showProblem);
}

function translate(error: unknown): unknown {
  return error instanceof errors.SessionNotFound || error instanceof URIError
    ? expiredSignIn()
    : error;
}
