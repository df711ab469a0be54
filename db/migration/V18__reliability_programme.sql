alter table lru_type add guaranteed_mtbur amount check (guaranteed_mtbur > 0);

-- Null in a report on classification.
alter table report add month text;

create table defect (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  date date not null,
  aircraft_id bigint not null references aircraft,
  ata text not null,
  reported_by text not null check (reported_by in ('pilot', 'maintenance')),
  reference text not null,
  complaint text not null,
  action text not null
);
-- A complaint may be too long for an index.
create unique index on defect (date, aircraft_id, ata, reported_by, reference, md5(complaint));
create index on defect (aircraft_id, date);

create table interruption (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  date date not null,
  aircraft_id bigint not null references aircraft,
  ata text not null,
  kind text not null check (kind in ('delay', 'cancellation', 'diversion', 'turn-back')),
  delay_minutes integer check (delay_minutes >= 0),
  reference text not null,
  note text not null,
  unique (date, aircraft_id, ata, kind, reference)
);
create index on interruption (aircraft_id, date);

create table deferral (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  opened date not null,
  aircraft_id bigint not null references aircraft,
  mel_item text not null,
  category text not null check (category in ('A', 'B', 'C', 'D')),
  reference text not null,
  extended integer check (extended in (0, 1)),
  closed date check (closed >= opened),
  due date check (due >= opened),
  unique (opened, aircraft_id, mel_item, reference)
);
create index on deferral (aircraft_id);
create index on deferral (closed);

create table membership (
  id bigint generated always as identity primary key,
  version bigint not null default 1,
  import_id bigint,
  aircraft_id bigint not null references aircraft,
  fleet text not null,
  -- Null until a fleet of that name exists.
  fleet_id bigint references fleet,
  joined_on date not null,
  left_on date check (left_on >= joined_on),
  unique (aircraft_id, joined_on)
);
create trigger membership_finds_its_fleet before insert or update on membership
  for each row execute function find_fleet();

-- The days whose records count for each fleet. Flying is recorded by the month, so spans are whole months,
-- and the month of a move counts for the new fleet. An aircraft is in its own fleet until its first membership,
-- unless a membership gives the dates for that fleet.
create view fleet_span as
  select aircraft_id, fleet_id, date_trunc('month', joined_on::timestamp)::date as first_day,
    least(
      (date_trunc('month', left_on::timestamp) + interval '1 month')::date - 1,
      date_trunc('month', (lead(joined_on) over (partition by aircraft_id order by joined_on))::timestamp)::date - 1,
      date '9999-12-31') as last_day
  from membership
  union all
  select id, fleet_id, date '0001-01-01', coalesce(
      (select date_trunc('month', min(joined_on)::timestamp)::date - 1 from membership where aircraft_id = a.id),
      date '9999-12-31')
  from aircraft a
  where not exists (select from membership where aircraft_id = a.id and fleet_id = a.fleet_id);

-- What each transaction changed, so that every copy of the app counts only that again. Rows last a day.
create table record_change (
  source text not null,
  lru_type_id bigint,
  month date,
  transaction xid8 not null default pg_current_xact_id(),
  at timestamptz not null default now()
);
create index on record_change (transaction);

-- The arguments are the expressions for a changed row's LRU type and its day.
create function note_record_change() returns trigger language plpgsql as $$
begin
  execute format(
    'insert into record_change select distinct %L, (%s)::bigint, date_trunc(''month'', (%s)::timestamp)::date
       from (select distinct %2$s, %3$s from changed) changed',
    tg_table_name, tg_argv[0], tg_argv[1]);
  return null;
end
$$;

do $$
declare
  watched record;
  change record;
begin
  for watched in select * from (values
      ('removal', 'lru_type_id', 'null'), ('installation', 'lru_type_id', 'null'), ('fitment', 'lru_type_id', 'null'),
      ('utilisation', 'null', 'month'), ('defect', 'null', 'date'), ('interruption', 'null', 'date'),
      ('deferral', 'null', 'null'), ('aircraft', 'null', 'null'), ('membership', 'null', 'null'),
      ('complete_period', 'null', 'null'), ('life', 'null', 'null'), ('sdr', 'null', 'null')) one (name, type, day)
  loop
    for change in select * from (values
        ('insert', 'new'), ('update', 'old'), ('update', 'new'), ('delete', 'old')) one (verb, side)
    loop
      execute format(
        'create trigger note_%1$s_%2$s after %1$s on %3$I referencing %2$s table as changed
           for each statement execute function note_record_change(%4$L, %5$L)',
        change.verb, change.side, watched.name, watched.type, watched.day);
    end loop;
  end loop;
end
$$;

create table investigation (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet,
  measure text not null,
  code text not null,
  registration text,
  month text not null,
  title text not null,
  owner text not null,
  cause text,
  actions jsonb not null,
  closed boolean not null,
  ruling jsonb,
  reminded_on date,
  check (not closed or ruling is not null)
);
create index on investigation (fleet_id);
create trigger closed_investigation_is_permanent
  before delete or update of version, fleet_id, measure, code, month, title, owner, cause, actions, closed, ruling
  on investigation for each row when (old.closed) execute function refuse_change();

create function follow_registration() returns trigger language plpgsql as $$
begin
  update investigation set registration = new.registration where upper(registration) = upper(old.registration);
  return null;
end
$$;
create trigger investigation_follows_its_aircraft after update of registration on aircraft
  for each row when (old.registration <> new.registration) execute function follow_registration();
