import lxml.html
import pytest

from pages.parts.markup import formatted
from study.model.settings import StudySettings

HOSTILE = """<script>alert(1)</script> <img src=x onerror=alert(1)> <https://a.invalid>
[link](https://b.invalid) ![image](https://c.invalid/i.png) [ref] https://d.invalid

[ref]: javascript:alert(1)

```"><script>alert(1)</script>
</code></pre><iframe>
```"""


@pytest.mark.parametrize("format_", ["plain", "markdown"])
def test_nothing_is_run_fetched_or_linked_and_nothing_goes_missing(format_):
    page = lxml.html.fragment_fromstring(formatted(HOSTILE, format_), create_parent="section")
    assert {each.tag for each in page.iter()} <= {"section", "p", "br", "pre", "code"}
    assert {name for each in page.iter() for name in each.attrib} <= {"class", "dir"}
    assert all(line in page.text_content() for line in HOSTILE.splitlines() if "`" not in line)


def test_markdown_has_lists_tables_and_highlighted_code_and_plain_text_has_none():
    text = (
        "# Title\n\n1. one\n2. two\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n```python\nif x:\n  y\n```"
    )
    page = lxml.html.fromstring(formatted(text, "markdown"))
    assert page.xpath("//ol/li/text()") == ["one", "two"]
    assert page.xpath("//td/text()") == ["1", "2"]
    assert page.xpath("//code/span[@class='k']/text()") == ["if"]
    assert page.xpath("string(//pre)") == "if x:\n  y\n"
    assert lxml.html.fromstring(formatted(text, "plain")).xpath("//p/text()") == text.split("\n\n")


def test_a_tags_script_or_else_its_language_gives_the_direction():
    tags = ["en", "ar", "he-IL", "ku", "ku-Arab", "ur-Latn", "es-AR", "FA"]
    rtl = [tag for tag in tags if StudySettings(name="s", language=tag).is_right_to_left]
    assert rtl == ["ar", "he-IL", "ku-Arab", "FA"]
