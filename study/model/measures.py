"""The measures that mean more than "the answer itself, and the higher the better"."""

from study.model.questions.measurement import Measurement

NDCG, SEPARATION = "ndcg", "separation"
SUCCESS, ENTRIES_PASSED, TIME = "success", "entries_passed", "time"

OF_A_SEARCH = (
    Measurement(
        SUCCESS, "1 if they found the target, and 0 if they gave up.", ("gave up", "found")
    ),
    Measurement(ENTRIES_PASSED, "How far down each list they got, summed."),
    Measurement(TIME, "Seconds until they found the target or gave up."),
)
