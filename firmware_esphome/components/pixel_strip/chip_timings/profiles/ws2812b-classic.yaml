key: WS2812B-CLASSIC
label: WS2812B (classic)
source: Worldsemi's original WS2812B datasheet; currents from measurements in the repository thehookup/Holiday_LEDs_2.0
t0h: {min: 250ns, max: 550ns}
t0l: {min: 700ns, max: 1000ns}
t1h: {min: 650ns, max: 950ns}
t1l: {min: 300ns, max: 600ns}
period: {min: 650ns, max: 1850ns}
reset: 50us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 15mA
idle_current: 0.8mA
notes:
  - A channel was measured at 12 to 15 mA.
