"""Gets a picture from Home Assistant, and works out the colour that it gives each pixel of a shape."""
