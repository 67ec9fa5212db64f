key: WS2811
label: WS2811 (12 V)
aliases: [WS2811-12V]
source: Worldsemi datasheets of the WS2811, the first and V2.1 of 2022; idle current from measurements in the repository thehookup/Holiday_LEDs_2.0
t0h: {min: 220ns, max: 325ns}
t0l: {min: 925ns, max: 1000ns}
t1h: {min: 580ns, max: 675ns}
t1l: {min: 580ns, max: 725ns}
period: {min: 1250ns}
reset: 280us
color_order: RGB
bits: 8
voltage: 12V
channel_current: 18.5mA
idle_current: 2.1mA
notes:
  - One pixel is one chip, which drives three LEDs on a 12 V strip.
  - The sheet gives 0.3 mA idle. 2.1 mA was measured at 12 V.
  - The windows are the overlap of the two sheets. The first gives only those for 400 kHz, and says to halve them.
  - The current is the first sheet's. V2.1 gives 16.5 mA.
