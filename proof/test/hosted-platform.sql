-- What a hosted platform has before a project's own script runs. Its tables hold more than a project refers to.
CREATE SCHEMA auth;
CREATE SCHEMA extensions;
CREATE TYPE auth.level AS ENUM ('low', 'high');
CREATE TABLE auth.users (id uuid PRIMARY KEY, email text UNIQUE, level auth.level, seen_at timestamptz DEFAULT now());
CREATE TABLE auth.sessions (id uuid PRIMARY KEY, user_id uuid REFERENCES auth.users);
CREATE FUNCTION auth.uid() RETURNS uuid LANGUAGE sql AS 'SELECT NULL::uuid';
DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY '{anon,authenticated,service_role}'::text[] LOOP
    BEGIN
      EXECUTE format('CREATE ROLE %I', name);
    EXCEPTION WHEN duplicate_object OR unique_violation THEN
      -- Roles outlive the database.
    END;
  END LOOP;
END $$;
