-- Exactly one row. `origin` tells this installation's workbooks from those of another.
create table organisation (
  id bigint generated always as identity primary key check (id = 1),
  version bigint not null,
  origin uuid not null default gen_random_uuid(),
  name text,
  currency text
);
insert into organisation (version) values (1);

-- What a fleet has at most one of, such as its defaults.
create table fleet_document (
  fleet_id bigint references fleet on delete cascade,
  kind text,
  version bigint not null,
  content jsonb not null,
  primary key (fleet_id, kind)
);

create table mel_item (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet on delete cascade,
  item text not null,
  title text not null,
  category text not null check (category in ('A', 'B', 'C', 'D')),
  installed integer check (installed >= 0),
  required integer check (required >= 0),
  time_limit amount,
  limit_unit text check (limit_unit in ('FLIGHT_HOURS', 'FLIGHTS', 'DAYS')),
  maintenance_procedure boolean not null,
  operations_procedure boolean not null,
  remarks text,
  check (time_limit is null or (category = 'A' and limit_unit is not null))
);
create unique index on mel_item (fleet_id, lower(item));

alter table unit add mel_item_id bigint references mel_item;
create index on unit (mel_item_id);

alter table lru_type add placeholder_shares boolean not null default false;
alter table failure add suggested boolean not null default false;

-- Derived, like the rest of this table.
alter table system_result add waiting jsonb;

create table library_entry (
  id bigint generated always as identity primary key,
  version bigint not null,
  name text not null,
  entry jsonb not null
);
create unique index on library_entry (lower(name));
