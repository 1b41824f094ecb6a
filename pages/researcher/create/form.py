"""A form for any keys of the study file: boxes for plain ones, and a fold for each of the rest."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import streamlit as st

from pages.parts.text import literal
from pages.researcher.bench.inputs import WIDTH, described, show_input
from pages.researcher.create.bound import Place, bound
from study.model.section import Section
from study.workbench.draft import unused
from study.workbench.fields import Field

_EMPTY = "(no label)"
"""Stands for an empty entry in a list of lines."""


def show_form(table: Place, fields: Sequence[Field], unfolded: Collection[str] = ()) -> None:
    ways = [(field, field.as_written(table[field.key].written)) for field in fields]
    nested = [way for field, way in ways if way and not _is_a_box(way, table[field.key].written)]
    if len(nested) < len(ways):
        with st.container(key=f"boxes-{table.key}-{fields[0].key}", horizontal=True):
            for field, way in ways:
                if way not in nested:
                    _show(table[field.key], field)
    for field in nested:
        place = table[field.key]
        if field.key in unfolded:
            _show(place, field)
        elif fold := opened_fold(field.label, place.key):
            with fold:
                if field.help:
                    st.caption(literal(field.help))
                _show(place, field)


def opened_fold(label: str, key: str) -> Any:
    """None while it is closed, so that what it holds costs nothing."""
    fold = st.expander(literal(label), key=f"fold-{key}", on_change="rerun")
    return fold if fold.open else None


def _is_a_box(field: Field, written: Any) -> bool:
    if field.type is list:
        entry = field.parts[0]
        return entry.is_plain and all(entry.as_written(each) for each in written or ())
    return field.is_plain or field.type is tuple


def _show(place: Place, field: Field, labelled: bool = True) -> None:
    way = field.as_written(place.written)
    if way is None:
        st.text(f"{field.label}: no box can show this. It is kept, under Study file.")
    elif way.is_plain:
        _show_plain(place, way, labelled)
    elif way.type is Section:
        _show_section(place, field, way)
    elif way.type is tuple:
        _show_tuple(place, way, labelled)
    elif _is_a_box(way, place.written):
        _show_words(place, way)
    else:
        _show_entries(place.showing(way.default), way)


def _show_section(place: Place, field: Field, way: Field) -> None:
    """One that comes in several types, as a question does, begins with the choice of one."""
    if tag := way.tag:
        types = {each.tag.default: each for each in (field, *field.others) if each.tag}

        def retype(name: str) -> None:
            keys = [part.key for part in types[name].parts]
            place.write({k: v for k, v in place.written.items() if k in keys} | {tag.key: name})

        st.selectbox(
            options=types,
            format_func=lambda name: types[name].help.removesuffix(".") or name,
            width=2 * WIDTH + 16,
            **described(tag, labelled=False),
            **bound(place[tag.key].key, tag.default, retype),
        )
    show_form(place, [part for part in way.parts if not part.fixed])


def _show_plain(place: Place, field: Field, labelled: bool) -> None:
    def to_draft(new: Any) -> Any:
        if new == "" and not field.may_be_empty and (labelled or field.default):
            return None
        return round(new, 10) if isinstance(new, float) else new

    if field.type is bool and field.default is None:
        answers = {"yes": True, "no": False}
        shown = next((word for word in answers if answers[word] is place.written), None)
        show_input(replace(field, choices=tuple(answers)), **place.bound(shown, answers.get))
        return
    shown = field.shown(place.written)
    if field.type is str:
        shown = shown or (None if field.choices else "")
    show_input(field, **place.bound(shown, to_draft), labelled=labelled)
    if field.type is bool and any(way.type is Section for way in field.others):
        label = literal(f"Write your own {field.label.lower()}")
        st.button(label, key=f"own-{place.key}", type="tertiary", on_click=place.write, args=({},))


def _show_tuple(place: Place, field: Field, labelled: bool) -> None:
    entries = [*map(str, place.written or field.default or [""] * len(field.parts))]

    def show_entry(at: int, part: Field) -> None:
        def write(new: str | None) -> None:
            whole = [*entries[:at], new or "", *entries[at + 1 :]]
            place.write(whole if any(whole) else None)

        shown = entries[at] or (None if part.choices else "")
        numbered = replace(part, label=f"{part.label} {at + 1}")
        show_input(numbered, **bound(place[at].key, shown, write), labelled=labelled)

    for at, part in enumerate(field.parts):
        show_entry(at, part)


def _show_words(place: Place, field: Field) -> None:
    """Names to choose, or lines to type. One that is written as a table goes by its first key."""
    (entry,), written = field.parts, place.showing(field.default).written or []
    long_form = next((way for way in entry.others if way.type is Section), None)
    first = long_form.parts[0].key if long_form else ""
    words = [str(each.get(first, "") if isinstance(each, dict) else each) for each in written]
    tables = {
        word: each for word, each in zip(words, written, strict=True) if isinstance(each, dict)
    }

    is_scale = "" in (*words, *(field.default or ())) or field.key == "scale"

    def from_lines(text: str) -> list[Any] | None:
        lines = [line.strip() for line in text.strip().split("\n")] if text.strip() else []
        return [
            tables.get(line, line.replace(_EMPTY, "")) for line in lines if line or is_scale
        ] or None

    common: dict[str, Any] = described(field) | {"width": 2 * WIDTH + 16}
    if entry.choices:
        options, tie = (
            [*dict.fromkeys([*entry.choices, *words])],
            place.bound(words, lambda new: new or None),
        )
        st.multiselect(options=options, select_all=False, wrap=True, **common, **tie)
    else:
        tie = place.bound("\n".join(word or _EMPTY for word in words), from_lines)
        st.text_area(placeholder="One on each line", height="content", **common, **tie)
    if long_form and words and (fold := opened_fold(f"{field.label}, one by one", place.key)):
        with fold:
            for at, word in enumerate(words):
                each = place[at] if word in tables else Place(None, place[at].path)
                show_form(each.showing({first: word}), long_form.parts)


def _show_entries(place: Place, field: Field) -> None:
    (part,), written = field.parts, place.written or ()
    is_named = field.type is dict
    for key in written if is_named else range(len(written)):
        entry, name = place[key], str(key) if is_named else f"{field.label} {key + 1}"
        is_table = isinstance(entry.written, dict)
        with st.container(
            horizontal=True, border=is_table, vertical_alignment="center", wrap=False
        ):
            if is_named:
                st.text(name, width=WIDTH)
            with st.container(horizontal=not is_table, gap="xsmall"):
                _show(entry, replace(part, label=name), labelled=False)
            st.button(
                "Remove",
                key=f"remove-{entry.key}",
                help=literal(f"Remove {name}"),
                type="tertiary",
                on_click=entry.write,
                args=(None,),
            )
    if is_named:
        _offer_name(place, field, written)
    else:
        add, blank = place[len(written)].write, (new_entry(part, written),)
        label = "Add a question" if field.key == "questions" else "Add one"
        st.button(label, key=f"new-{place.key}", icon=":material/add:", on_click=add, args=blank)


def _offer_name(place: Place, field: Field, taken: Collection[str]) -> None:
    def add(name: str | None) -> None:
        if (name := (name or "").strip()) and name not in taken:
            place[name].write(field.parts[0].blank)

    label, key = literal(f"{field.label}: add one"), f"new-{place.key}"
    if field.choices:
        free = [name for name in field.choices if name not in taken]
        st.selectbox(label, free, None, width=2 * WIDTH, **bound(key, None, add))
    else:
        tie = bound(key, "", add)
        st.text_input(label, placeholder="A short name, then Enter", width=2 * WIDTH, **tie)


def new_entry(field: Field, beside: Sequence[Any]) -> Any:
    """One that must have a name gets one, which no participant sees."""
    if any(part.key == "name" and part.required for part in field.parts):
        taken = [each.get("name", "") for each in beside if isinstance(each, dict)]
        return {"name": unused(field.key.removesuffix("s"), taken)} | field.blank
    return field.blank
