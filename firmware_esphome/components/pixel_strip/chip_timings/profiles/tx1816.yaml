key: TX1816
aliases: [TX1816ZLN, TX1816ZLN-F01]
source: TCWIN datasheet of the TX1816ZLN-F01, version A1, 2021-11-15
t0h: {min: 200ns, typ: 240ns, max: 280ns}
t0l: {min: 400ns, typ: 480ns, max: 560ns}
t1h: {min: 400ns, typ: 480ns, max: 560ns}
t1l: {min: 200ns, typ: 240ns, max: 280ns}
period: {max: 1000ns}
reset: 80us
color_order: GRB
bits: 16
voltage: 5V
pwm_frequency: 4kHz
channel_current: 12mA
idle_current: 0.8mA
gain_currents: [
  0.71mA, 1.07mA, 1.46mA, 1.81mA, 2.18mA, 2.55mA, 2.94mA, 3.30mA,
  3.63mA, 3.98mA, 4.36mA, 4.74mA, 5.11mA, 5.48mA, 5.87mA, 6.24mA,
  6.47mA, 6.83mA, 7.22mA, 7.60mA, 7.96mA, 8.34mA, 8.73mA, 9.08mA,
  9.40mA, 9.77mA, 10.15mA, 10.54mA, 10.90mA, 11.27mA, 11.67mA, 12.00mA,
]
default_gain: 8
notes:
  - The period follows from the lowest data rate, 1 MHz.
  - The default current is 3.5 mA in the feature list and 3.63 mA in the gain table. The table is taken.
  - The text does not say where the gain word goes in a frame, so that is a setting of the strip.
