from study.fieldwork.password import Gate


def test_only_the_password_is_admitted():
    gate = Gate()
    assert [gate.admits(guess, "pässword", 0) for guess in ("", "päss", "pässword")] == [0, 0, 1]


def test_repeated_guesses_are_slowed_and_not_even_looked_at():
    gate, now, waits = Gate(), 0.0, []
    for _ in range(8):
        assert not gate.admits("guess", "secret", now)
        waits.append(gate.wait(now))
        now += waits[-1]
    assert waits == [0, 0, 2, 4, 8, 16, 30, 30]
    assert not gate.admits("secret", "secret", now - 1)
    assert gate.admits("secret", "secret", now)
    assert not gate.admits("guess", "secret", now)
    assert gate.wait(now) == 0
