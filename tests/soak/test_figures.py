"""The table of docs/development/reliability.md."""

from devkit.bench.report import under
from devkit.soak.figures import NONE, Figure, with_results

PAGE = "Before\n<!-- soak -->\n<!-- /soak -->\nAfter\n"
ORDER = ["kills", "links"]


def test_one_tests_results_replace_its_own_lines_and_keep_the_others():
    both = {"links": [Figure("Wait", 3, under(10)), Figure("Hung", 0, NONE)], "kills": [Figure("Kills", 1000)]}
    page = with_results(with_results(PAGE, both, ORDER), {"kills": [Figure("Lost", 2, NONE)]}, ORDER)
    assert page.splitlines()[4:] == [
        "| `kills` | Lost | 2 | 0 | **no** |",
        "| `links` | Wait | 3 | < 10 | yes |",
        "|  | Hung | 0 | 0 | yes |",
        "<!-- /soak -->",
        "After",
    ]
