key: WS2812B
source: The overlap of WS2812B-CLASSIC and WS2812B-V5
t0h: {min: 250ns, max: 380ns}
t0l: {min: 700ns, max: 1000ns}
t1h: {min: 650ns, max: 950ns}
t1l: {min: 580ns, max: 600ns}
period: {min: 650ns, max: 1850ns}
reset: 280us
color_order: GRB
bits: 8
voltage: 5V
channel_current: 15mA
idle_current: 0.8mA
notes:
  - The revisions share only 20 ns of T1L. Choose your revision, if you know it, for a wider margin.
  - The currents are those of the hungrier revision.
