create domain situation_class as text
  check (value in ('NO_EFFECT', 'MINOR', 'MAJOR', 'HAZARDOUS', 'CATASTROPHIC'));

create table class_decision (
  failure_id bigint primary key references failure on delete cascade,
  version bigint not null,
  severity situation_class,
  proposed situation_class,
  reason text,
  decided_by text,
  decided_at timestamptz,
  check (num_nulls(severity, proposed, decided_by, decided_at) in (0, 4)),
  check (severity = proposed or severity is null or reason is not null)
);

-- The two result tables are derived: missing rows are rebuilt at start.
create table system_result (
  system_id bigint primary key references avionics_system on delete cascade,
  fleet_id bigint not null,
  method_version integer not null,
  name text not null,
  ata_code text,
  subclass_rank integer not null,
  class_rank integer,
  verdict_rank integer not null,
  margin double precision,
  findings integer not null,
  psez double precision,
  summary jsonb not null
);
create index on system_result (fleet_id, verdict_rank);

create table failure_result (
  system_id bigint not null references system_result on delete cascade,
  class_rank integer not null,
  band integer not null,
  exceeds boolean not null
);
create index on failure_result (system_id);
