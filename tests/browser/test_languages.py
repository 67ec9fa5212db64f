"""The card speaks the user's language, and follows a change of it."""

import re

from playwright.async_api import expect

from devkit.browser import visit
from devkit.languages import CARD as CARD_TEXTS
from devkit.languages import texts_of
from tests.browser.rig import CARD, ON_THE_RIG, PHONE, STORED
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

# As the profile page does, but without saving it for the user of the other tests.
_CHOOSE = "language => document.querySelector('home-assistant')._selectLanguage(language, false)"


async def finds(card, wanted):
    """Each search's first result."""
    for typed, first in wanted.items():
        await card.get_by_role("searchbox").fill(typed)
        await expect(card.locator(".gallery").get_by_role("option").first).to_have_text(first)


async def test_german_on_a_phone_and_then_chinese(rig):
    await rig.show(CARD | {"open": "effects"})
    page = await rig.blank_page(locale="de-CH", **PHONE | {"viewport": {"width": 360, "height": 800}})
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    await visit(page, f"/{STORED}")
    card = page.locator("pixel-strip-card")
    await expect(card.get_by_role("slider", name="Helligkeit")).to_be_visible()
    await expect(card.get_by_role("option", name="Feuer", exact=True)).to_be_visible()
    await finds(card, {"Regenbogen": "Regenbogen", "rainbow": "Regenbogen", "police": "Sirene", "Fire 2012": "Feuer"})
    await finds(card, {"feuer": "Feuer", "Regenbogeneffekt": "Regenbogen"})
    await card.get_by_role("option").first.tap()
    await rig.until_light(effect="rainbow")
    await card.get_by_role("searchbox").fill("")
    await expect(card.locator(".gallery > :first-child")).to_have_text(texts_of(CARD_TEXTS, "de")["group_calm"])
    assert await card.evaluate(FAULTS) == []

    await page.evaluate(_CHOOSE, "zh-Hans")
    await expect(card.get_by_role("slider", name="亮度")).to_be_visible()
    await finds(card, {"彩虹": "彩虹", "温暖的火焰效果": re.compile("烛|火"), "rainbow": "彩虹"})
    await page.evaluate(_CHOOSE, "it")
    await expect(card.get_by_role("slider", name="Brightness")).to_be_visible()
    assert sorted(re.findall(r"/languages/([\w-]+)\.json", " ".join(fetched))) == ["de", "en", "zh-Hans"]
