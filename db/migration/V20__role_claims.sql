-- The claim that last gave this account its role. If a later login lacks it, the role was taken away.
alter table account add role_claim text;
