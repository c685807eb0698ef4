interface Migration {
  number: number;
  name: string;
  sql: string;
}

/** Append only: a migration that has been released is never changed. */
export const MIGRATIONS: readonly Migration[] = [
  {
    number: 1,
    name: 'Diagrams, their links and their updates',
    sql: `
      CREATE TABLE entiform.diagram (
        id text PRIMARY KEY,
        name text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        deleted_at timestamptz
      );
      CREATE TABLE entiform.diagram_link (
        diagram_id text NOT NULL REFERENCES entiform.diagram ON DELETE CASCADE,
        role text NOT NULL CHECK (role IN ('owner', 'edit', 'view')),
        token_hash bytea NOT NULL UNIQUE,
        token text CHECK ((token IS NULL) = (role = 'owner')),
        PRIMARY KEY (diagram_id, role)
      );
      CREATE TABLE entiform.diagram_update (
        diagram_id text NOT NULL REFERENCES entiform.diagram ON DELETE CASCADE,
        id bigint GENERATED ALWAYS AS IDENTITY,
        data bytea NOT NULL,
        PRIMARY KEY (diagram_id, id)
      );`,
  },
  {
    number: 2,
    name: 'Revisions and versions',
    sql: `
      ALTER TABLE entiform.diagram_update ALTER id DROP IDENTITY;
      ALTER TABLE entiform.diagram_update RENAME id TO revision;
      ALTER TABLE entiform.diagram
        ADD revision bigint NOT NULL DEFAULT 1,
        ADD versioned_revision bigint NOT NULL DEFAULT 0,
        ADD unversioned_since timestamptz;
      UPDATE entiform.diagram d SET unversioned_since = updated_at,
        revision = (SELECT max(revision) FROM entiform.diagram_update WHERE diagram_id = d.id);
      CREATE INDEX ON entiform.diagram (unversioned_since) WHERE unversioned_since IS NOT NULL;
      CREATE TABLE entiform.diagram_version (
        diagram_id text NOT NULL REFERENCES entiform.diagram ON DELETE CASCADE,
        id bigint GENERATED ALWAYS AS IDENTITY,
        name text,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        digest bytea NOT NULL,
        gzipped_file bytea NOT NULL,
        PRIMARY KEY (diagram_id, id)
      );`,
  },
  {
    number: 3,
    name: 'An owner link that waits for its first use',
    sql: 'ALTER TABLE entiform.diagram_link ADD next_token_hash bytea UNIQUE',
  },
  {
    number: 4,
    name: 'People who sign in',
    sql: `
      CREATE TABLE entiform.sign_in (
        token_hash bytea PRIMARY KEY,
        person text NOT NULL,
        name text NOT NULL,
        expires_at timestamptz NOT NULL
      );
      CREATE TABLE entiform.diagram_holder (
        person text NOT NULL,
        diagram_id text NOT NULL REFERENCES entiform.diagram ON DELETE CASCADE,
        token_hash bytea NOT NULL,
        PRIMARY KEY (person, diagram_id)
      );
      CREATE INDEX ON entiform.diagram_holder (diagram_id);
      ALTER TABLE entiform.diagram
        ADD signed_in_only boolean NOT NULL DEFAULT false,
        ADD unversioned_by text[] NOT NULL DEFAULT '{}';
      ALTER TABLE entiform.diagram_version ADD authors text[] NOT NULL DEFAULT '{}';`,
  },
];
