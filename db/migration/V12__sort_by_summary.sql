-- Lists sort by the figures inside the summary, so that a new one needs no column.
alter table system_result drop subclass_rank, drop margin, drop psez;
