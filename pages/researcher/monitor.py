from pages.researcher.frame import researcher_screen


def show() -> None:
    with researcher_screen("Monitor"):
        pass
