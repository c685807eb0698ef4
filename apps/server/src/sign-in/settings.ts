import { StartupError } from '@entiform/postgres';
import * as z from 'zod';

const list = z.string().transform((text) => text.split(',').flatMap((part) => part.trim() || []));

export const SIGN_IN_VARIABLES = {
  OIDC_ISSUER: z
    .string()
    .refine(
      (text) =>
        /^(?:https:\/\/|http:\/\/(?:localhost|127\.0\.0\.1|\[::1])(?::\d+)?(?:\/|$))/.test(text) &&
        URL.canParse(text),
      {
        error: 'must be an https address, or an http one on this machine',
      },
    )
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_ALLOWED_DOMAINS: list.optional(),
  OIDC_ALLOWED_GROUPS: list.optional(),
  OIDC_GROUPS_CLAIM: z.string().optional(),
  OIDC_SESSION_HOURS: z
    .string()
    .refine((text) => Number(text) > 0 && Number(text) <= 8760, 'must be a number of hours, up to a year')
    .optional(),
};

export interface SignInConfig {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** Where the provider sends people back to. */
  origin: string;
  /** In lower case. `*` lets in everybody whom the provider knows. */
  domains: string[];
  groups: string[];
  groupsClaim: string;
  seconds: number;
}

type Variables = z.infer<z.ZodObject<typeof SIGN_IN_VARIABLES>> & { PUBLIC_URL?: string };

/** Half a set-up is an error: the server would be open while its operator thinks it closed. */
export function signInConfig(variables: Variables): SignInConfig | undefined {
  const given = Object.keys(SIGN_IN_VARIABLES).find((name) => name in variables);
  if (given === undefined) return undefined;
  const missing = (name: string): never => {
    throw new StartupError(`${given} is set, so signing in needs ${name} too.`);
  };
  const { OIDC_ALLOWED_DOMAINS: domains = [], OIDC_ALLOWED_GROUPS: groups = [] } = variables;
  return {
    issuer: variables.OIDC_ISSUER ?? missing('OIDC_ISSUER'),
    clientId: variables.OIDC_CLIENT_ID ?? missing('OIDC_CLIENT_ID'),
    clientSecret: variables.OIDC_CLIENT_SECRET ?? missing('OIDC_CLIENT_SECRET'),
    origin: new URL(variables.PUBLIC_URL ?? missing('PUBLIC_URL')).origin,
    domains: domains.map((domain) => domain.toLowerCase().replace(/^@/, '')),
    groups:
      domains.length + groups.length > 0 ? groups : missing('OIDC_ALLOWED_DOMAINS or OIDC_ALLOWED_GROUPS'),
    groupsClaim: variables.OIDC_GROUPS_CLAIM ?? 'groups',
    seconds: Math.ceil(Number(variables.OIDC_SESSION_HOURS ?? 24) * 3600),
  };
}
