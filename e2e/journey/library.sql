-- A lending library, written the way people write schemas by hand.
CREATE TYPE copy_state AS ENUM ('shelved', 'lent', 'lost');

CREATE TABLE author (
    author_id serial PRIMARY KEY,
    full_name character varying(160) NOT NULL,
    born date
);

CREATE TABLE book (
    isbn char(13) CONSTRAINT book_key PRIMARY KEY,
    title text NOT NULL,
    price numeric(6, 2) CHECK (price >= 0),
    sequel_to char(13) UNIQUE REFERENCES book
);
COMMENT ON COLUMN book.price IS 'What a lost copy costs';

CREATE TABLE book_author (
    isbn char(13) NOT NULL REFERENCES book ON DELETE CASCADE,
    author_id integer NOT NULL REFERENCES author,
    PRIMARY KEY (isbn, author_id)
);

CREATE TABLE book_copy (
    isbn char(13) NOT NULL REFERENCES book,
    number smallint NOT NULL,
    state copy_state NOT NULL DEFAULT 'shelved',
    PRIMARY KEY (isbn, number)
);

CREATE TABLE reader (
    reader_id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    email text NOT NULL
);
CREATE UNIQUE INDEX reader_email ON reader (lower(email));

CREATE TABLE loan (
    loan_id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    reader_id uuid NOT NULL,
    isbn char(13) NOT NULL,
    number smallint NOT NULL,
    due date NOT NULL,
    returned date,
    FOREIGN KEY (isbn, number) REFERENCES book_copy
);
ALTER TABLE loan ADD CONSTRAINT loan_reader FOREIGN KEY (reader_id) REFERENCES reader;
CREATE INDEX loan_open ON loan (due) WHERE returned IS NULL;

INSERT INTO author (full_name) VALUES ('Anonymous');
