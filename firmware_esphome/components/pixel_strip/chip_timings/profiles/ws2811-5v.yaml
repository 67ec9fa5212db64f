key: WS2811-5V
label: WS2811 (5 V)
source: Worldsemi datasheets of the WS2811, the first and V2.1 of 2022
t0h: {min: 220ns, max: 325ns}
t0l: {min: 925ns, max: 1000ns}
t1h: {min: 580ns, max: 675ns}
t1l: {min: 580ns, max: 725ns}
period: {min: 1250ns}
reset: 280us
color_order: RGB
bits: 8
voltage: 5V
channel_current: 18.5mA
idle_current: 0.3mA
notes:
  - The windows are the overlap of the two sheets. The first gives only those for 400 kHz, and says to halve them.
  - The current is the first sheet's. V2.1 gives 16.5 mA.
