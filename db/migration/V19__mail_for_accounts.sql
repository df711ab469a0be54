-- The account that a mail is for, so that it follows a corrected address.
alter table mail add account text;
