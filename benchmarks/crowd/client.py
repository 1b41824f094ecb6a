"""A participant without a browser, who makes the requests that a browser would."""

import asyncio
import json
import uuid
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from random import Random
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

Json = dict[str, Any]


@dataclass
class Tab:
    ports: Sequence[int]
    link: dict[str, str]
    random: Random
    ahead: list[Json] = field(default_factory=list)

    @classmethod
    async def opened(cls, ports: Sequence[int], study: str, random: Random) -> "Tab":
        tab = cls(ports, {"study": study}, random)
        await tab._exchange()
        return tab

    @property
    def screen(self) -> Json:
        return self.ahead[0]

    async def go_on(self) -> list[str]:
        """Answers whatever is asked. Returns the choices, once they are acknowledged."""
        screen = self.screen
        if screen["page"] == "welcome":
            await self._exchange(agree={key: screen[key] for key in ("token", "consent")})
            return []
        questions = screen.get("questions", [])
        choices = {
            each["key"]: str(each.get("lowest", 0) + self.random.randrange(len(each["labels"])))
            for each in questions
            if each["labels"]
        }
        entry = {
            "id": uuid.uuid4().hex,
            "token": self.link["token"],
            "screen": screen["id"],
            "position": screen["position"],
            "given": {each["key"]: "a simulated reason" for each in questions} | choices,
            "seconds": 10,
            "hidden_seconds": 0,
        }
        reply = await self._exchange(entries=[entry])
        if reply["receipts"] != {entry["id"]: {"refused": False, "note": None}}:
            raise RuntimeError(f"An answer was not taken: {reply['receipts']}")
        return list(choices.values())

    async def _exchange(self, **request: object) -> Json:
        """Tries until one of the servers replies."""
        known = {screen["id"]: screen for screen in self.ahead}
        body = json.dumps({"link": self.link, "known": list(known), **request}).encode()
        while not (reply := await _post(self.random.choice(self.ports), body)):
            await asyncio.sleep(0.2)
        known |= {screen["id"]: screen for screen in reply["screens"]}
        self.ahead = [known[id_] for id_ in reply["order"]]
        self.link |= {"token": reply["token"]} if reply["token"] else {}
        return reply


async def _post(port: int, body: bytes) -> Json | None:
    """On a new connection, since the server closes one that has been idle for five seconds."""
    head = (
        "POST /screen/exchange HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n"
        f"Content-Length: {len(body)}\r\n\r\n"
    )
    with suppress(OSError, ValueError):
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        try:
            writer.write(head.encode() + body)
            response = await reader.read()
        finally:
            writer.close()
        return dict(json.loads(response.partition(b"\r\n\r\n")[2]))
    return None


@asynccontextmanager
async def streamlit_session(port: int) -> AsyncIterator[ClientConnection]:
    """An open page holds one, although its answers do not travel by it."""
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    async with connect(address, proxy=None, open_timeout=120, ping_interval=None) as socket:
        await rerun(socket)
        yield socket


async def rerun(socket: ClientConnection) -> None:
    request = BackMsg()
    request.rerun_script.SetInParent()
    await socket.send(request.SerializeToString())
    while not ForwardMsg.FromString(await socket.recv(decode=False)).HasField("script_finished"):
        pass
