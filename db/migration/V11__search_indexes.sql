-- Trigram indexes let a search for any part of a text skip the table. A database's owner may add the extension.
create extension if not exists pg_trgm;

create index on lru_type using gin (
  part_number gin_trgm_ops, name gin_trgm_ops, ata_code gin_trgm_ops, manufacturer gin_trgm_ops);

-- LedgerReader searches these very expressions.
create index on removal using gin ((serial_number || ' ' || position || ' ' || note) gin_trgm_ops);
create index on installation using gin ((serial_number || ' ' || position) gin_trgm_ops);
