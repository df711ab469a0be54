alter table lru_type add deferred_mode text;

alter table unit
  add max_check_every_flights integer check (max_check_every_flights >= check_every_flights),
  add hidden_modes jsonb not null default '[]',
  add deferral_category text check (deferral_category in ('B', 'C', 'D')),
  add mel_item text,
  add most_deferred integer not null default 1 check (most_deferred between 1 and 3),
  add check (deferral_category is null or deferral_hours = 0);

alter table common_cause add mode text;

alter table class_decision
  -- The effects and surveys that stood when the class was decided.
  add evidence jsonb,
  -- For a copied failure, the class that its original had.
  add inherited situation_class;

-- An earlier decision saw the surveys that had closed by then. It saw today's effects only if the
-- history shows no later change to them. The history knows a failure by its name, so after any renaming
-- in the system, a change to any of its failures counts.
update class_decision d set evidence = (
  select coalesce(jsonb_agg(seen), '[]') from (
    select 'survey:' || s.id from survey s where s.failure_id = d.failure_id and s.closed_at <= d.decided_at
    union all
    select 'effect:' || (effect ->> 'phase') || ':' || (effect ->> 'severity')
    from failure f, jsonb_array_elements(f.effects) effect
    where f.id = d.failure_id and not exists (
      select from history h
      where h.subject_kind = 'system' and h.subject_id = f.system_id and h.kind = 'failure'
        and h.action = 'CHANGED' and h.at > d.decided_at
        and h.before::jsonb -> 'effects' is distinct from h.after::jsonb -> 'effects'
        and (h.name = f.name or exists (
          select from history renamed
          where renamed.subject_kind = 'system' and renamed.subject_id = f.system_id and renamed.kind = 'failure'
            and renamed.at > d.decided_at and renamed.before ->> 'name' <> renamed.after ->> 'name')))
  ) as evidence (seen))
where decided_at is not null;

create table finding_ruling (
  failure_id bigint references failure on delete cascade,
  finding text,
  ruling jsonb not null,
  primary key (failure_id, finding)
);

-- Verdicts that a new version of the method changed, until an engineer has seen them.
create table moved_verdict (
  system_id bigint primary key references avionics_system on delete cascade,
  before text not null,
  after text not null
);
