-- Closed surveys refuse every update, so each column's default is what they keep.
alter table survey
  add design text check (design in ('FULL', 'SHORT')),
  add aircraft_type text,
  add phase text,
  add asked_by text,
  add wording text not null default 'EVIDENCE' check (wording in ('EVIDENCE', 'DANGER'));
-- A later round shows the answers of the one before, so it keeps their question too.
update survey s set wording = 'DANGER'
  where closed_at is null and previous_id is null
    and not exists (select from participant p join answer on participant_id = p.id where p.survey_id = s.id);

alter table participant
  add language text,
  add comment text,
  add changes integer not null default 0,
  add changed_at timestamptz,
  add staff_login text;

alter table report add document_number text;

create table report_decision (
  report_id bigint references report,
  position integer,
  decision jsonb not null,
  primary key (report_id, position)
);
create trigger report_decision_is_permanent before update or delete or truncate on report_decision
  for each statement execute function refuse_change();
