-- Prints the tables of a migrated database: psql -At -f postgres-tables.sql
SELECT json_agg(listed)
FROM (
  SELECT table_name AS "table", json_agg(column_name) AS columns
  FROM information_schema.columns
  JOIN information_schema.tables USING (table_schema, table_name)
  WHERE table_type = 'BASE TABLE' AND table_schema NOT IN ('pg_catalog', 'information_schema')
  GROUP BY table_schema, table_name
) AS listed;
