alter table account
  add language text,
  -- The provider's issuer and subject, for an account that logs in by single sign-on.
  add sso_subject text unique check (sso_subject is null or password_hash is null);

-- The language of whoever began them, for the words that are written later.
alter table job add language text not null default 'ENGLISH';
alter table survey add language text not null default 'ENGLISH';

create table backup_schedule (
  only_row boolean primary key default true check (only_row),
  version bigint not null,
  hour integer check (hour between 0 and 23),
  keep integer not null check (keep > 0),
  last_day date not null
);
insert into backup_schedule (version, keep, last_day) values (1, 14, '-infinity');
