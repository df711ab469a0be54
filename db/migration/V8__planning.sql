create table scheduled_check (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet on delete cascade,
  name text not null,
  every_flights integer not null check (every_flights > 0),
  unique (fleet_id, every_flights)
);

create table scenario (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet on delete cascade,
  name text not null,
  system_ids jsonb not null,
  aircraft integer check (aircraft > 0),
  max_spares integer not null check (max_spares >= 0),
  min_re fraction,
  min_kg fraction,
  min_kog fraction,
  min_ktv fraction
);
create index on scenario (fleet_id);

create table scenario_result (
  scenario_id bigint primary key references scenario on delete cascade,
  result jsonb not null
);
