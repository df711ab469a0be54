-- How an engineer has said that a value in a file is to be read, for later files.
create table import_answer (
  kind text,
  question text,
  answer text not null,
  primary key (kind, question)
);

-- A serial number or position without what spreadsheets and typists change: case, signs and leading zeros.
create function plain_code(code text) returns text language sql immutable parallel safe
  return upper(ltrim(regexp_replace(code, '[-#./_ ]', '', 'g'), '0'));
