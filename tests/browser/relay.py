"""A line between a browser and a server on loopback, which can be slow, or fail."""

import asyncio
import threading
import time
from contextlib import suppress

FAILURES = ("cut", "one way", "stalled")
"""Nothing connects; requests arrive, but no reply does; all is held until the line is mended."""


class Relay:
    def __init__(self, port, round_trip=0):
        self.received = 0
        """Bytes, by the browser."""
        self._port, self._delay, self._failure = port, round_trip / 2, None
        self._writers = set()

    def __enter__(self):
        started = threading.Event()
        self._thread = threading.Thread(target=asyncio.run, args=(self._run(started),))
        self._thread.start()
        started.wait()
        return self

    def __exit__(self, *_):
        self._loop.call_soon_threadsafe(self._stop.set)
        self._thread.join()

    def fail(self, failure):
        asyncio.run_coroutine_threadsafe(self._change(failure), self._loop).result()

    def mend(self):
        self.fail(None)

    async def _run(self, started):
        self._loop, self._stop = asyncio.get_running_loop(), asyncio.Event()
        server = await asyncio.start_server(self._connect, "127.0.0.1", 0)
        self.url = f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        started.set()
        await self._stop.wait()
        server.close()
        await self._change("cut")

    async def _change(self, failure):
        # A connection that has lost bytes cannot go on.
        if failure == "cut" or self._failure == "one way":
            for writer in self._writers:
                writer.transport.abort()
        self._failure = failure

    async def _connect(self, from_browser, to_browser):
        writers = {to_browser}
        with suppress(OSError, asyncio.CancelledError):
            if self._failure != "cut":
                from_server, to_server = await asyncio.open_connection("127.0.0.1", self._port)
                writers.add(to_server)
                self._writers |= writers
                await asyncio.gather(
                    self._carry(from_browser, to_server, is_reply=False),
                    self._carry(from_server, to_browser, is_reply=True),
                )
        self._writers -= writers
        for writer in writers:
            writer.close()

    async def _carry(self, reader, writer, is_reply):
        on_the_way = asyncio.Queue()

        async def deliver():
            while sent := await on_the_way.get():
                await asyncio.sleep(sent[0] + self._delay - time.monotonic())
                while self._failure == "stalled":
                    await asyncio.sleep(0.01)
                if not writer.is_closing() and not (is_reply and self._failure == "one way"):
                    writer.write(sent[1])
                    self.received += is_reply * len(sent[1])
            writer.close()

        delivery = asyncio.create_task(deliver())
        with suppress(OSError):
            while chunk := await reader.read(2**20):
                on_the_way.put_nowait((time.monotonic(), chunk))
        on_the_way.put_nowait(None)
        await delivery
