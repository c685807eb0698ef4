import type { StandIn } from '@entiform/api';
import type { Edit } from '@entiform/core';

/** A change that is known to be needed before PostgreSQL is asked, and what to tell the user of it. */
export interface Foresight {
  edits: Edit[];
  standIn: StandIn;
}
