"""The fonts of `show_text`, drawn as text art. scripts/generate makes the firmware's table of them."""
