"""All can be read on a phone, also where the card has half its width."""

import pytest
from playwright.async_api import expect

from tests.browser.rig import ON_THE_RIG, PHONE

pytestmark = ON_THE_RIG

# Words that are cut short or spill out of their box, and controls that leave the card or lie on one another.
FAULTS = """card => {
    const shown = selector => [...card.shadowRoot.querySelectorAll(selector)].filter(one => one.checkVisibility());
    const box = one => one.getBoundingClientRect();
    const cut = shown(".panel :is(span, p, button):not(.swatch), .tab span").filter(
        one => one.textContent && one.scrollWidth > one.clientWidth + 1
    );
    const controls = shown(".panel :is(button, .field, .slider)");
    const outside = controls.filter(one => box(one).left < box(card).left || box(one).right > box(card).right);
    const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const crossed = controls.filter(one => [...one.parentNode.children].some(
        other => other !== one && meet(box(one), box(other))
    ));
    return [...cut, ...outside, ...crossed].map(one => one.textContent || one.outerHTML);
}"""


@pytest.mark.parametrize("columns", [12, 6])
async def test_no_words_are_cut_off_and_no_controls_overlap(rig, columns):
    for ending in ("the children", "the grandparents"):
        await rig.control.send("save_preset", light="desk", name=f"Sunday film night with {ending}")
    await rig.add_zone("Wohnzimmerschrankbeleuchtung links", 0, 19)
    await rig.control.set("desk", effect="aurora")
    card = await rig.card({"grid_options": {"columns": columns}}, **PHONE)
    for name in ("Effects", "Colour", "Palettes", "Presets", "Paint", "Zones", "links 0", "Delete"):
        await card.locator(".controls").get_by_role("button", name=name).first.tap()
        await expect(card.locator(".panel")).to_be_visible()
        assert await card.evaluate(FAULTS) == [], name
