create table account (
  id bigint generated always as identity primary key,
  version bigint not null,
  username text not null,
  display_name text not null,
  role text not null check (role in ('ENGINEER', 'MANAGER', 'ADMIN')),
  disabled boolean not null,
  password_hash text
);
create unique index on account (lower(username));

-- Browser logins and API tokens, by the SHA-256 of their secrets.
create table credential (
  id bigint generated always as identity primary key,
  account_id bigint not null references account,
  kind text not null check (kind in ('LOGIN', 'API_TOKEN')),
  name text not null,
  digest text not null unique,
  created_at timestamptz not null,
  ends_at timestamptz
);
create index on credential (account_id);

create table login_attempt (
  name_digest text not null,
  address text not null,
  at timestamptz not null
);
create index on login_attempt (address);

-- No foreign key: a record's history outlives it.
create table history (
  id bigint generated always as identity primary key,
  at timestamptz not null,
  actor text not null,
  subject_kind text not null,
  subject_id bigint not null,
  kind text not null,
  name text not null,
  action text not null check (action in ('CREATED', 'CHANGED', 'DELETED')),
  -- json, not jsonb, keeps the fields in the order of their form.
  before json,
  after json
);
create index on history (subject_kind, subject_id, id);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception 'rows of % cannot be changed or removed', tg_table_name;
end $$;

create trigger history_is_permanent before update or delete or truncate on history
  for each statement execute function refuse_change();
