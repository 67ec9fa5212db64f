"""Takes images of the card and the dialogs from the real demo."""
