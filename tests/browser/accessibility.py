"""axe-core's verdict on the page as it is now."""

from axe_playwright_python.sync_playwright import Axe


def faults(page, impacts=("minor", "moderate", "serious", "critical")):
    return [
        (violation["id"], node["html"][:200])
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in impacts
        for node in violation["nodes"]
    ]


def serious_faults(page):
    return faults(page, ("serious", "critical"))
