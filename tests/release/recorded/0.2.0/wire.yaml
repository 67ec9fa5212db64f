- pin: 16
  chip: TZ2812
  pixels: [ff0000, 00ff00, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff, ff00ff]
- pin: 21
  chip: TZ2812
  pixels: [ffffff, 0000ff, ffffff, 0000ff, ffffff, 0000ff, '000000', '000000', 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, 0000ff, ff0000, ff0000, ff0000, ff0000, ff0000, ff0000, '000000', ff0000]
