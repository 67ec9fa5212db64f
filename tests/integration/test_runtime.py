"""The listeners of a board's changes."""

from tests.integration.house import until_state


async def test_a_listener_that_raises_is_logged_and_the_board_is_still_followed(hass, entry, control, caplog):
    def broken():
        raise RuntimeError("a broken listener")

    entry.runtime_data.async_listen(broken)
    for on, state in ((1, "on"), (0, "off")):
        await control.set("desk", on=on)
        await until_state(hass, "light.desk", state)
    assert "a broken listener" in caplog.text
