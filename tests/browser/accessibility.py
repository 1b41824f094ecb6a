"""axe-core's verdict on the page as it is now."""

from axe_playwright_python.sync_playwright import Axe


def serious_faults(page):
    return [
        (violation["id"], node["html"][:200])
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]
