alter table lru_type
  add failure_rate_lower fraction check (failure_rate_lower <= failure_rate),
  add makers_mtbf amount check (makers_mtbf > 0);

create table job (
  id bigint generated always as identity primary key,
  kind text not null,
  subject_id bigint not null,
  actor text not null,
  state text not null default 'PENDING' check (state in ('PENDING', 'DONE', 'FAILED', 'CANCELLED')),
  attempts integer not null default 0,
  progress fraction not null default 0,
  cancelling boolean not null default false,
  failure text
);
create index on job (kind, subject_id, id);
create unique index on job (kind, subject_id) where state = 'PENDING';

create table import (
  id bigint generated always as identity primary key,
  kind text not null,
  file_name text not null,
  actor text not null,
  at timestamptz not null,
  status text not null check (status in ('DRAFT', 'STORED', 'UNDONE')),
  storing boolean not null,
  settings jsonb not null,
  preview jsonb
);

-- A draft's file, in pieces, so that any copy of the app can read it.
create table import_file (
  import_id bigint references import on delete cascade,
  piece integer,
  bytes bytea not null,
  primary key (import_id, piece)
);

-- What undoing needs: the rows that an import overwrote, and the LRU types that it added.
create table import_change (
  import_id bigint references import on delete cascade,
  record_id bigint,
  before jsonb,
  primary key (import_id, record_id)
);

create table import_mapping (
  kind text,
  headers_digest text,
  positions jsonb not null,
  primary key (kind, headers_digest)
);

-- In the tables below, import_id is the import that last wrote the row, or null after a form did.
create table aircraft (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  registration text not null,
  fleet text not null,
  -- Null until a fleet of that name exists.
  fleet_id bigint references fleet
);
create unique index on aircraft (upper(registration));

create function find_fleet() returns trigger language plpgsql as $$
begin
  new.fleet_id := (select id from fleet where lower(name) = lower(new.fleet));
  return new;
end
$$;
create trigger aircraft_finds_its_fleet before insert or update on aircraft
  for each row execute function find_fleet();

create table utilisation (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  aircraft_id bigint not null references aircraft,
  month date not null check (extract(day from month) = 1),
  flight_hours amount not null,
  flights integer check (flights >= 0),
  unique (aircraft_id, month)
);

create table removal (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  date date not null,
  aircraft_id bigint not null references aircraft,
  lru_type_id bigint not null references lru_type,
  serial_number text not null,
  position text not null,
  hours_since_installation amount,
  reason text not null check (reason in ('unscheduled', 'scheduled')),
  finding text not null check (finding in ('confirmed', 'no fault found', 'pending')),
  note text not null,
  unique (lru_type_id, date, aircraft_id, serial_number, position)
);
create index on removal (date, id);
create index on removal (aircraft_id);

create table installation (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  aircraft_id bigint not null references aircraft,
  lru_type_id bigint not null references lru_type,
  serial_number text not null,
  position text not null,
  installed_on date,
  hours_since_installation amount not null,
  unique (lru_type_id, aircraft_id, serial_number, position)
);
create index on installation (aircraft_id);

create table life (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  lru_type_id bigint not null references lru_type,
  hours amount not null,
  failed integer not null check (failed in (0, 1)),
  count bigint not null check (count > 0),
  unique (lru_type_id, hours, failed)
);

create table sdr (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  operator_control_number text not null unique,
  difficulty_date date not null,
  submission_date date,
  jasc_code text not null,
  aircraft_make text not null,
  aircraft_model text not null,
  aircraft_total_time amount,
  part_name text not null,
  part_number text not null,
  part_condition text not null,
  part_total_time amount,
  component_part_number text not null,
  discrepancy text not null
);
create index on sdr (difficulty_date, id);

create index on history (subject_kind, id);
