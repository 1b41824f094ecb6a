"""Why a room might not get in, and the remedy. Addresses are read, and never looked up."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from study.fieldwork.progress import Progress

_RESTART = "Start TreeJury again with --host 0.0.0.0."
_REOPEN = (
    "Open this page by the address in this computer's network settings, such as "
    "http://192.168.1.20{port}/present. The room must be on the same network."
)


def entry_obstacle(progress: Progress) -> str:
    study = progress.study
    if study.row.state != "open":
        return f"The study is {study.row.state}, so nobody can begin. Open it under Monitor."
    if study.settings.entry != "link":
        return (
            f"This study admits people only by {study.settings.entry}, so it would turn the room "
            'away. Set entry = "link" in its study file, and build it again.'
        )
    if progress.answered == progress.needed:
        return (
            "Every answer is in, so nobody else can begin. "
            "Raise raters_per_item in the study file, and build it again."
        )
    return ""


def network_obstacle(link: str, listening_on: str | None) -> str:
    parts = urlsplit(link)
    host = parts.hostname or ""
    reopen = _REOPEN.format(port=f":{parts.port}" if parts.port else "")
    shut_in = _is_loopback(listening_on or "")
    if _is_loopback(host) or host in ("0.0.0.0", "::"):
        remedy = f"1. {_RESTART}\n2. {reopen}" if shut_in else reopen
        return f"Other devices cannot reach this link: {host} means this computer only.\n\n{remedy}"
    if shut_in:
        return (
            f"TreeJury listens on this computer only, so other devices can reach this link only if "
            f"{host} is a proxy or a tunnel. Try it on a phone. If it fails: {_RESTART}"
        )
    return ""


def _is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host.rstrip(".").rpartition(".")[2] == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback
