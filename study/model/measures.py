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


def gain_notices(lowest_grade: int) -> tuple[str, ...]:
    notice = (
        f'The scale starts at {lowest_grade}, so a result that is "not relevant" earns gain, which '
        "raises every NDCG and narrows the differences. A new study can set scale_from = 0."
    )
    return (notice,) if lowest_grade > 0 else ()
