"""The card speaks the user's language, and follows a change of it."""

import re

from playwright.async_api import expect

from devkit import languages
from devkit.browser import visit
from tests.browser.rig import CARD, ON_THE_RIG, PHONE, STORED
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

# As the profile page does, but without saving it for the user of the other tests.
_CHOOSE = "language => document.querySelector('home-assistant')._selectLanguage(language, false)"


async def finds_first(card, language, effects):
    """`effects` has a key for each search."""
    texts = languages.texts_of(languages.HOME_ASSISTANT, language)
    for typed, key in effects.items():
        await card.get_by_role("searchbox").fill(typed)
        name = texts[f"entity.light.light.state_attributes.effect.state.{key}"]
        await expect(card.locator(".gallery").get_by_role("option").first).to_have_text(name)


async def test_german_on_a_phone_and_then_chinese(rig):
    await rig.show(CARD | {"open": "effects"})
    page = await rig.blank_page(locale="de-CH", **PHONE | {"viewport": {"width": 360, "height": 800}})
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    await visit(page, f"/{STORED}")
    card = page.locator("pixel-strip-card")
    await expect(card.get_by_role("slider", name="Helligkeit")).to_be_visible()
    # WLED's "Police" is an effect that comes earlier in the list.
    searches = {"feuer": "fire", "rainbow": "rainbow", "Fire 2012": "fire", "police": "siren"}
    await finds_first(card, "de", searches | {"Regenbogeneffekt": "rainbow"})
    await card.locator(".gallery").get_by_role("option").first.tap()
    await rig.until_light(effect="rainbow")
    await card.get_by_role("searchbox").fill("")
    calm = languages.texts_of(languages.CARD, "de")["group_calm"]
    await expect(card.locator(".gallery > :first-child")).to_have_text(calm)
    assert await card.evaluate(FAULTS) == []

    await page.evaluate(_CHOOSE, "zh-Hans")
    await expect(card.get_by_role("slider", name="亮度")).to_be_visible()
    await finds_first(card, "zh-Hans", {"彩虹": "rainbow", "police": "siren", "北极光的效果": "aurora"})
    await page.evaluate(_CHOOSE, "it")
    await expect(card.get_by_role("slider", name="Brightness")).to_be_visible()
    assert sorted(re.findall(r"/languages/([\w-]+)\.json", " ".join(fetched))) == ["de", "en", "zh-Hans"]
