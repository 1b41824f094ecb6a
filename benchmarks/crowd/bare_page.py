"""The baseline: a question and a button, with no database and no drawing."""

import streamlit as st

with st.form("trial"):
    st.radio("How similar?", ["1", "2", "3", "4", "5"], index=None)
    st.form_submit_button("Next")
