"""Light groups, made as a user makes them."""


async def add_group(hass, name, *members):
    """Returns its entity id."""
    flows = hass.config_entries.flow
    flow = await flows.async_init("group", context={"source": "user"})
    await flows.async_configure(flow["flow_id"], {"next_step_id": "light"})
    await flows.async_configure(flow["flow_id"], {"name": name, "entities": list(members)})
    await hass.async_block_till_done()
    return f"light.{name.lower()}"
