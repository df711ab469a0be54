alter table account add email text;
alter table system_result add cost_share jsonb;

create table report (
  id bigint generated always as identity primary key,
  version bigint not null,
  fleet_id bigint not null references fleet,
  title text not null,
  note text,
  -- Empty for the whole fleet.
  system_ids jsonb not null,
  previous_id bigint unique references report,
  number integer not null check (number > 0),
  status text not null check (status in ('DRAFT', 'SUBMITTED', 'RETURNED', 'APPROVED')),
  author text not null,
  submitted jsonb,
  -- Text, not jsonb, so that it stays the very bytes that the digest was taken of.
  overview text,
  digest text,
  decided jsonb,
  check (num_nulls(submitted, overview, digest) = case status when 'DRAFT' then 3 else 0 end),
  check ((decided is null) = (status in ('DRAFT', 'SUBMITTED'))),
  check (decided ->> 'username' not in (author, submitted ->> 'username')),
  check (status <> 'RETURNED' or decided ->> 'remark' is not null)
);
create index on report (fleet_id, status);

-- No foreign key to the system: a report outlives it.
create table report_system (
  report_id bigint references report,
  system_id bigint,
  summary jsonb not null,
  content text not null,
  primary key (report_id, system_id)
);
create index on report_system (system_id);

create table report_comment (
  id bigint generated always as identity primary key,
  report_id bigint not null references report,
  system_id bigint,
  signature jsonb not null,
  foreign key (report_id, system_id) references report_system
);
create index on report_comment (report_id);

-- Once submitted, a report takes one change only: its decision.
create trigger frozen_report_takes_only_its_decision before update on report for each row
  when (old.status <> 'DRAFT' and not (old.status = 'SUBMITTED' and new.status in ('APPROVED', 'RETURNED')
    and to_jsonb(new) - 'status' - 'decided' = to_jsonb(old) - 'status' - 'decided'))
  execute function refuse_change();
create trigger frozen_report_stays before delete on report for each row
  when (old.status <> 'DRAFT') execute function refuse_change();
create trigger reports_stay before truncate on report for each statement execute function refuse_change();
create trigger report_system_is_permanent before update or delete or truncate on report_system
  for each statement execute function refuse_change();
create trigger report_comment_is_permanent before update or delete or truncate on report_comment
  for each statement execute function refuse_change();

create function require_draft() returns trigger language plpgsql as $$
begin
  if (select status from report where id = new.report_id) <> 'DRAFT' then
    raise exception 'rows of a submitted report cannot be changed or added';
  end if;
  return new;
end
$$;
create trigger only_a_draft_gains_systems before insert on report_system
  for each row execute function require_draft();
