import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { listening } from '../support/server-process';

/** A real provider on loopback. Its page asks only for an address, and takes the name from what comes before the @. */
export async function startProvider(origin: string) {
  const server = createServer();
  const issuer = `http://localhost:${await listening(server)}`;
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'entiform',
        client_secret: 'a secret: 100%',
        redirect_uris: [`${origin}/api/sign-in/callback`],
      },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    jwks: {
      keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })],
    },
    cookies: { keys: ['for tests'] },
    features: { devInteractions: { enabled: false } },
    ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
    findAccount: (_: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ sub, email: sub, email_verified: true, name: `The ${sub.split('@')[0]}` }),
    }),
  });
  const answer = provider.callback();
  server.on('request', async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', issuer);
    const accountId = searchParams.get('address');
    if (pathname === '/favicon.ico') response.end();
    else if (!pathname.startsWith('/interaction/')) answer(request, response);
    else if (accountId) {
      const grant = new provider.Grant({ accountId, clientId: 'entiform' });
      grant.addOIDCScope('openid profile email');
      const result = { login: { accountId }, consent: { grantId: await grant.save() } };
      await provider.interactionFinished(request, response, result);
    } else
      response
        .setHeader('content-type', 'text/html')
        .end('<form><input name=address aria-label=Address></form>');
  });
  return {
    environment: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'entiform', OIDC_CLIENT_SECRET: 'a secret: 100%' },
    stop: () => server.close().closeAllConnections(),
  };
}
