import * as oidc from 'openid-client';
import type { Claims } from './admission';
import type { SignInConfig } from './settings';

/** What ties the provider's answer to the browser that asked. */
export interface Attempt {
  state: string;
  verifier: string;
}

const TIMEOUT_SECONDS = 10;

/** The authorization code flow, with PKCE. The provider is first asked at the first sign-in, so the start never waits for it. */
export class Provider {
  #discovered: oidc.Configuration | undefined;

  constructor(
    private readonly config: SignInConfig,
    private readonly callback: string,
  ) {}

  async begin(): Promise<Attempt & { url: string }> {
    const client = await this.#client();
    const [state, verifier] = [oidc.randomState(), oidc.randomPKCECodeVerifier()];
    const { groups, groupsClaim } = this.config;
    const asksGroups = groups.length > 0 && client.serverMetadata().scopes_supported?.includes(groupsClaim);
    const { href } = oidc.buildAuthorizationUrl(client, {
      redirect_uri: this.callback,
      scope: `openid profile email${asksGroups ? ` ${groupsClaim}` : ''}`,
      state,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    });
    return { state, verifier, url: href };
  }

  /** @param query With which the browser came back. */
  async finish(query: string, { state, verifier }: Attempt): Promise<Claims> {
    const client = await this.#client();
    const tokens = await oidc.authorizationCodeGrant(client, new URL(this.callback + query), {
      expectedState: state,
      pkceCodeVerifier: verifier,
      idTokenExpected: true,
    });
    const claims = tokens.claims() as Claims;
    if (!client.serverMetadata().userinfo_endpoint) return claims;
    const more = await oidc.fetchUserInfo(client, tokens.access_token, claims.sub);
    // An address counts only with the word on it that came from the same place.
    const { email, email_verified } = 'email_verified' in claims ? claims : more.email ? more : claims;
    return { ...more, ...claims, email, email_verified };
  }

  async #client(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.config;
    // Basic is the standard's default, and what a provider that says nothing takes.
    const authenticate: oidc.ClientAuth = (server, ...rest) => {
      const methods = server.token_endpoint_auth_methods_supported;
      const isBasic = methods?.includes('client_secret_basic') ?? true;
      return (isBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost)(clientSecret)(server, ...rest);
    };
    return (this.#discovered ??= await oidc.discovery(new URL(issuer), clientId, undefined, authenticate, {
      timeout: TIMEOUT_SECONDS,
      execute: issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [],
    }));
  }
}
