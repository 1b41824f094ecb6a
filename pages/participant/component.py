"""The Streamlit component. Its scripts are in static/, and first_load.py has them fetched."""

from collections.abc import Mapping

import streamlit as st

_MOUNT = """export default ({parentElement, data}) => {
    window.treejury.then((main) => main.mount(parentElement, data ?? {}));
}"""


def show(data: Mapping[str, object] | None = None) -> None:
    """Without `data` it is the whole page, for the link in the browser's address."""
    component = st.components.v2.component("treejury_screen", js=_MOUNT, isolate_styles=False)
    component(key="screen", data=data)
