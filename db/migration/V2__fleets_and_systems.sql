create domain fraction as double precision check (value between 0 and 1);
create domain amount as double precision check (value >= 0 and value < 'infinity');

create table basis (
  id bigint generated always as identity primary key,
  version bigint not null,
  name text not null,
  minor fraction not null,
  major fraction not null,
  hazardous fraction not null,
  catastrophic fraction not null,
  check (minor >= major and major >= hazardous and hazardous >= catastrophic and catastrophic > 0)
);
create unique index on basis (lower(name));

insert into basis (version, name, minor, major, hazardous, catastrophic) values
  (1, 'AC 25.1309', 1e-3, 1e-5, 1e-7, 1e-9),
  (1, 'AC 23.1309 class III', 1e-3, 1e-5, 1e-7, 1e-8),
  (1, 'AC 23.1309 class II', 1e-3, 1e-5, 1e-6, 1e-7),
  (1, 'AC 23.1309 class I', 1e-3, 1e-4, 1e-5, 1e-6);

create table fleet (
  id bigint generated always as identity primary key,
  version bigint not null,
  name text not null,
  aircraft integer not null check (aircraft > 0),
  flight_hours amount not null check (flight_hours > 0),
  flight_hours_per_year amount not null check (flight_hours_per_year > 0),
  stop_hours amount not null,
  basis_id bigint not null references basis,
  years integer not null check (years > 0),
  discount_rate fraction not null,
  ground_hour_cost amount,
  note text
);
create unique index on fleet (lower(name));

create table lru_type (
  id bigint generated always as identity primary key,
  version bigint not null,
  part_number text not null,
  name text not null,
  ata_code text,
  manufacturer text,
  failure_rate fraction,
  failure_rate_upper fraction check (failure_rate_upper >= failure_rate),
  rate_source text,
  false_removal_rate fraction not null,
  false_alarm fraction not null,
  missed_failure fraction not null check (missed_failure < 1),
  modes jsonb not null,
  replace_hours amount,
  loan_hours amount,
  check_hours amount not null,
  costs jsonb not null,
  check (failure_rate is null or rate_source is not null)
);
create unique index on lru_type (lower(part_number));

create table avionics_system (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet,
  name text not null,
  ata_code text,
  description text,
  consequence text not null check (consequence in ('IN_USE', 'STANDBY', 'DEFERRABLE')),
  priced boolean not null,
  continuous_use boolean not null,
  mission_hours amount,
  failed_hour_cost amount,
  check (not priced or consequence = 'DEFERRABLE'),
  check (priced or failed_hour_cost is null)
);
create unique index on avionics_system (fleet_id, lower(name));

create table system_source (
  system_id bigint references avionics_system on delete cascade,
  source_id bigint references avionics_system check (source_id <> system_id),
  primary key (system_id, source_id)
);
create index on system_source (source_id);

create table unit (
  id bigint generated always as identity primary key,
  version bigint not null,
  system_id bigint not null references avionics_system on delete cascade,
  label text not null,
  lru_type_id bigint not null references lru_type,
  evident boolean not null,
  check_every_flights integer not null check (check_every_flights > 0),
  deferral_hours amount not null,
  deferred_mode text,
  check (not evident or check_every_flights = 1)
);
create unique index on unit (system_id, lower(label));
create index on unit (lru_type_id);

create table flight_condition (
  id bigint generated always as identity primary key,
  version bigint not null,
  system_id bigint not null references avionics_system on delete cascade,
  name text not null,
  probability fraction not null,
  source text not null
);
create unique index on flight_condition (system_id, lower(name));

create table failure (
  id bigint generated always as identity primary key,
  version bigint not null,
  system_id bigint not null references avionics_system on delete cascade,
  name text not null,
  description text,
  loses_function boolean not null,
  logic jsonb,
  effects jsonb not null
);
create unique index on failure (system_id, lower(name));

-- Deferred, so that a system can take its own units and failures with it in any order.
create table failure_unit (
  failure_id bigint references failure on delete cascade,
  unit_id bigint references unit deferrable initially deferred,
  primary key (failure_id, unit_id)
);
create index on failure_unit (unit_id);

create table failure_condition (
  failure_id bigint references failure on delete cascade,
  condition_id bigint references flight_condition deferrable initially deferred,
  primary key (failure_id, condition_id)
);
create index on failure_condition (condition_id);

create table failure_backup (
  failure_id bigint references failure on delete cascade,
  system_id bigint references avionics_system,
  primary key (failure_id, system_id)
);
create index on failure_backup (system_id);

create table maintenance_plan (
  id bigint generated always as identity primary key,
  version bigint not null,
  system_id bigint not null unique references avionics_system on delete cascade,
  plan jsonb not null
);
