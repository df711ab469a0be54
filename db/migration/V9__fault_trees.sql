create table common_cause (
  id bigint generated always as identity primary key,
  version bigint not null,
  system_id bigint not null references avionics_system on delete cascade,
  name text not null,
  unit_ids jsonb not null,
  share fraction not null,
  source text not null
);
create unique index on common_cause (system_id, lower(name));

create table common_cause_unit (
  common_cause_id bigint references common_cause on delete cascade,
  unit_id bigint references unit deferrable initially deferred,
  primary key (common_cause_id, unit_id)
);
create index on common_cause_unit (unit_id);

create table fault_tree (
  id bigint generated always as identity primary key,
  version bigint not null,
  name text not null,
  mission_hours double precision not null,
  top_gate text not null,
  basic_events bigint not null,
  probability double precision not null,
  content jsonb not null
);
