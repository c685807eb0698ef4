import type pg from 'pg';
import type { Limits } from './limits';

/** One sandbox, with an administrator's connection to its cluster. No user's SQL ever runs on that connection. */
export interface Site {
  /** Of both its role and its database. Safe in SQL as it is. */
  name: string;
  /** The id of its diagram. */
  owner: string;
  admin: pg.Client;
  url: string;
  limits: Limits;
}
