"""Storage: tables, transactions and migrations. The only place with SQL."""
