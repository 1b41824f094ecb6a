"""A participant without a browser, speaking Streamlit's own protocol over its websocket."""

import asyncio
import re
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from random import Random
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import ClientConnection, connect

_ONWARD = ("I agree to take part", "Start", "Next")


@dataclass
class Tab:
    socket: ClientConnection
    query: str
    elements: list[Any] = field(default_factory=list)
    choices: dict[str, str] = field(default_factory=dict)
    page_hash: str = ""

    def all(self, kind: str) -> list[Any]:
        return [getattr(each, kind) for each in self.elements if each.HasField(kind)]

    @property
    def position(self) -> int:
        """From the progress bar. 0 before the first trial and after the last."""
        html = "".join(each.body for each in self.all("html"))
        bar = re.search(r'<progress [^>]*value="(\d+)"', html)
        return int(bar[1]) + 1 if bar else 0

    @property
    def can_go_on(self) -> bool:
        return any(button.label in _ONWARD for button in self.all("button"))

    async def go_on(self, random: Random) -> tuple[float, list[str]]:
        """Answers whatever is asked. Returns the seconds to the next screen, and the choices."""
        button = next(button for button in self.all("button") if button.label in _ONWARD)
        # As in a browser, a form that stays for another try keeps what was chosen.
        choices = self.choices = {
            radio.id: self.choices.get(radio.id) or random.choice(radio.options)
            for radio in self.all("radio")
        }
        entered = choices | {box.id: "a simulated reason" for box in self.all("text_area")}
        states = [WidgetState(id=id_, string_value=value) for id_, value in entered.items()]
        seconds = await self.run([*states, WidgetState(id=button.id, trigger_value=True)])
        return seconds, list(choices.values())

    async def run(self, states: list[WidgetState]) -> float:
        request = BackMsg()
        request.rerun_script.query_string = self.query
        request.rerun_script.page_script_hash = self.page_hash
        request.rerun_script.widget_states.widgets.extend(states)
        start = time.perf_counter()
        await self.socket.send(request.SerializeToString())
        while True:
            async with asyncio.timeout(120):
                message = ForwardMsg.FromString(await self.socket.recv(decode=False))
            match message.WhichOneof("type"):
                case "new_session":
                    self.elements = []
                case "delta":
                    self.elements.append(message.delta.new_element)
                case "navigation":
                    self.page_hash = message.navigation.page_script_hash
                case "page_info_changed":
                    self.query = message.page_info_changed.query_string
                case "script_finished" if not message.script_finished:
                    if self.all("exception"):
                        raise RuntimeError("The page raised an exception.")
                    return time.perf_counter() - start


@asynccontextmanager
async def open_tab(port: int, query: str) -> AsyncIterator[Tab]:
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    async with connect(address, proxy=None, compression=None, open_timeout=60) as socket:
        tab = Tab(socket, query)
        await tab.run([])
        yield tab
