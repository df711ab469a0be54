alter table lru_type
  add quantity_per_aircraft integer check (quantity_per_aircraft > 0),
  add alternate_part_numbers jsonb not null default '[]';
create index on lru_type (id) where alternate_part_numbers <> '[]';

alter table removal
  drop constraint removal_reason_check,
  drop constraint removal_finding_check,
  add constraint removal_reason_check check (reason in ('unscheduled', 'scheduled', 'robbery')),
  add constraint removal_finding_check
    check (finding in ('confirmed', 'no fault found', 'pending', 'induced damage'));

-- What an engineer says about one LRU type in one fleet.
create table fitment (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  fleet text not null,
  -- Null until a fleet of that name exists.
  fleet_id bigint references fleet,
  lru_type_id bigint not null references lru_type,
  quantity integer check (quantity > 0),
  from_month date,
  to_month date check (to_month >= from_month),
  covered integer check (covered in (0, 1))
);
create unique index on fitment (lru_type_id, upper(fleet));
create trigger fitment_finds_its_fleet before insert or update on fitment
  for each row execute function find_fleet();

-- The months in which a fleet's removal records are complete. A null end is found from the records.
create table complete_period (
  fleet_id bigint primary key references fleet on delete cascade,
  version bigint not null,
  from_month date,
  to_month date check (to_month >= from_month)
);
