"""The buttons beside the results: simulated answers, surplus answers, and power from a pilot."""

import streamlit as st

from db.database import chosen_location
from pages.parts.sign_in import require_sign_in
from pages.parts.storage import database
from pages.parts.text import note
from pages.researcher.bench.power import ask_difference, show_chances
from pages.researcher.bench.work import in_worker
from pages.researcher.frame import explaining_errors
from study.fieldwork.progress import has_answers
from study.model.studies import load_study
from study.reporting.review.analysis import Analysis, analysis_of
from study.workbench.chances import Pilot, chances_of
from study.workbench.simulating import add_simulated

_MOST_SIMULATED = 200


def offer_simulation(name: str) -> None:
    """Until the study has simulated answers. They take no real participant's place."""
    if has_answers(database(), name, simulated=True):
        return
    with database().read() as tx:
        study = load_study(tx, name)
    own = (study.method_names(each.name) for each in study.experiments.values())
    names = {code: str(called) for one in own for code, called in one.items()}
    pressed = st.button("Simulate answers", help="To see what the findings will look like.")
    favoured = None
    if len(names) > 1:
        label, none = "Plant a difference in favour of", "No method"
        favoured = st.selectbox(label, names, None, names.__getitem__, placeholder=none, width=240)
    if pressed:
        favour = [favoured] if favoured else []
        in_worker(add_simulated, chosen_location(), name, _MOST_SIMULATED, favour)
        st.rerun()


def chosen_analysis(name: str, simulated: bool) -> Analysis:
    """Shows the choices that bear on it."""
    key = f"surplus-{name}-{simulated}"
    analysis = analysis_of(database(), name, simulated, st.session_state.get(key, False))
    answers = analysis.collected.answers
    if answers["surplus"].any():
        about = "Also count answers whose place went to someone else. The report says so."
        st.toggle("Include surplus", key=key, help=about)
    compares = any(each.conditions[1:] for each in analysis.collected.study.experiments.values())
    if compares and not simulated and st.button("Power from this pilot"):
        _show_power(Pilot(chosen_location(), name, len(answers)))
    return analysis


@st.dialog("Power from this pilot", width="large")
def _show_power(pilot: Pilot) -> None:
    require_sign_in()
    note(
        "The chance that a study of this size finds a true difference, if people vary as they do "
        "here. To try other sizes, choose this pilot under Create, Size and power."
    )
    with explaining_errors():
        show_chances(in_worker(chances_of, pilot.location, pilot.name, ask_difference(), pilot))
