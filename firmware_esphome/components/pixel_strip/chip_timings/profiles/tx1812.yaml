key: TX1812
aliases: [TX1812CXA, TC5050RGB-3CJH]
source: TCWIN datasheet of the TX1812CXA (TC5050RGB-3CJH), version 1.0
t0h: {min: 245ns, typ: 295ns, max: 345ns}
t0l: {min: 545ns, typ: 595ns, max: 645ns}
t1h: {min: 545ns, typ: 595ns, max: 645ns}
t1l: {min: 245ns, typ: 295ns, max: 345ns}
period: {min: 909.1ns}
reset: 80us
color_order: GRB
bits: 8
voltage: 5V
pwm_frequency: 4kHz
channel_current: 20mA
idle_current: 0.3mA
notes:
  - The typical times add up to 890 ns, but the rate is at most 1100 kHz. The rate is kept.
  - The two timing rows that are labelled as outputs are T0L and T1L.
  - No channel current is given. The optics are tested at 20 mA, so that is budgeted.
