"""Takes images of the card from the real demo."""
