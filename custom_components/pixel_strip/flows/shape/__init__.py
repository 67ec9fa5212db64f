"""The dialogs that give a light its shape."""
