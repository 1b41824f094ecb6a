"""The screens. They live in subfolders: Streamlit serves any `pages/*.py` without sign-in."""
