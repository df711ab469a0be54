create table analysis (
  id bigint generated always as identity primary key,
  version bigint not null,
  name text not null,
  kind text not null,
  -- An analysis holds its own inputs, so it outlives the system that they were copied from.
  system_id bigint references avionics_system on delete set null,
  content jsonb not null
);
create index on analysis (system_id);

alter table report add analysis_ids jsonb not null default '[]';
