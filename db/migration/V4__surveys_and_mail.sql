create table mail (
  id bigint generated always as identity primary key,
  topic text not null,
  recipient text not null,
  subject text not null,
  -- Emptied once the mail is sent or given up, since it may hold a personal link.
  body text not null,
  state text not null check (state in ('WAITING', 'SENT', 'FAILED')),
  attempts integer not null,
  queued_at timestamptz not null,
  due_at timestamptz not null,
  failure text
);
create index on mail (topic, id);
create index on mail (due_at) where state = 'WAITING';

create table survey (
  id bigint generated always as identity primary key,
  version bigint not null,
  failure_id bigint not null references failure,
  severity situation_class not null check (severity <> 'NO_EFFECT'),
  introduction text,
  situations jsonb not null,
  terms jsonb not null,
  threshold integer not null check (threshold between 2 and jsonb_array_length(terms)),
  deadline date not null,
  round integer not null check (round > 0),
  previous_id bigint references survey,
  closed_at timestamptz,
  closed_by text,
  result jsonb,
  check (num_nulls(closed_at, closed_by, result) in (0, 3))
);
create index on survey (failure_id);
create unique index on survey (failure_id, severity) where closed_at is null;

create trigger closed_survey_is_permanent before update or delete on survey
  for each row when (old.closed_at is not null) execute function refuse_change();

create table participant (
  id bigint generated always as identity primary key,
  version bigint not null,
  survey_id bigint not null references survey on delete cascade,
  name text not null,
  email text,
  part text not null check (part in ('EXPERT', 'RESPONDENT', 'BOTH')),
  weight amount not null check (weight > 0),
  exclusion text,
  -- Null while the link is revoked.
  secret text unique,
  earlier_id bigint references participant,
  submitted_at timestamptz
);
create unique index on participant (survey_id, lower(name));

-- A comparison has first < second, and a score has first = second. Null is "cannot judge".
create table answer (
  participant_id bigint references participant on delete cascade,
  first integer check (first >= 0),
  second integer check (second >= first),
  value amount,
  primary key (participant_id, first, second)
);
