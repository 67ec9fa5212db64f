key: SK6812-RGBW
label: SK6812 (RGBW)
source: Datasheet of the SK6812RGBW, Rev. 01, 2015; currents from measurements in the repository thehookup/Holiday_LEDs_2.0
t0h: {min: 150ns, max: 450ns}
t0l: {min: 750ns, max: 1050ns}
t1h: {min: 450ns, max: 750ns}
t1l: {min: 450ns, max: 750ns}
period: {min: 650ns, max: 1850ns}
reset: 80us
color_order: GRBW
bits: 8
voltage: 5V
channel_current: 10mA
idle_current: 1mA
white_current: 19mA
notes:
  - The sheet says RGBW, but strips are GRBW in practice.
  - A colour was measured at 8 to 10 mA, and white at 16 to 19 mA.
