import pytest

from study.reporting.painter import painter


def test_any_text_comes_back_and_a_chart_that_cannot_be_drawn_is_an_error():
    words = {"data": {"values": [{}]}, "mark": {"type": "text", "text": "Zürich 東京 <b>"}}
    with painter() as paint:
        assert "Zürich 東京 &lt;b&gt;" in paint(words)
        with pytest.raises(ChildProcessError):
            paint({"mark": "no such mark"})
