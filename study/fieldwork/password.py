"""The researcher's password, and the brake on guessing it."""

import hashlib
import hmac
import secrets
import threading
from dataclasses import dataclass, field

VARIABLE = "TREEJURY_PASSWORD"
_FREE_GUESSES, _LONGEST_WAIT_SECONDS = 3, 30


def new_password() -> str:
    return secrets.token_hex(8)


@dataclass
class Gate:
    """One for the whole server: a new tab gets no new guesses, and no address need be kept."""

    _wrong: int = 0
    _shut_until: float = 0
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def wait(self, now: float) -> float:
        """The seconds until another guess is looked at."""
        return max(0, self._shut_until - now)

    def admits(self, guess: str, password: str, now: float) -> bool:
        with self._lock:
            if self.wait(now):
                return False
            # Digests have one length, so the time taken does not tell the password's.
            if hmac.compare_digest(_digest(guess), _digest(password)):
                self._wrong = 0
                return True
            self._wrong += 1
            if self._wrong >= _FREE_GUESSES:
                doubling = 2 ** min(self._wrong - _FREE_GUESSES + 1, 10)
                self._shut_until = now + min(doubling, _LONGEST_WAIT_SECONDS)
            return False


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()
