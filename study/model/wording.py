"""Every word that participants read, apart from the tasks' own. A study file can replace each."""

from study.model.section import Section


class Wording(Section):
    minutes: str = "It takes about {minutes} minutes."
    consent_heading: str = "Before you start"
    agree: str = "I agree to take part"
    decline: str = "No, thank you"

    instructions: str = "Instructions"
    example: str = "An example"
    start: str = "Start"
    progress: str = "{position} of {count}"
    next: str = "Next"
    previous: str = "Back"
    item: str = "Item"
    saved: str = "All saved"
    saving: str = "Saving…"
    close: str = "Close"
    cancel: str = "Cancel"
    keys: str = "Number keys choose. Enter confirms."
    side_keys: str = "The keys A and B choose. Enter confirms."
    several_keys: str = "Number keys answer the marked question. Enter goes on."
    searched_for: str = "searched for"
    any_of_a_kind: str = "any {label}"
    contains: str = "contains"
    image: str = "An image to judge"

    before: str = "A few questions first"
    after: str = "A few last questions"
    optional: str = "optional"
    practice: str = "Practice. This one does not count."
    practice_right: str = "That is a good answer."
    practice_wrong: str = "We would have answered differently."
    try_again: str = "That is not right. Read the instructions once more: you have one more try."
    check: str = "This question checks that you are reading. Please choose {answer}."
    cannot_judge: str = "I cannot judge this"
    cannot_judge_why: str = "Why can you not judge it?"
    skip: str = "Skip this one"

    please_answer: str = "Please answer this first: {question}"
    too_long: str = "Please shorten your text to {limit} characters."
    not_saved: str = "Your answer could not be saved. Nothing is lost: please try again."
    unavailable: str = "The study cannot be reached just now. Your earlier answers are safe."
    not_sent: str = "The latest could not be saved yet. This browser keeps them, and tries again."
    not_kept: str = "The latest could not be saved yet. Keep this page open: it keeps trying."
    superseded: str = "You had already answered that one in another window. That answer stands."
    retry: str = "Try again"

    open_group: str = "Open"
    pick: str = "This is it"
    results: str = "Results: {count}"
    showing: str = "Showing {first} to {last} of {count}"
    all_results: str = "All results"
    group: str = "Group {number}"
    back: str = "Back to the groups"
    earlier: str = "Previous"
    more: str = "More"
    give_up: str = "I give up"
    give_up_question: str = "Give up on this one?"
    keep_looking: str = "Keep looking"
    not_here: str = "That is not the one. Keep looking."
    found: str = "You found it."

    code: str = "Your completion code"
    copy_code: str = "Copy"
    copied: str = "Copied"
    changed_mind: str = "Changed your mind about taking part?"
    return_link: str = "Return to the panel"
    withdraw: str = "Leave the study and erase my answers"
    withdraw_warning: str = "All your answers will be erased. This cannot be undone."
    withdraw_confirm: str = "Erase my answers"

    declined: str = "That is fine. Nothing about you was stored, and you can close this page."
    withdrawn: str = "Your answers have been erased. You can close this page."
    screened_out: str = "The study ends here for you. Thank you for your time."
    full: str = "This study has all the people it needs just now. Thank you for your interest!"
    paused: str = "This study is taking a break. Please try your link again later."
    closed: str = "This study has ended. Thank you for your interest!"
    preview: str = "This is a preview. To take part, accept the task first."
    bad_link: str = (
        "This link does not lead to a study. Please check that you have all of it, "
        "or ask the person who sent it."
    )


def fill(text: str, **values: object) -> str:
    """Unlike `str.format`, this leaves any other braces in a researcher's text alone."""
    for name, value in values.items():
        text = text.replace(f"{{{name}}}", str(value))
    return text
