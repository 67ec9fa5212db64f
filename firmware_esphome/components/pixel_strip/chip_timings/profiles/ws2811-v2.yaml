key: WS2811-V2
label: WS2811 V2 (12 V)
source: Worldsemi datasheet of the WS2811, V2.1, 2022; idle current from measurements in the repository thehookup/Holiday_LEDs_2.0
t0h: {min: 220ns, max: 380ns}
t0l: {min: 580ns, max: 1000ns}
t1h: {min: 580ns, max: 1000ns}
t1l: {min: 580ns, max: 1000ns}
period: {min: 1250ns}
reset: 280us
color_order: RGB
bits: 8
voltage: 12V
channel_current: 16.5mA
idle_current: 2.1mA
notes:
  - One pixel is one chip, which drives three LEDs on a 12 V strip.
  - The sheet gives 0.3 mA idle. 2.1 mA was measured at 12 V.
