"""Storage: tables, transactions and migrations. The only place with SQL.

Open a `Database`, take a transaction from it, and hand that to the functions of one module per
subject. JSON is stored as text that this layer never reads; times are seconds since 1970, UTC.

The statements that run for every answer are module constants, since SQLAlchemy takes longer to
build one than the database takes to run it.
"""
