import { createHash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** Tokens are looked up by their hash, so the time that a comparison takes tells nothing about them. */
export function tokenHash(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
