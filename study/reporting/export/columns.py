"""The columns of each exported table, in order, with what the codebook says of them."""

# Excel needs a byte-order mark, which a careless reader takes for part of the first column's name.
# So the first column is one that no script needs.
_STUDY = {"study": "The study's name."}
_SIMULATED = {"simulated": "Whether a program played the participant. If so, it is no evidence."}
_WHO = {"participant": "A number, in the order of arrival."}
_ANNOTATOR = {"annotator": "Their name, in a study with annotators."}
_WHAT = {
    "experiment": "The experiment's name. Empty for the questions before and after.",
    "query": "What the conditions were run on.",
    "item": "The item's number in items.csv.",
}
_ROLE = {"role": "main, practice, check, comprehension, before or after. Only main items count."}
_BLOCK = {"block": "Items with the same number were put to one person together; 0 if not main."}
_POSITION = {"position": "The trial's place in this participant's sequence, from 1."}

ANSWERS = {
    **_STUDY,
    **_WHO,
    **_WHAT,
    "question": "The question's key: see Questions below. cannot_judge has the reason as value.",
    "value": "A scale's point, a label, a text or, for a choice, the condition chosen or tie. "
    "Where the stimuli stand for no condition, it is a or b, as in items.csv.",
    "score": "The value again if it is a rating or a measurement, and otherwise empty.",
    "counts_for": "condition:measure for all that the answer counts for, joined by semicolons.",
    "side": "For a choice, where the chosen stimulus was shown: left or right.",
    "flipped": "Whether stimulus_b was shown on the left.",
    **_POSITION,
    "seconds": "From showing the trial to its answer, over all visits to it, and without "
    "hidden_seconds. The same on each row of a trial.",
    "answered_at": "ISO 8601, UTC.",
    **_BLOCK,
    **_ROLE,
    "excluded": "Whether the participant is excluded. participants.csv says why.",
    "surplus": "Whether it was given in a place that they have since lost.",
    "counted": "Whether the findings draw on it: main, and neither excluded nor surplus.",
    **_SIMULATED,
    **_ANNOTATOR,
    "labels_added_later": "Labels that the question gained after this answer, joined by ;.",
    "revision": "1, or more if they went back and changed it: see earlier-answers.csv.",
    "hidden_seconds": "While the trial's tab was hidden. Empty if that was not recorded.",
    "server_seconds": "By the server's clock, from storing the answer before to storing this "
    "trial's first. It includes any time without a connection.",
    "shown": "For a ranking, its stimuli as they stood on the screen, joined by semicolons.",
}

EARLIER_ANSWERS = {
    **_STUDY,
    **_WHO,
    **_WHAT,
    **_POSITION,
    "revision": "1 for their first answer to the trial.",
    **{column: ANSWERS[column] for column in ("question", "value", "side", "answered_at")},
    **_SIMULATED,
}

ITEMS = {
    **_STUDY,
    **_WHAT,
    "item": "The item's number.",
    "name": "The researcher's own name for it, if any.",
    **_BLOCK,
    **_ROLE,
    "counts_for": "Its tags, joined by semicolons. A bare condition counts on every question.",
    "heading": "The query or prompt, as participants read it.",
    "reference": "What the stimuli were judged against.",
    "stimulus_a": 'A plain text, or JSON with any of "text", "trees" and "image" (a file here).',
    "stimulus_b": "The second stimulus, if there were two.",
    "condition_a": "For a choice, the condition behind stimulus_a.",
    "condition_b": "For a choice, the condition behind stimulus_b.",
    "ranks": "For relevance, JSON: where each ranking puts the item, from 1.",
    "expected": "For checks, practice and comprehension, JSON: each question's right values.",
    "ranked": "For a ranking, JSON: each stimulus, under the name that the answers call it by.",
}

PARTICIPANTS = {
    **_STUDY,
    **_WHO,
    **_ANNOTATOR,
    "state": "active, lapsed (gone quiet), completed, failed_checks, passed_over (every trial), "
    "screened_out or withdrawn.",
    "answered": "Trials answered. Those of someone who withdrew are erased.",
    "trial_count": "Trials assigned.",
    "failed_checks": "Attention checks failed.",
    "excluded": "Whether their answers are left out of the findings.",
    "excluded_by": "failed_checks, too_fast, screened_out, unfinished or by_hand.",
    "excluded_reason": "The researcher's reason for an exclusion by hand.",
    "consent_version": "The text that they agreed to, in consents.csv.",
    "consented_at": "ISO 8601, UTC.",
    "last_seen_at": "ISO 8601, UTC.",
    **_SIMULATED,
}

OUTSIDE_IDS = {
    "outside_id": "The panel's identifier for the person. Take it out before sharing the file.",
    "outside_study": "The panel's identifier for the study.",
    "outside_session": "The panel's identifier for the session.",
}

CONSENTS = {
    **_STUDY,
    "consent_version": "A hash of the text.",
    "text": "The text, as it was shown.",
}

STEPS = {
    **_STUDY,
    **_WHO,
    **_WHAT,
    **_POSITION,
    "step": "The move's place in its trial, from 1.",
    "move": "choose N (the Nth entry of the list in view: see menus.json), back, earlier, more "
    "or give_up. For practice and comprehension it is the first try, as JSON.",
    "at": "ISO 8601, UTC.",
    **_ROLE,
    **_SIMULATED,
}

REASON_TAGS = {
    **_STUDY,
    **_WHO,
    **_POSITION,
    "tag": "A tag that the researcher put on this trial's written reason.",
    **_SIMULATED,
}

GOLD = {
    **_STUDY,
    "experiment": "The experiment's name.",
    "id": "The researcher's own id for the row, or else item and the item's number.",
    "question": "The question's key.",
    "value": "The gold value, written as in answers.csv. Empty while it is open.",
    "source": "adjudicated (the lead's ruling), unanimous, majority (more than half) or open.",
    "answers": "How many answers count for it. A single one is unanimous.",
    "item": _WHAT["item"],
    **_SIMULATED,
}

CONFUSION = {
    **_STUDY,
    "experiment": "The experiment's name.",
    "question": "The question's key.",
    "given": "The label that was given. (none) stands for a label that was only missed.",
    "in_place_of": "The gold label or, while an item has none, another person's.",
    **_WHO,
    **_ANNOTATOR,
    "times": "On how many items.",
    **_SIMULATED,
}

FLAGS = {
    **_STUDY,
    **_WHO,
    **_ANNOTATOR,
    **_WHAT,
    "id": "The researcher's own name for the item, if any.",
    "note": "What they wrote to the lead.",
    "at": "ISO 8601, UTC.",
    **_SIMULATED,
}

TOPICS = {
    **_STUDY,
    "topic": "A topic of the TREC files: one person's grades for all results of one query.",
    "experiment": "The experiment's name.",
    "query": _WHAT["query"],
    **_WHO,
    **_SIMULATED,
}

MEANINGS = {
    "answers.csv": ("A row per answer and question.", ANSWERS),
    "earlier-answers.csv": ("Answers that people went back and changed.", EARLIER_ANSWERS),
    "items.csv": ("A row per item, with all that was shown.", ITEMS),
    "participants.csv": ("A row per person who agreed to take part.", PARTICIPANTS | OUTSIDE_IDS),
    "consents.csv": ("A row per version of the consent text.", CONSENTS),
    "steps.csv": ("A row per move inside a trial.", STEPS),
    "reason-tags.csv": ("A row per tag on a written reason.", REASON_TAGS),
    "gold.csv": ("A row per id and question, then your own columns. Also in gold.jsonl.", GOLD),
    "confusion.csv": ("A row per two labels and person who mixed them up.", CONFUSION),
    "flags.csv": ("A row per flag that an annotator put on an item.", FLAGS),
    "topics.csv": ("A row per topic of the TREC files.", TOPICS),
}
