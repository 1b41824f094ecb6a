import sqlite3
from contextlib import closing

from db.database import Database
from study.analysis.collected import collect
from tests.browser.participant import Participant
from tests.plain_study import plain_study


class Study:
    """One of its own for each test, on the one server."""

    def __init__(self, server, name, new_page):
        self.database, self.name, self.new_page = Database(server.database), name, new_page
        self.server, self.link = server, f"{server.url}/?study={name}"

    def begin(self, *experiments, page=None, relay=None, **settings):
        """Builds it, and takes a participant to the first trial."""
        plain_study(self.database, *experiments, name=self.name, **settings)
        link = self.link.replace(self.server.url, relay.url) if relay else self.link
        return Participant(page or self.new_page()).open(link).agree().skip_instructions()

    @property
    def values(self):
        return collect(self.database, self.name).answers.value.tolist()

    def execute(self, statement):
        with closing(sqlite3.connect(self.database.file)) as connection, connection:
            connection.execute(statement)
