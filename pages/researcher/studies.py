import streamlit as st

from pages.parts.sign_in import require_sign_in


def show() -> None:
    require_sign_in()
    st.title("Studies")
